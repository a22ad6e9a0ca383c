import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { stringify } from "yaml";
import { exampleNames, initModel } from "./examples.js";
import { readModel, readModelInput } from "./read.js";
import { resolveModel } from "./resolve.js";
import { ENCODINGS, problemsOf, SLAB, scratch, slabWith } from "./testing/slab.js";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const read = (content: string | Buffer, overrides = {}) =>
  readModel(scratch({ "slab.yaml": content })("slab.yaml"), overrides);

test.each(Object.keys(ENCODINGS))("YAML and JSON are read in %s with CRLF", (encoding) => {
  const name = "Müller – 1";
  for (const text of [stringify({ name, ...SLAB }), JSON.stringify({ name, ...SLAB }, null, "\t")]) {
    expect(read(ENCODINGS[encoding](text.replaceAll("\n", "\r\n")))).toEqual(slabWith({ name }));
  }
});

test("a model in inches and psi is its metric twin", () => {
  const { slab, concrete } = read(stringify(SLAB), { "slab.thickness": "9 in", "concrete.fc": "4000 psi" });
  expect(slab.thickness).toBe(228.6);
  expect(concrete.fc).toBeCloseTo(27.579, 3);
});

test("no-break spaces are spaces", () => {
  expect(read(stringify(SLAB).replaceAll(" ", "\u00a0"))).toEqual(slabWith());
});

test("a stray Windows-1252 line leaves UTF-8 names alone, and another code page is warned of", () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  const withComment = (bytes: string) =>
    Buffer.concat([Buffer.from(stringify({ name: "Zoë", ...SLAB })), Buffer.from(`# ${bytes}`, "latin1")]);
  expect(read(withComment("20 \xb0C")).name).toBe("Zoë");
  expect(read(withComment("20 \xb0C, \xb1 2 \xb0C")).name).toBe("Zoë");
  const strayName = [Buffer.from(`# Ø, µ and ‰\n${stringify(SLAB)}`), Buffer.from("name: St\xfctze \x96 1", "latin1")];
  expect(read(Buffer.concat(strayName)).name).toBe("Stütze – 1");
  expect(warn).not.toHaveBeenCalled();
  read(withComment("\xef\xeb\xe8\xf2\xe0"));
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/save it as UTF-8/));
  warn.mockRestore();
});

test("a name that looks like a number keeps its zeros", () => {
  expect(read(`name: 1.10\n${stringify(SLAB)}`).name).toBe("1.10");
});

test("every fault of a file comes at once, with its line", () => {
  const problems = problemsOf(() =>
    read(`slab: { size: 3000, thickness: 0.22 }
column: { size: 1,500 }
support: { size: 2750 }
concrete:
  agregate: 20
reinforcement:
  fy: 550
  tension: { ratio: 1 %, depth: 169 }
thickness: 220
`),
  );
  expect(problems.map(({ line, field, cause }) => `${line} ${field}: ${cause}`)).toEqual([
    expect.stringMatching(/^1 slab.thickness: .*unit/),
    expect.stringMatching(/^2 column.size: /),
    expect.stringMatching(/^2 column.500: .*comma/),
    expect.stringMatching(/^4 concrete.fc: is missing/),
    expect.stringMatching(/^5 concrete.agregate: .*"aggregate"/),
    expect.stringMatching(/^9 thickness: .*slab.thickness/),
  ]);
  expect(problems[0].file).toMatch(/slab.yaml$/);
});

test("a bad override is not blamed on the file", () => {
  const [problem] = problemsOf(() => read(stringify(SLAB), { "concrete.fc": -1 }));
  expect(problem).toEqual({ field: "concrete.fc", cause: expect.any(String) });
});

const laughs = Array.from({ length: 20 }, (_, k) => `a${k + 1}: &a${k + 1} [*a${k}, *a${k}, *a${k}]`);

