// The fracture-plastic law, as the rest of the program sees it.
import { snapBackWarnings, widestBand } from "../crack-band.js";
import type { Material } from "../material.js";
import { FracturePlasticLaw, STATE_SIZE } from "./law.js";
import { RANGES, RECORDS } from "./validated.js";

/** Cracks that only turn never cut a strut, so a slab arches on past any real shear crack. Over the effective depth. */
const WIDE_OPENING = 0.015;

const CAUTIONS = {
  studs:
    "Where a zone of studs is barely long enough, the slab can arch to its supports past a crack outside it, and " +
    "carry a quarter more than the critical shear crack theory allows. Compare the load with the checks.",
  frp: "With FRP bars the load often comes with the shear crack wide open, and has been up to a quarter above tests.",
  opening:
    "The depths and supports of the tests with openings were guessed, and the thinnest are overestimated with or " +
    "without one. Trust the share of the solid slab's load more than the load.",
};

export const fracturePlastic: Material = {
  name: "fracture-plastic",
  revision: 1,
  // All three are calibrated: docs/validation.md has the tests.
  parameters: {
    interlock: {
      default: 0.35,
      range: [0, 5],
      description: "A compression σ beside a crack multiplies its fracture energy by 1 + interlock σ/ft",
    },
    slidingWidth: {
      default: 1.2,
      range: [0.01, 1000],
      description: "The width at which a crack shortens its strut by half its opening, for an aggregate of 16, mm",
    },
    spread: {
      default: 0.25,
      range: [0, 1],
      description: "The part of a crack's softening that other directions share",
    },
  },
  stateSize: STATE_SIZE,
  create: (concrete) => new FracturePlasticLaw(concrete),
  wideOpening: ({ depth }) => WIDE_OPENING * depth,
  validation: { records: RECORDS, ranges: RANGES, cautions: CAUTIONS },
  warnings: (concrete, { bricks }) =>
    snapBackWarnings(
      concrete,
      bricks.map((size) => widestBand("half-projected", size)),
    ),
};
