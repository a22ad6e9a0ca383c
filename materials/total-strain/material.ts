// The two sets of total-strain laws, as the rest of the program sees them.
import type { Concrete } from "../../model/types.js";
import { snapBackWarnings, widestBand } from "../crack-band.js";
import type { ConcreteProperties, Material, RunFacts, Validation } from "../material.js";
import { STATE_SIZE, TotalStrainLaw } from "./law.js";
import { carriesAnyShear } from "./shear.js";
import { allocateHookMemory, createHooks, type HookMemory } from "./step-hooks.js";

/**
 * Calibrated for each kind of crack: the critical shear crack's width over the smoothed strain around it, in effective
 * depths. It is why thick slabs are weaker. docs/total-strain.md has the tests it was set on.
 */
const CRACK_SPACING: Record<Concrete["cracks"], number> = { "rotating-to-fixed": 11, fixed: 4, rotating: 4 };

/**
 * A fixed crack with constant β carries any shear, so such a slab never loses its load for good. It has failed once it
 * has split by this many Gf/ft: our reading of the unstable cracking of Eder et al. (2010). It is the middle of the
 * openings over which their S1 splits under a level load, and was fixed on that slab alone.
 */
const SPLIT_WIDTHS = 11;

/** mm. A crack that never softens, for which Gf is infinite, never lets go of the bars. */
function splitOpening(concrete: Concrete): number | null {
  const splits = carriesAnyShear(concrete) && concrete.softening !== "plastic";
  return splits ? (SPLIT_WIDTHS * concrete.Gf) / concrete.ft : null;
}

const ANY_SHEAR =
  "A fixed crack with constant β carries any shear, so reaching the flexural load does not rule out punching " +
  "at a lower one. Compare it with `punchfe check`.";

function warnings(concrete: Concrete, { bricks, failure }: RunFacts): string[] {
  return [
    ...snapBackWarnings(
      concrete,
      bricks.map((size) => widestBand(concrete.band, size)),
    ),
    ...(failure?.mode === "flexure" && carriesAnyShear(concrete) ? [ANY_SHEAR] : []),
  ];
}

/** docs/total-strain.md says where these figures come from. */
const VALIDATION: Validation = {
  records: [{ family: "plain", density: "standard", isBlind: true, n: 36, mean: 0.97, cov: 0.126, least: 0.7 }],
  ranges: { depth: [88, 456], strength: [12.2, 125], ratio: [0.33, 3.7], column: [0.72, 4.21], span: [4.18, 13.56] },
  remark: "On the 84 tests that set its constants, which are in-sample, the mean is 1.05 and the COV 0.10.",
  cautions: {
    studs: "These laws underestimate what studs add; the default law does better.",
    shearhead: "These laws can underestimate what a shearhead adds, and even give less than for the slab without one.",
  },
};

export const predictive: Material<ConcreteProperties, HookMemory> = {
  name: "predictive",
  revision: 2,
  stateSize: STATE_SIZE,
  create: (concrete, memory) => new TotalStrainLaw(concrete, CRACK_SPACING[concrete.cracks] * concrete.depth, memory),
  allocate: allocateHookMemory,
  stepHooks: createHooks,
  isSensitive: true,
  wideOpening: splitOpening,
  warnings,
  validation: VALIDATION,
};

export const eder2010: Material<ConcreteProperties, HookMemory> = {
  ...predictive,
  name: "eder2010",
  validation: undefined,
  disclaimer:
    "The eder2010 laws need β and ft fitted to a test of the same slab, and can miss other tests by " +
    "40 %; leave concrete.model out for a slab that has not been tested.",
};
