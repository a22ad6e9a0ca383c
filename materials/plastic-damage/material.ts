// The plastic-damage law, as the rest of the program sees it.
import { DILATION } from "../../model/concrete-defaults.js";
import { snapBackWarnings, widestBand } from "../crack-band.js";
import type { Material } from "../material.js";
import { ELASTIC_LIMIT } from "./crushing.js";
import { PlasticDamageLaw, STATE_SIZE } from "./law.js";
import { LARGEST_COHESION } from "./surface.js";
import { RANGES, RECORDS } from "./validated.js";

export const plasticDamage: Material = {
  name: "plastic-damage",
  revision: 2,
  parameters: {
    // Calibrated, with the dilation angle: docs/validation.md has the tests.
    fadingWidth: { default: 1, range: [0.01, 1000], description: "The crack width that halves tan ψ, mm" },
  },
  stateSize: STATE_SIZE,
  create: (concrete) => new PlasticDamageLaw(concrete, concrete.dilation ?? DILATION, concrete.parameters.fadingWidth),
  validation: { records: RECORDS, ranges: RANGES },
  warnings(concrete, { bricks }) {
    const bands = bricks.map((size) => widestBand("half-projected", size));
    const most = LARGEST_COHESION * ELASTIC_LIMIT * concrete.fc;
    const capped = `concrete.ft: this law takes at most ${most.toFixed(1)} MPa with such an fc, and used that.`;
    return [...snapBackWarnings(concrete, bands), ...(concrete.ft > most ? [capped] : [])];
  },
};
