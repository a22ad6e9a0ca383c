import { expect, test } from "vitest";
import { checkModel } from "../../design/check.js";
import { equationOf } from "../../design/equation.js";
import { floorColumn } from "../../design/testing/floor.js";
import { equationTex, typeset } from "./mathematics.js";

const UNITS = { mm: 1, MPa: 1, in: 25.4, psi: 0.00689475729316836 };

/** What a reader gets from the equation as it is set, where each symbol is a letter. */
function read(tex: string, values: number[]): number {
  const script = tex
    .replace(/\{([A-Z])\}/g, (_, letter) => `(${values[letter.charCodeAt(0) - 65]})`)
    .replace(/\\text\{(\w+)\}/g, (_, unit) => UNITS[unit])
    .replace(/\\(left|right)\|/g, (_, side) => (side === "left" ? "abs(" : ")"))
    .replace(/\\dfrac/g, "ratio")
    .replace(/\\,|\\times/g, "*")
    .replace(/\\left|\\right|\\;|\\/g, "")
    .replace(/[{}^°]|pi|ln/g, (sign) => ({ "{": "(", "}": ")", "^": "**", "°": "*PI/180", pi: "PI" })[sign] ?? "log")
    .replace(/(^|[(,])-/g, "$10-");
  return new Function(`const ratio = (a) => (b) => a / b; with (Math) return ${script}`)();
}

test("every method's equations are set so that they give what they gave", () => {
  const moments = { "design.MEdx": 40, "design.MEdy": 20, "slab.openings": [{ size: 200, at: [500, 0] }] };
  const studs = { shearReinforcement: { diameter: 12, perRing: 12, rings: 4 } };
  const lines = [studs, moments, { ...moments, ...studs, "column.position": "corner" }]
    .flatMap((more) => checkModel(floorColumn("B2", [300], more).cases[0]).methods)
    .flatMap(({ mean, design }) => [mean, design].flatMap((value) => (value.applicable ? value.calculation : [])));
  const equations = new Set([...lines.flatMap(({ equation }) => equation ?? []), "−{a}² + {b} − ({c} − {d})/{e}/{f}"]);
  expect(equations.size).toBeGreaterThan(100);
  for (const equation of equations) {
    expect(typeset(equation).text).toMatch(/^<math/);
    let count = 0;
    const lettered = equation.replace(/\{[^}]+\}/g, () => `{${String.fromCharCode(65 + count++)}}`);
    const values = Array.from({ length: count }, (_, k) => 0.9 - 0.031 * k);
    const [set, worked] = [read(equationTex(lettered), values), equationOf(equation).evaluate(values)];
    expect([equation, set.toPrecision(9)]).toEqual([equation, worked.toPrecision(9)]);
  }
});

test("a leading minus applies to the power, and a symbol has its subscript", () => {
  expect(equationOf("−{a}² + 2^(−1)").evaluate([3])).toBe(-8.5);
  expect(equationTex("{vRd,c} × {u1}/{β}")).toBe("\\dfrac{{v}_{\\text{Rd,c}}\\,{u}_{\\text{1}}}{{β}}");
});
