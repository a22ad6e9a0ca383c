// What must hold in every code, whatever the connection.
import fc from "fast-check";
import { expect, test } from "vitest";
import type { Model } from "../model/types.js";
import { designChecks } from "./check.js";
import { connectionOf } from "./connection.js";
import { METHODS } from "./methods.js";
import { outcomeOf } from "./sections.js";
import { between, connections, modelOf, specialCases } from "./testing/connections.js";
import { CHECK_METHODS, type CheckMethod } from "./types.js";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 24);
const CODES = CHECK_METHODS.filter((method) => METHODS[method].code);
const SLACK = 1 + 1e-4;

/** In kN; null without a verdict. */
function resistance(model: Model, code: CheckMethod): number | null {
  const outcome = outcomeOf(connectionOf(model, "design"), METHODS[code]);
  return typeof outcome === "string" ? null : outcome.verdict.load / 1000;
}

const changed = (model: Model, design: Partial<Model["design"]>): Model => ({
  ...model,
  design: { ...model.design, ...design },
});

/** The second of each pair is the more onerous. It may lose its verdict, but not gain one. */
function expectNoRelief(pairOf: (model: Model, factor: number) => [Model, Model], seed: number, more = {}): void {
  const compared = new Set<CheckMethod>();
  const property = fc.property(connections, specialCases, between(101, 250), (given, special, percent) => {
    const pair = pairOf(modelOf({ ...given, ...more }, 400, special), percent / 100);
    for (const code of CODES) {
      const [before, after] = pair.map((model) => (model.design.VEd ?? 0) / (resistance(model, code) ?? 0));
      expect(after * SLACK, code).toBeGreaterThanOrEqual(before);
      if (Number.isFinite(before)) compared.add(code);
    }
  });
  fc.assert(property, { seed, numRuns: RUNS, endOnFailure: true });
  expect(compared).toEqual(new Set(CODES));
}

const scaled = (model: Model, force: number, moment: number): Model => {
  const { VEd, MEdx, MEdy } = model.design;
  return changed(model, { VEd: VEd && force * VEd, MEdx: MEdx && moment * MEdx, MEdy: MEdy && moment * MEdy });
};

test("more load never lowers the utilisation", () => {
  expectNoRelief((model, factor) => [model, scaled(model, factor, factor)], 1);
});

test("nor does more force under the same moment at an interior column", () => {
  expectNoRelief((model, factor) => [model, scaled(model, factor, 1)], 2, { position: "interior" });
});

test("nor does more eccentricity at an interior column with no opening", () => {
  expectNoRelief((model, factor) => [model, scaled(model, 1, factor)], 3, { position: "interior", opening: null });
  const alongX = (model: Model, factor: number): [Model, Model] => [
    model,
    changed(model, { MEdx: model.design.MEdx && factor * model.design.MEdx }),
  ];
  expectNoRelief(alongX, 4, { position: "interior", opening: null });
});

test("an opening never raises the resistance", () => {
  expectNoRelief((model) => [{ ...model, slab: { ...model.slab, openings: [] } }, model], 5);
});

test.each(CODES.filter((code) => METHODS[code].code?.pitches(200).length))(
  "every layout that %s proposes passes its check",
  (code) => {
    let designed = 0;
    const property = fc.property(connections, specialCases, between(102, 135), (given, special, percent) => {
      const plain = { ...given, studs: null, drop: null, capital: null };
      const VEd = (percent * (resistance(modelOf(plain, 400, special), code) ?? 0)) / 100;
      fc.pre(VEd >= 1);
      const { reinforcement } = designChecks(modelOf(plain, VEd, special), [code]).methods[0];
      if (reinforcement?.status !== "designed" || reinforcement.message.includes("Enlarge")) return;
      designed++;
      const { shearReinforcement } = reinforcement;
      const { design } = designChecks(modelOf(plain, VEd, { ...special, shearReinforcement }), [code]).methods[0];
      expect(design).toMatchObject({ passes: true });
    });
    fc.assert(property, { seed: 6, numRuns: Math.ceil(RUNS / 3), endOnFailure: true });
    expect(designed).toBeGreaterThan(0);
  },
);
