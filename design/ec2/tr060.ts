// Double-headed studs to EOTA TR 060, which builds on EN 1992-1-1:2004 with Germany's annex.
import { ANNEXES } from "../../model/annexes.js";
import { RECOMMENDED } from "../../model/design-settings.js";
import type { ShearReinforcement } from "../../model/types.js";
import { controlPerimeter } from "../control-perimeters.js";
import { type Method, resistance } from "../method.js";
import { anyOf } from "../provenance.js";
import { isOnSoil } from "../relief.js";
import { checkAnchorage, describeLegs, outermost, type Ring, ringsBetween, widestGap } from "../stud-rings.js";
import { type Verdict, weakest } from "../verdict.js";
import { legsAlone, reliefOutside, stressOutside } from "./legs.js";
import { READING } from "./reading.js";
import { EUROCODE_2004, runEurocode } from "./resistance.js";
import type { Rules } from "./rules.js";
import { type Check, openingRule, type Section } from "./section.js";

const RULES: Rules = {
  ...RECOMMENDED,
  ...ANNEXES.de,
  CRdcLeast: 0.15,
  notes: "kmax and η are those of common approvals: check them against the product's own.",
};

/** kmax in slabs and in footings. */
const MOST_GAIN = { slab: 1.96, footing: 1.5 };

/** n: how slowly β falls with the length of the rails, and the source. */
const FADING = {
  interior: [40, "TR 060, 2.4.3"],
  edge: [20, "TR 060, 2.4.3"],
  corner: [15, "TR 060, at corners"],
} as const;

const LAYOUT = "TR 060, layout";

function checkDetailing({ connection, sheet }: Check, rings: Ring[]): void {
  const { model, d } = connection;
  sheet.given("st,C", "mm", "the widest gap between studs within d", widestGap(ringsBetween(rings, 0, d)));
  sheet.given("st,D", "mm", "the widest gap in the last ring", outermost(rings).widestGap);
  sheet.atLeast("The slab's thickness", "h", "180 mm", "TR 060, scope");
  sheet.atLeast("The distance to the first ring", "s0", `${isOnSoil(model) ? 0.3 : 0.35} × {d}`, "TR 060, first stud");
  sheet.atMost("The distance to the first ring", "s0", "0.5 × {d}", "TR 060, first stud");
  sheet.atMost("The spacing of the rings", "sr", "0.75 × {d}", LAYOUT);
  sheet.atMost("The gap between studs within d", "st,C", "1.7 × {d}", LAYOUT, "legs");
  sheet.atMost("The gap in the last ring", "st,D", "3.5 × {d}", LAYOUT, "legs");
  sheet.atLeast("The studs' diameter", "φw", "10 mm", "TR 060, scope", "thicker");
  sheet.atMost("The studs' diameter", "φw", "25 mm", "TR 060, scope", "thinner");
  sheet.atLeast("The studs' angle", "α", "90°", "TR 060, scope");
  checkAnchorage(connection, sheet);
}

function outside(check: Check, rings: Ring[]): Verdict {
  const { connection, sheet, limits } = check;
  const { model, wall, d } = connection;
  const source = "TR 060, 2.4.3";
  sheet.step("Outside the studs");
  const reach = sheet.derive("ls", "mm", "{s0} + ({nr} − 1) × {sr}");
  const openings = { ...openingRule(d), within: 6 * d + reach, words: "6d from the studs" };
  controlPerimeter(connection, sheet, "uout", { distance: "({ls} + 1.5 × {d})", source, limits, openings });
  const [fading, ofFading] = FADING[model.column.position];
  if (wall || isOnSoil(model)) sheet.derive("βred", "", "{β}");
  else sheet.derive("βred", "", `min(max({β}/(1.2 + {β} × {ls}/(${fading} × {d})), 1.1), {β})`, ofFading);
  const stress = stressOutside(check, reach + 1.5 * d, true);
  const relief = reliefOutside(check, outermost(rings), reach + 1.5 * d, "{βred}");
  return relief.atColumn(resistance(sheet, "outside", "VRd,out", `${stress} × {uout} × {d}/{βred}`, source, "rings"));
}

function withStuds(check: Check, section: Section, studs: ShearReinforcement): Verdict {
  const { connection, sheet } = check;
  const rings = describeLegs(connection, sheet, studs);
  checkDetailing(check, rings);
  sheet.derive("fywd", "MPa", connection.basis === "design" ? "min({fyw}, 500 MPa)/{γs}" : "{fyw}/{γs}");
  if (isOnSoil(connection.model)) {
    return weakest([legsAlone(check, section, rings, 0.8, "{fywd}", "TR 060, footings"), outside(check, rings)]);
  }
  sheet.derive("η", "", "min(max(1 + ({d} − 200 mm)/(1000 mm), 1), 1.6)", "TR 060, zone C");
  return weakest([legsAlone(check, section, rings, 1.125, "{fywd}/{η}", "TR 060, zone C"), outside(check, rings)]);
}

export const tr060: Method = {
  ...EUROCODE_2004,
  title: "EOTA TR 060",
  reading: { ...READING, secondary: anyOf("TR 060, scope; TR 060, zone C; TR 060, (2.17); TR 060, 2.4.3", LAYOUT) },
  code: {
    capital: "thickening",
    pitches: (d) => [
      [0.38 * d, 0.71 * d],
      [0.32 * d, 0.45 * d],
    ],
  },
  run(connection, sheet) {
    const { model, basis, studs, fc } = connection;
    if (studs && studs.type !== "studs") return "It is for double-headed studs only.";
    if (basis === "design" && (fc < 20 || fc > 50)) return "It covers concrete from C20/25 to C50/60.";
    const [kMax, source] = isOnSoil(model)
      ? [MOST_GAIN.footing, "TR 060, footings"]
      : [MOST_GAIN.slab, "TR 060, (2.17)"];
    return runEurocode(connection, sheet, { ...RULES, kMax }, withStuds, source);
  },
};
