import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { punchfe, scratch } from "../analyses/testing/runs.js";
import { SLAB } from "../model/testing/slab.js";

const MODEL = stringify({ ...SLAB, concrete: { fc: 38 }, design: { VEd: 550 } });

test("the block that check prints can be pasted into the model, which then passes", async () => {
  const cwd = scratch({ "slab.yaml": MODEL });
  const { code, stdout } = await punchfe(cwd, "check", "slab.yaml", "--verbose");
  expect(code).toBe(0);
  expect(stdout).toMatch(/^ {2}ec2 .* punching .* FAILS$/m);
  expect(stdout).toMatch(/^ {2}vRd,c +[\d.]+ +MPa .*\(6\.47\)/m);
  expect(stdout).toContain("chana-birjandi: The model has no shearhead.");

  writeFileSync(join(cwd, "slab.yaml"), MODEL + stdout.slice(stdout.indexOf("shearReinforcement:")));
  const again = JSON.parse((await punchfe(cwd, "check", "slab.yaml", "--method", "EC2", "--json")).stdout);
  expect(again.methods).toMatchObject([{ method: "ec2", design: { passes: true } }]);
});

test("an unknown method is bad input, and one that does not apply gives no result", async () => {
  const cwd = scratch({ "slab.yaml": MODEL });
  const check = (method: string) => punchfe(cwd, "check", "slab.yaml", "--method", method);
  expect(await check("ec2,aci")).toMatchObject({ code: 2, stderr: expect.stringContaining('"aci318"') });
  expect(await check("chana-birjandi")).toMatchObject({ code: 1, stdout: expect.stringContaining("no shearhead") });
});

test("studs come from a catalogue's file and are drawn; a bad catalogue or another's drawing is refused", async () => {
  const sizes = (height: string) => `sizes:\n  - { diameter: 13, heights: [${height}] }`;
  const cwd = scratch({ "slab.yaml": MODEL, "a.yaml": sizes("145, 17 cm"), "b.yaml": sizes("tall"), "mine.dxf": "0" });
  const check = (...more: string[]) => punchfe(cwd, "check", "slab.yaml", "--method", "ec2", "--studs", ...more);
  for (const _ of ["new", "again"]) {
    expect(await check("a.yaml", "--dxf", "a.dxf")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("13 mm"),
    });
  }
  expect(readFileSync(join(cwd, "a.dxf"), "utf8")).toContain("Ø13, 145 high");
  expect(await check("b.yaml")).toMatchObject({ code: 2, stderr: expect.stringMatching(/b\.yaml.*2.*heights/) });
  expect(await check("us", "--dxf", "mine.dxf")).toMatchObject({ code: 2, stderr: expect.stringContaining("exists") });
});
