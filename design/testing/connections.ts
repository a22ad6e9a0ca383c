// Random connections with every feature that the checks read.
import fc from "fast-check";
import { type Overrides, slab } from "./slabs.js";

export const CODES = ["ec2", "ec2-2023", "aci318", "aci318-19", "mc2010"] as const;

export const between = (min: number, max: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min, max }));

const sometimes = <T>(value: fc.Arbitrary<T>): fc.Arbitrary<T | null> => fc.noBias(fc.option(value, { freq: 2 }));
const seldom = <T>(value: fc.Arbitrary<T>): fc.Arbitrary<T | null> =>
  fc.noBias(fc.oneof(value, fc.constant(null), fc.constant(null)));

export const connections = fc.record({
  size: fc.tuple(between(250, 900), between(250, 900)),
  round: fc.boolean(),
  d: between(165, 330).map((d) => d + 0.3),
  rho: between(6, 18).map((rho) => rho / 10),
  fck: between(22, 60),
  position: fc.noBias(fc.constantFrom("interior", "edge", "corner")),
  overhang: sometimes(between(0, 900)),
  eccentricity: sometimes(fc.tuple(between(-300, 500), between(-300, 500))),
  /** On the slab's side of the column, at a gap from the circle round it. */
  opening: sometimes(
    fc.record({
      degrees: between(0, 90),
      gap: between(0, 500),
      size: fc.tuple(between(100, 500), between(100, 500)),
      round: fc.boolean(),
    }),
  ),
  studs: seldom(
    fc.record({
      type: fc.constantFrom("studs", "links"),
      layout: fc.constantFrom("radial", "cruciform"),
      diameter: fc.constantFrom(8, 12),
      perRing: fc.constantFrom(8, 12, 16),
      rings: between(2, 6),
    }),
  ),
  drop: seldom(fc.record({ size: between(1900, 3000), depth: between(50, 200) })),
  capital: seldom(fc.record({ size: between(1300, 1800), depth: between(100, 500) })),
  zone: seldom(between(1200, 4000)),
  span: sometimes(between(5000, 9000)),
});

/** What only some codes have a rule for, as overrides. */
export const specialCases = fc.noBias(
  fc.constantFrom<Overrides>(
    {},
    { "design.annex": "de" },
    { "design.annex": "uk", "design.integrity": { count: 6, diameter: 16, load: 200 } },
    { "design.sigmaCp": 1.5, "design.Vp": 60, "design.ep": 50 },
    { "design.sigmaCp": -0.5 },
    { "design.sigmaCp": 1, "design.drift": 0.02 },
    { "design.soilPressure": 0.08 },
    { support: { shape: "soil" }, "slab.size": 5000 },
    { support: { shape: "soil" }, "slab.size": 5000, "design.annex": "de" },
    { column: { size: [1800, 250] }, "slab.openings": [], "slab.capital": null, "reinforcement.zones": [] },
    ...["wall-end", "wall-corner"].map((position) => ({
      ...{ column: { size: [1000, 250], position }, "design.annex": "de", "design.MEdx": null, "design.MEdy": null },
      ...{ "slab.drop": null, "slab.capital": null },
    })),
  ),
);

export type Given = typeof connections extends fc.Arbitrary<infer T> ? T : never;

export function modelOf(given: Given, VEd = 400, more: Overrides = {}) {
  const { round, d, rho, fck, position, eccentricity, opening, studs, drop, capital, zone, span } = given;
  const size = round ? given.size[0] : given.size;
  const openings = (opening ? [opening] : []).map(({ degrees, gap, size, round }) => {
    const radius = 640 + 360 + gap;
    const at = [Math.cos, Math.sin].map((part) => radius * part((degrees * Math.PI) / 180));
    return round ? { shape: "circle", size: size[0], at } : { size, at };
  });
  return slab(size, d, rho, {
    "column.shape": round ? "circle" : null,
    "column.position": position,
    "column.overhang": position === "interior" ? 0 : (given.overhang ?? 0),
    "slab.openings": openings,
    "slab.drop": drop,
    "slab.capital": capital,
    "reinforcement.zones": zone ? [{ size: zone, tension: { diameter: 12, spacing: 200 } }] : [],
    shearReinforcement: studs,
    design: {
      VEd,
      fck,
      span,
      ...(eccentricity && { MEdx: (eccentricity[0] * VEd) / 1000, MEdy: (eccentricity[1] * VEd) / 1000 }),
    },
    ...more,
  });
}
