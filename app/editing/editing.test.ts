import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseText } from "../../model/document.js";
import { valueAt } from "../../model/fields.js";
import { resolveModel } from "../../model/resolve.js";
import { suggestions } from "./completion.js";
import { fileName, linkTo, modelInLink } from "./link.js";
import { readValue, showValue, withValue } from "./model-text.js";
import { sweptModels } from "./sweep.js";

const STARTER = readFileSync("examples/starter.yaml", "utf8");
const read = (text: string) => parseText(text).value;
const comments = (text: string) => text.match(/#.*/g);

describe("a change through the form", () => {
  test("of a value touches nothing else", () => {
    expect(withValue(STARTER, ["slab", "thickness"], "9 in")).toBe(
      STARTER.replace("thickness: 200", "thickness: 9 in"),
    );
  });

  test("adds and removes keys and items, and keeps the comments", () => {
    const added = withValue(STARTER, ["slab", "openings", 0], { size: 200, at: [450, 0] });
    expect(resolveModel(read(added)).slab.openings).toMatchObject([{ size: [200, 200], at: [450, 0] }]);
    expect(comments(added)).toEqual(comments(STARTER));
    expect(resolveModel(read(withValue(added, ["slab", "openings", 0], undefined)))).toEqual(
      resolveModel(read(STARTER)),
    );
  });

  test("keeps the density of `mesh: draft`", () => {
    expect(read(withValue("mesh: draft", ["mesh", "layers"], 3))).toEqual({ mesh: { density: "draft", layers: 3 } });
  });

  test("of an alias leaves its anchor alone", () => {
    expect(read(withValue("a: &bars { d: 1, s: 2 }\nb: *bars", ["b", "d"], 5))).toEqual({
      a: { d: 1, s: 2 },
      b: { d: 5, s: 2 },
    });
  });

  test("stores any text as that text, in every layout", () => {
    const layouts = [
      "",
      "a:\n",
      "a: { b: 1, c: 2 }",
      "a:\n  b: x # why\n  c: 2",
      "a:\n  b: # why\n",
      '{"a": {"b": 1}}',
      "a:\n  b: |\n    x\n",
    ];
    const texts = fc.string({ unit: fc.constantFrom(..."a1 ,:#{}[]*&!|>'\"\n-é"), minLength: 1 });
    const property = fc.property(fc.constantFrom(...layouts), texts, (layout, text) => {
      expect(valueAt(read(withValue(layout, ["a", "b"], text)), ["a", "b"])).toBe(text);
    });
    fc.assert(property, { seed: 40, numRuns: 400 });
  });

  test.each([
    ["250", 250],
    ["1e-4", 1e-4],
    ["[300, 9 in]", [300, "9 in"]],
    ["1,5", "1,5"],
    ["[300,", "[300,"],
    ["true", true],
  ])("reads %s as a file would, and shows it as typed", (typed, value) => {
    expect(readValue(` ${typed} `)).toEqual(value);
    expect(readValue(showValue(value))).toEqual(value);
  });
});

test.each([
  ["slab:\n  size: 1\n  th|", "thickness: ", "size: "],
  ["slab:\n  th|\n  size: 1", "thickness: ", "size: "],
  ["slab: { openings: [{ size: 1, | }] }", "at: ", "thickness: "],
  ["slab:\n  openings:\n    - s|", "shape: ", "thickness: "],
  ["slab: { size: 1 }\ncol|", "column: ", "slab: "],
  ["column: { position: e| }", "edge", "plate"],
  ["mesh: |", "draft", "layers: "],
])("completion in %j offers %j and not %j", (marked, offered, absent) => {
  const to = marked.indexOf("|");
  const found = suggestions(marked.replace("|", ""), marked.slice(0, to).search(/\w*$/), to).map(({ apply }) => apply);
  expect(found).toContain(offered);
  expect(found).not.toContain(absent);
});

describe("a link", () => {
  const linkOf = (text: string, version = 1) => `#v=${version}&name=a&model=${deflateSync(text).toString("base64url")}`;

  test("carries the text and the name", async () => {
    const file = { name: "Stütze-柱.yaml", text: `${STARTER}# ß → 柱\n` };
    expect(await modelInLink(await linkTo(file))).toEqual(file);
    expect(await modelInLink(linkOf("name: x"))).toEqual({ name: "a.yaml", text: "name: x" });
  });

  test("that is cut, too long or of a later release is refused", async () => {
    await expect(modelInLink(linkOf(STARTER).slice(0, -8))).rejects.toThrow("cut short or damaged");
    await expect(modelInLink(linkOf(" ".repeat(3e6)))).rejects.toThrow("more than 256 kB");
    await expect(modelInLink(linkOf(STARTER, 2))).rejects.toThrow("another release");
  });

  test("gives a name that is one word in a command", () => {
    expect(["--x; $(y) z.JSON", "../..", ""].map(fileName)).toEqual(["x-y-z.yaml", "model.yaml", "model.yaml"]);
  });
});

describe("a sweep", () => {
  const swept = (key: string, values: string) =>
    sweptModels({ name: "m.yaml", text: STARTER }, key, values).map(({ file }) => resolveModel(read(file.text)));

  test("sets one key, and names each case", () => {
    expect(swept("concrete.beta", "0.1, 0.25").map(({ name, concrete }) => [name, concrete.beta])).toEqual([
      ["My slab, beta 0.1", 0.1],
      ["My slab, beta 0.25", 0.25],
    ]);
    expect(swept("mesh.density", "draft,fine").map(({ mesh }) => mesh.density)).toEqual(["draft", "fine"]);
    expect(swept("slab.thickness", "10 in; 300").map(({ slab }) => slab.thickness)).toEqual([254, 300]);
  });

  test.each([
    ["concrete.beta", "0,1, 0,2", "ambiguous"],
    ["concrete.beta", "0.1", "give 2 to 12"],
    ["concrete.bta", "1, 2", 'did you mean "concrete.beta"'],
  ])("of %s over %s is refused", (key, values, cause) => {
    expect(() => swept(key, values)).toThrow(cause);
  });
});
