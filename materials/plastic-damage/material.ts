// The plastic-damage law, as the rest of the program sees it.
import { DILATION } from "../../model/concrete-defaults.js";
import { snapBackWarnings, widestBand } from "../crack-band.js";
import { ELASTIC_LIMIT } from "../crushing.js";
import { RANGES } from "../fracture-plastic/validated.js";
import type { Material } from "../material.js";
import { PlasticDamageLaw, STATE_SIZE } from "./law.js";
import { LARGEST_COHESION } from "./surface.js";
import { RECORDS } from "./validated.js";

const SOFT_BARS =
  "With FRP bars the load often comes with the shear crack already wide open, and has been up to a fifth above tests. " +
  "Compare it with the first loss of load.";

const RIVAL_CRACKS =
  "Where a zone of studs is barely long enough, the slab can arch to its supports past a crack outside the zone, " +
  "which a floor cannot do. Compare the load with the checks.";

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
  warnings(concrete, { bricks }) {
    const bands = bricks.map((size) => widestBand("half-projected", size));
    const most = LARGEST_COHESION * ELASTIC_LIMIT * concrete.fc;
    const capped = `concrete.ft: this law takes at most ${most.toFixed(1)} MPa with such an fc, and used that.`;
    return [...snapBackWarnings(concrete, bands), ...(concrete.ft > most ? [capped] : [])];
  },
};