test.each<[string, string | Buffer, RegExp]>([
  ["empty", "# nothing\n", /is empty/],
  ["a table", "a,b\n1,2\n", /not a model/],
  ["broken", "slab: { size: 3000\ncolumn: 3", /:2: is not valid YAML/],
  ["indented by tabs", "slab:\n\tsize: 3000\n\tthickness: 220", /:2: .*[Tt]abs/],
  ["repeating a key", "slab: 1\nname: a\nslab: 2", /:3: .*"slab" is given twice/],
  ["two documents", "slab: 1\n---\nslab: 2", /more than one document/],
  ["binary", Buffer.from([137, 80, 78, 71, 0, 0, 0, 13]), /not a text file/],
  ["too large", "#".repeat(2 ** 18 + 1), /limit of 256 kB/],
  ["too deep", "[".repeat(200_000), /32 levels/],
  ["too deep in block style", "- ".repeat(100_000), /32 levels/],
  ["an alias bomb", ["a0: &a0 [1]", ...laughs].join("\n"), /1000 aliases/],
  ["full of aliases", `a: &a 1\nb: [${"*a,".repeat(50_000)}]`, /1000 aliases/],
  ["circular", "slab: &a { size: *a }", /contains itself/],
])("a file that is %s is refused", (_, content, cause) => {
  expect(() => read(content)).toThrow(cause);
});

test("a missing file and a folder are named as such", () => {
  const at = scratch();
  expect(problemsOf(() => readModel(at("none.yaml")))[0].cause).toBe("no such file");
  expect(problemsOf(() => readModel(at("")))[0].cause).toMatch(/folder/);
});

test("anchors and merge keys work", () => {
  const bars = "reinforcement:\n  fy: 550\n  tension: &mat { diameter: 16, spacing: 90, cover: 35 }\n";
  const text = `${stringify({ ...SLAB, reinforcement: undefined })}${bars}  compression: { <<: *mat, diameter: 10, spacing: 180 }`;
  expect(read(text)).toEqual(slabWith());
});

describe("a measured curve", () => {
  const withCurve = (csv: string) =>
    scratch({ "m.yaml": stringify({ ...SLAB, measured: { curve: "c.csv" } }), "c.csv": csv })("m.yaml");

  test("is read relative to the model, in the units of its header", () => {
    const file = withCurve("Load; deflection of slab 1\n\nLoad (MN);Time;Deflection [in]\n0;0;0\n0,25;9;0,5\n");
    for (const model of [readModel(file), resolveModel(readModelInput(file))]) {
      expect(model.measured?.curve.flat()).toEqual([0, 0, 12.7, 250]);
    }
  });

  test.each([
    ['deflection,load\n1,20\n2,"1,500"\n', /c.csv:3: load: .*ambiguous/],
    ["deflection,load\n1,20\n2,1,500\n", /c.csv:3: .*3 cells/],
    ["deflection,load (t)\n1,20\n", /load \(t\): "t" is not a unit/],
    ["1,20\n2,40\n", /no header/],
  ])("%j is refused", (csv, cause) => {
    expect(() => readModel(withCurve(csv))).toThrow(cause);
  });
});

describe("examples", () => {
  test.each(exampleNames())("init writes %s, which resolves without a warning", (example) => {
    const model = readModel(initModel({ example, out: scratch()("new/model.yaml") }));
    expect(model.warnings).toEqual([]);
    expect(resolveModel(JSON.parse(JSON.stringify(model)))).toEqual(model);
  });

  test("the starter's optional lines are valid", () => {
    const model = read(readFileSync(here("../examples/starter.yaml"), "utf8").replace(/(?<=^ *)# (\w+: [{[])/gm, "$1"));
    expect([model.shearhead, model.shearReinforcement, model.measured]).not.toContain(null);
  });

  test("init never overwrites, and lists the examples for an unknown one", () => {
    const out = scratch()("mine.yaml");
    writeFileSync(out, "mine");
    expect(() => initModel({ out })).toThrow(/already exists/);
    expect(readFileSync(out, "utf8")).toBe("mine");
    expect(() => initModel({ example: "s9", out })).toThrow(/choose from .*s1/);
  });
});

// These files are never regenerated: every later release must read them.
describe("format 1", () => {
  test("a written model opens", () => {
    expect(readModel(here("fixtures/format-1.yaml"))).toMatchObject({
      slab: { size: [3000, 2800], thickness: 228.6 },
      reinforcement: { tension: { y: { diameter: 16, spacing: 100 } } },
      shearhead: { gusset: { size: 500 } },
      measured: { loadKn: 700 },
    });
  });

  test("a stored model opens with the values it holds", () => {
    const file = here("fixtures/format-1.json");
    const { derived, warnings, ...values } = JSON.parse(readFileSync(file, "utf8"));
    expect(readModel(file)).toMatchObject(values);
  });
});
