import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readFields } from "../results/read.js";
import { runAnalysis } from "../run.js";
import { scratch, TINY } from "../testing/runs.js";

const named = (gauges: Record<string, object>) => Object.entries(gauges).map(([name, gauge]) => ({ name, ...gauge }));

async function elasticReadings(model: object, gauges: Record<string, object>) {
  const { curve } = await runAnalysis({ ...TINY, ...model, gauges: named(gauges) } as never, {
    elastic: true,
    threads: 1,
  });
  return { ...curve[0], gauges: curve[0].gauges ?? {} };
}

test("gauges on a thin round plate read what plate theory gives", async () => {
  const [a, h, E, nu, r, depth] = [1500, 100, 30_000, 0.2, 800, 85];
  const plate = {
    slab: { shape: "circle", size: 2 * a, thickness: h },
    column: { shape: "circle", size: 100, type: "plate" },
    support: { shape: "circle", size: 2 * a - 20 },
    concrete: { fc: 30, E, nu },
    reinforcement: {
      fy: 500,
      tension: { x: { diameter: 4, spacing: 300, depth }, y: { diameter: 4, spacing: 300, depth: 80 } },
    },
    mesh: { layers: 2, sectors: 4, size: 100, maxSize: 200 },
  };
  const at = [-0.6 * r, 0.8 * r];
  const { gauges } = await elasticReadings(plate, {
    inner: { type: "deflection", at },
    outer: { type: "deflection", at: [0, -1400] },
    slope: { type: "rotation", at },
    hoop: { type: "concrete-strain", at, direction: "tangential" },
    top: { type: "concrete-strain", at, direction: "tangential", face: "tension" },
    bar: { type: "bar-strain", at: [0, -900] },
    beside: { type: "concrete-strain", at: [0, -900], direction: "x", level: depth },
  });
  // Timoshenko and Woinowsky-Krieger (1959), a simply supported plate under a central force.
  const scale = 100_000 / (16 * Math.PI * ((E * h ** 3) / (12 * (1 - nu ** 2))));
  const w = (s: number) => scale * (((3 + nu) / (1 + nu)) * (a * a - s * s) + 2 * s * s * Math.log(s / a));
  const slope = w(r - 0.5) - w(r + 0.5);
  const near = (value: number, expected: number) => expect(Math.abs(value / expected - 1)).toBeLessThan(0.03);
  near(gauges.outer - gauges.inner, w(r) - w(1400));
  near(gauges.slope, 1000 * slope);
  near(gauges.hoop, (-slope * h) / 2 / r);
  near(gauges.top, (slope * h) / 2 / r);
  near(gauges.bar, ((w(899.5) - w(900.5)) * (depth - h / 2)) / 900);
  near(gauges.bar, gauges.beside);
});

test("a quarter and a whole slab read alike, across the mirror planes too", async () => {
  const gauges = {
    across: { type: "concrete-strain", at: [-20, -300], direction: "x", length: 200 },
    slope: { type: "rotation", at: [-400, 10], direction: "tangential", length: 300 },
    bar: { type: "bar-strain", at: [-200, -150], direction: "y" },
    growth: { type: "thickening", at: [-150, 20] },
  };
  const quarter = await elasticReadings({}, gauges);
  const whole = await elasticReadings({ mesh: { ...TINY.mesh, symmetry: "none" } }, gauges);
  for (const name of Object.keys(gauges)) expect(whole.gauges[name] / quarter.gauges[name], name).toBeCloseTo(1, 2);
});

test("a run to failure stores stud strains and crack widths that agree with its fields", async () => {
  const out = scratch();
  const shearReinforcement = { diameter: 10, fy: 500, rings: 1, perRing: 4, first: 120 };
  const gauges = named({
    stud: { type: "stud-strain", at: [0, -220] },
    crack: { type: "crack-width", at: [200, 10], length: 400 },
  });
  const concrete = { fc: 25, model: "predictive" };
  const model = { ...TINY, concrete, shearReinforcement, gauges };
  const { curve, failure, studs } = await runAnalysis(model as never, { out, threads: 1 });
  const { step, gauges: { stud, crack } = {} } = curve[failure?.step ?? 0];
  expect(curve[0].gauges).toEqual({ stud: 0, crack: 0 });
  const largestStress = Math.max(...studs.map(({ stressMpa }) => stressMpa));
  expect(stud * 200_000).toBeGreaterThan(0.3 * largestStress);
  expect(stud * 200_000).toBeLessThan(1.5 * largestStress);
  const widest = Math.max(...readFields(out, step).crackWidth);
  expect(crack).toBeGreaterThan(0.3 * widest);
  expect(crack).toBeLessThan(1.001 * widest);
  const rows = readFileSync(join(out, "curve.csv"), "utf8").split("\n");
  expect(rows[0]).toMatch(/,gauge_stud,gauge_crack_mm,/);
  expect(Number(rows[step + 1].split(",")[rows[0].split(",").indexOf("gauge_crack_mm")])).toBeCloseTo(crack, 6);
});
