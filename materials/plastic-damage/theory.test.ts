// The equations of docs/theory/laws.md, written out again from the page, against what the law does.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { resolveConcrete } from "../../model/concrete-defaults.js";
import { concreteSolid } from "../catalogue.js";
import { cube } from "../point.js";
import { plasticDamage } from "./material.js";

const PAGE = readFileSync("docs/theory/laws.md", "utf8");
const stated = (key: string) => Number(PAGE.split(`\`${key}\` | \`plastic-damage\` | `)[1].match(/[\d.]+/)?.[0]);
const positive = (x: number) => Math.max(x, 0);
const sum = (values: number[]) => values.reduce((a, b) => a + b);

test.each([
  ["pulled", [1, -0.1, -0.2], 4e-3],
  ["sheared", [1, 0, -0.8], 6e-3],
  ["crushed", [0.9, 0.6, -1], 3e-2],
  ["confined", [0.3, 0.25, -1], 1e-2],
])("%s concrete obeys equations 1 to 13", (_, direction, last) => {
  const { properties } = concreteSolid(resolveConcrete({ fc: 30, model: "plastic-damage" }), 200);
  const { fc, ft, E, nu, Gf, Gc } = properties;
  const [size, h, alpha] = [100, 50, 0.12];
  const law = plasticDamage.create(properties, undefined);
  const [before, after, out] = [10, 10, 6].map((length) => new Float64Array(length));
  const hooke = (strain: number[]) => strain.map((e) => (E / (1 + nu)) * (e + (nu * sum(strain)) / (1 - 2 * nu)));
  let yielded = 0;
  for (let step = 1; step <= 60; step++, before.set(after)) {
    const strain = direction.map((part) => (part * last * step) / 60);
    law.stress(
      out,
      Float64Array.of(...strain, 0, 0, 0),
      { index: 0, brick: 0, level: 0, ...cube(size) },
      before,
      after,
      0,
    );
    const grown = [...after].map((value, i) => value - before[i]);
    if (grown[0] === 0) continue;
    yielded++;
    const [kt, kc, lateral] = after.subarray(6);
    const [trial, bar] = [before, after].map((state) => hooke(strain.map((e, i) => e - state[i])));
    const p = sum(bar) / 3;
    const q = Math.sqrt(1.5 * sum(bar.map((stress) => (stress - p) ** 2)));

    const [kp, ku, s] = [(2 * fc) / (3 * E), (1.5 * Gc) / (fc * h), Math.exp(-kt)];
    const g = kc < kp ? 0.4 + 0.6 * (kc / kp) * (2 - kc / kp) : positive(1 - ((kc - kp) / ku) ** 2);
    const [ct, cc] = [ft * (0.02 + 0.98 * s), fc * (kc < kp ? g : 0.1 + 0.9 * g)];
    const beta = positive(((1 - alpha) * cc) / ct - (1 + alpha));
    const F = (q + 3 * alpha * p + beta * positive(bar[0]) - 3 * positive(-bar[0])) / (1 - alpha) - cc;
    expect(Math.abs(F)).toBeLessThan(1.01e-4 * cc);

    const middle = before[9] + (Math.min(1, before[6] / 0.1) * h * positive(trial[0])) / (2 * E);
    const dilatancy = Math.tan((stated("dilation") * Math.PI) / 180) / (1 + middle / stated("parameters.fadingWidth"));
    const multiplier = sum(grown.slice(0, 3)) / dilatancy;
    const r = sum(bar.map(positive)) / sum(bar.map(Math.abs));
    const stretch = Math.min(1, kt / 0.1) * grown[0];
    const kept = Math.max(0.6, 1 / (1 + 0.27 * positive(lateral / ((5 * fc) / (3 * E)) - 0.37)));
    const expected = [
      ...bar.map((stress) => multiplier * ((1.5 * (stress - p)) / (q + 0.1 * ft) + dilatancy / 3)),
      ...[0, 0, 0, (r * grown[0] * h * ft) / Gf, (1 - r) * positive(-grown[2]), stretch, h * stretch],
      ...bar.map((stress) => stress * (stress > 0 ? (ft * s) / ct : ((fc * g) / cc) * kept)),
    ];
    expect([...grown, ...out.subarray(0, 3)]).toEqual(expected.map((value) => expect.closeTo(value, 9)));
  }
  expect(yielded).toBeGreaterThan(30);
});
