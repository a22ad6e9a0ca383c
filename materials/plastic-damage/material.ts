// The plastic-damage law, as the rest of the program sees it.
import { DILATION } from "../../model/concrete-defaults.js";
import { snapBackWarnings, widestBand } from "../crack-band.js";
import type { Material, Pace, PeakSigns } from "../material.js";
import { ELASTIC_LIMIT } from "./crushing.js";
import { PlasticDamageLaw, STATE_SIZE } from "./law.js";
import { LARGEST_COHESION } from "./surface.js";
import { RANGES, RECORDS } from "./validated.js";

/**
 * A slab that is wide open and has lost load does not regain it, and the rest of its collapse is dear to follow. Here
 * its rubble can dilate without end, and wedge itself to a higher load; and a slab that has split beyond its studs
 * can arch to the supports, which a floor lacks.
 */
const PEAK_SIGNS: PeakSigns = {
  recovery: 0.15,
  fall: 0.03,
  opening: 3e-3,
  // A crack from the edge of a deep drop costs over a tenth of the load, which the slab then regains.
  closedFall: 0.15,
  split: Number.POSITIVE_INFINITY,
  burst: 0.75,
  isBrittleOutside: true,
  remarks: [],
};

/**
 * At the whole tolerance, cracks that should localise stay spread for some steps, and a slab with soft bars is too
 * strong. Studs keep the load rising meanwhile, so that a crack beyond them can be passed altogether. Dilation thickens
 * a slab long before it punches, so that is no reason for shorter steps.
 */
const PACE: Pace = { length: 1, easing: 1, aim: 1 / 3, aimWithStuds: 1 / 30, whileOpening: 1 };

const SOFT_BARS =
  "With FRP bars the load rises raggedly after cracking, and the run ends at its first loss in an open slab. " +
  "The mesh or the tolerances can move that by a tenth, and the slab may regain it.";

const RIVAL_CRACKS =
  "Where a zone of studs is barely long enough, the mesh, the step or the tolerances can move the load by a tenth, " +
  "and decide whether the slab fails outside the zone.";

export const plasticDamage: Material = {
  name: "plastic-damage",
  revision: 2,
  parameters: {
    // Calibrated, with the dilation angle: docs/validation.md has the tests.
    fadingWidth: { default: 1, range: [0.01, 1000], description: "The crack width that halves tan ψ, mm" },
  },
  stateSize: STATE_SIZE,
  create: (concrete) => new PlasticDamageLaw(concrete, concrete.dilation ?? DILATION, concrete.parameters.fadingWidth),
  validation: { records: RECORDS, ranges: RANGES, cautions: { frp: SOFT_BARS, studs: RIVAL_CRACKS } },
  // One for each sector of the standard mesh, on which the law was calibrated.
  radialCracks: 56,
  pace: () => PACE,
  peakSigns: () => PEAK_SIGNS,
  warnings(concrete, { bricks }) {
    const bands = bricks.map((size) => widestBand("half-projected", size));
    const most = LARGEST_COHESION * ELASTIC_LIMIT * concrete.fc;
    const capped = `concrete.ft: this law takes at most ${most.toFixed(1)} MPa with such an fc, and used that.`;
    return [...snapBackWarnings(concrete, bands), ...(concrete.ft > most ? [capped] : [])];
  },
};
