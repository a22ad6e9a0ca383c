// Prestressed slabs, and the drift that a connection may take, to ACI 318.

import { freeEdges } from "../../model/plan.js";
import { UNITS } from "../../model/units.js";
import { AXES, type Connection, spansOf } from "../connection.js";
import { hasUnbondedTendons, inPlaneStress, uplift } from "../prestress.js";
import { ROUND_OFF } from "../verdict.js";
import type { Worksheet } from "../worksheet.js";
import type { Edition } from "./editions.js";

const LEAST_PRESTRESS = 125 * UNITS.stress.psi;

export const isPrestressed = (connection: Connection): boolean =>
  inPlaneStress(connection).every((stress) => stress >= LEAST_PRESTRESS * (1 - ROUND_OFF));

/** Writes vc,p and gives the equation of the stress with it, where the code lets the prestress count. */
export function withPrestress(connection: Connection, sheet: Worksheet, b0: string, { clauses }: Edition): string {
  const { model, support, d } = connection;
  const lift = uplift(connection, d / 2);
  if (lift === 0 && inPlaneStress(connection).every((stress) => stress === 0)) return "{vc}";
  const isClear = freeEdges(model.column).every((edge, axis) => -edge - support.size[axis] / 2 >= 4 * sheet.value("h"));
  if (!isPrestressed(connection) || !isClear) {
    sheet.warnings.push(
      "The code credits prestress only from 125 psi each way and 4h from a free edge, so it adds nothing.",
    );
    if (lift >= 0) return "{vc}";
  }
  sheet.given("Vp", "kN", "the tendons' vertical component", lift, clauses.prestress);
  if (!isPrestressed(connection) || !isClear) return `({vc} + {Vp}/(${b0} × {d}))`;
  for (const [axis, stress] of inPlaneStress(connection).entries()) {
    sheet.given(`σ${AXES[axis]}`, "MPa", `the mean prestress along ${AXES[axis]}`, stress);
  }
  const counted = sheet.derive("fpc", "MPa", "min(({σx} + {σy})/2, 500 psi)", clauses.prestress);
  sheet.warn(counted < sheet.work("({σx} + {σy})/2").value, "σcp counts up to 500 psi, or 3.45 MPa.");
  const concrete = `min(3.5, 1.5 + {αs} × {d}/${b0}) × {λ} × min({√fc}, 70 psi)`;
  sheet.derive("vc,p", "MPa", `${concrete} + 0.3 × {fpc}`, clauses.prestress);
  return `(max({vc}, {vc,p}) + {Vp}/(${b0} × {d}))`;
}

/** The bonded bars over the column, on which the prestressed strength rests. */
export function checkBondedBars({ model, support }: Connection, sheet: Worksheet, { clauses }: Edition): void {
  const spans = spansOf(model);
  sheet.warn(!spans, "Without a span, the least bonded bars of a prestressed slab are not checked.");
  if (!spans) return;
  sheet.step("Least bars");
  sheet.derive("as", "mm²/m", "min({ρx} × {dx}, {ρy} × {dy})");
  sheet.given("L", "mm", "the longer span", Math.max(...spans));
  sheet.given("c", "mm", "the support's least side", Math.min(...support.size));
  sheet.atLeast("The area of the bonded bars", "as", "0.00075 × {h} × {L}/({c} + 3 × {h})", clauses.bondedBars);
}

/** Beyond the drift that its gravity shear allows, a connection needs legs. */
export function checkDrift({ model }: Connection, sheet: Worksheet, { year, clauses }: Edition): void {
  if (!model.design.drift || !sheet.has("VEd")) return;
  const [least, most] = year === 2019 && hasUnbondedTendons(model) ? [0.01, 0.04] : [0.005, 0.035];
  sheet.step("Drift");
  const drift = sheet.given("Δ/h", "", "the design storey drift", model.design.drift);
  const strength = sheet.has("vc,p") ? "max({vc}, {vc,p})" : "{vc}";
  const limit = `max(${least}, ${most} − {VEd}/({b0} × {d})/(20 × {φ} × ${strength}))`;
  const allowed = sheet.derive("Δ/h,lim", "", limit, clauses.drift);
  if (drift < allowed || !sheet.has("vs")) {
    sheet.atMost("Without shear reinforcement, the drift", "Δ/h", "{Δ/h,lim}", clauses.drift, "thicker");
    return;
  }
  sheet.derive("ls", "mm", "{s0} + ({nr} − 1) × {sr}");
  sheet.atLeast("At this drift, the legs' stress vs", "vs", "3.5 × {√fc}", clauses.drift, "thicker");
  sheet.atLeast("At this drift, the distance to the last ring", "ls", "4 × {h}", clauses.drift, "rings");
}
