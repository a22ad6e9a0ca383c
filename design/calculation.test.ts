import fc from "fast-check";
import { expect, test } from "vitest";
import { readModel } from "../model/read.js";
import { checkModel } from "./check.js";
import { connections, modelOf, specialCases } from "./testing/connections.js";
import { designOf, slab } from "./testing/slabs.js";
import type { CalculationLine, CheckResult, DrawnPerimeter, Figure } from "./types.js";

/** Each unit in a consistent system with this length and force, in mm and N. */
function system(length: number, force: number): Record<string, number> {
  const [mm, N] = [1 / length, 1 / force];
  const MPa = N / mm ** 2;
  return {
    ...{ "": 1, "°": Math.PI / 180, mm, in: 25.4 * mm, "mm²": mm ** 2, "mm³": mm ** 3, "mm⁴": mm ** 4 },
    ...{ "mm²/m": mm / 1000, MPa, psi: 0.00689475729316836 * MPa, kN: 1e3 * N, kNm: 1e6 * N * mm, "kNm/m": 1e3 * N },
  };
}

const [SI, US] = [system(1, 1), system(25.4, 4.4482216152605)];

/** What a checker gets from the printed text; JavaScript does the arithmetic, not the product's own reader. */
function worked(parts: (string | Figure)[], units: Record<string, number>): number {
  const text = parts
    .map((part) =>
      typeof part === "string"
        ? part.replace(/([\d.]+)(?: (mm|in|MPa|psi)\b|(°))/g, (_, n, a, b) => `(${n * units[a ?? b]})`)
        : `(${part.value * units[part.unit]})`,
    )
    .join("")
    .replace(/√(\d+)/g, "√($1)")
    .replace(/\|([^|]+)\|/g, "abs($1)")
    .replace(/[√×−²^π]/g, (sign) => ({ "√": "sqrt", "×": "*", "−": "-", "²": "**2", "^": "**", π: "PI" })[sign] ?? "");
  return new Function(`const { abs, sqrt, min, max, sin, PI } = Math; return ${text}`)();
}

const close = (a: number, b: number, tolerance = 1e-7) => Math.abs(a - b) <= tolerance * Math.abs(b) + 1e-12;

function faultsIn(lines: CalculationLine[]): string[] {
  return lines.flatMap(({ symbol, value, unit, substituted, empirical, step }, index) => {
    if (!step || !Number.isFinite(value)) return [`${symbol} has no step or no value`];
    if (!substituted) return [];
    const above = (figure: Figure) =>
      lines.slice(0, index).some((line) => line.value === figure.value && line.unit === figure.unit);
    const units = empirical ? SI : US;
    if (!substituted.every((part) => typeof part === "string" || above(part)))
      return [`${symbol} uses an unknown figure`];
    return close(worked(substituted, units), value * units[unit]) ? [] : [`${symbol} does not follow`];
  });
}

const drawnLength = ({ pieces }: DrawnPerimeter) =>
  pieces
    .flatMap((line) => line.slice(1).map(([x, y], k) => Math.hypot(x - line[k][0], y - line[k][1])))
    .reduce((a, b) => a + b, 0);

function expectToFollow({ methods }: CheckResult): void {
  for (const { method, mean, design, reinforcement } of methods) {
    for (const value of [mean, design, reinforcement?.check]) {
      if (!value?.applicable) continue;
      const { calculation, perimeters = [] } = value;
      const faults = faultsIn(calculation);
      const load = value.basis === "mean" ? value.loadKn : value.resistanceKn;
      if (!close(calculation[calculation.length - 1].value, load)) faults.push("the last line is not the result");
      for (const perimeter of perimeters) {
        const stated = calculation.some(
          ({ symbol, value }) => symbol === perimeter.symbol && close(value, perimeter.lengthMm),
        );
        if (!stated || !close(drawnLength(perimeter), perimeter.lengthMm, 2e-3))
          faults.push(`${perimeter.symbol} is not as drawn`);
      }
      for (const { what, substituted, limit, unit } of value.basis === "design" ? (value.verifications ?? []) : []) {
        if (!close(worked(substituted, US), limit * US[unit])) faults.push(`${what} does not follow`);
      }
      expect(faults, `${method}, ${value.basis}`).toEqual([]);
    }
  }
}

test("every number follows from those above it, in US units too, and every perimeter is as long as it is drawn", () => {
  const property = fc.property(connections, specialCases, (given, more) =>
    expectToFollow(checkModel(modelOf(given, 400, more))),
  );
  fc.assert(property, { seed: 5, numRuns: Number(process.env.PROPERTY_RUNS ?? 15), endOnFailure: true });
});

test("the same for the mechanical models, shearheads, level I and an oblong floor", () => {
  const shearReinforcement = { diameter: 10, perRing: 12, rings: 4, surface: "deformed" };
  const design = { VEd: 700, sigmaCp: 1, mc2010: { level: 1 }, crackSliding: { reduce: true, cap: true } };
  const floor = { floor: { span: [8000, 6000], storey: 3200 }, "slab.size": null, support: null };
  const bonded = { ...shearReinforcement, type: "bonded", installedAt: 200, prestress: 50 };
  const models = [{}, { shearReinforcement, design }, floor, { shearReinforcement: bonded, "design.sigmaCp": 2 }].map(
    (more) => slab(400, 200, 1, more),
  );
  const onSoil = { shearReinforcement, support: { shape: "soil" }, "slab.size": 3000, design: { VEd: 900, MEdx: 60 } };
  for (const model of [
    slab(400, 200, 1, onSoil),
    ...models,
    readModel("examples/h1.yaml"),
    readModel("examples/h1.yaml", { "design.VEd": 200, "design.MEdx": 20 }),
  ]) {
    expectToFollow(checkModel(model));
  }
});

test("a line has its equation in symbols and in figures, its clause and its step", () => {
  const { calculation, verifications } = designOf(slab(300, 200, 1, { "design.VEd": 300 }), "ec2");
  expect(calculation.find(({ symbol }) => symbol === "k")).toEqual({
    ...{ symbol: "k", formula: "min(1 + √(200 mm/d), 2)", value: 2, unit: "", source: "6.4.4(1)", step: "Concrete" },
    equation: "min(1 + √(200 mm/{d}), 2)",
    provenance: "read",
    substituted: ["min(1 + √(200 mm/(", { value: 200, unit: "mm" }, ")), 2)"],
  });
  expect(verifications).toMatchObject([{ kind: "resistance", value: 300, relation: "≤", formula: "VRd", holds: true }]);
});
