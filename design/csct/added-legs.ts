// Legs that are put into a loaded slab: Fernández Ruiz, Muttoni and Kunz (2010), as recalled.
import type { ShearReinforcement } from "../../model/types.js";
import { type Connection, toRadians } from "../connection.js";
import type { Ring } from "../stud-rings.js";
import type { Worksheet } from "../worksheet.js";
import { crossingOf } from "./leg-stress.js";
import type { Criterion } from "./load-rotation.js";

export const KUNZ = "Fernández Ruiz, Muttoni and Kunz (2010)";

/**
 * Writes ψ0, the rotation that the legs do not feel, and gives it with the prestress that counts. A slab that is
 * unloaded first is given no credit for what it recovers.
 */
export function installation(
  sheet: Worksheet,
  { installedAt = 0, unloadedFrom = 0, prestress }: ShearReinforcement,
  rotationAt: (load: number) => number,
  plain: Criterion,
): { installed: number; prestress: number } {
  const load = 1000 * Math.max(installedAt, unloadedFrom);
  if (load === 0) return { installed: 0, prestress };
  sheet.given("V0", "kN", "the largest load before the legs are put in", load);
  const installed = sheet.given("ψ0", "", "the rotation under V0", rotationAt(load), KUNZ);
  const isTooLate = load > plain(installed);
  sheet.warn(
    isTooLate,
    "The slab fails this check under the load at which the legs are put in: prop or unload it first.",
  );
  return { installed, prestress: isTooLate ? 0 : prestress };
}

/** The rotation that the legs feel, as an equation. */
export const feltRotation = (sheet: Worksheet): string => (sheet.has("ψ0") ? "max({ψ} − {ψ0}, 0)" : "{ψ}");

/** The stress that a bonded bar's bond above the crack, and the concrete over its plate, can anchor. Others yield. */
export function anchoredStress(
  { model, fc, gammaC }: Connection,
  studs: ShearReinforcement,
  { distance }: Ring,
): number {
  if (studs.type !== "bonded") return Number.POSITIVE_INFINITY;
  const crossing = crossingOf(studs, distance);
  if (!crossing) return 0;
  const { diameter, bottom, top, head } = studs;
  const sine = Math.sin(toRadians(studs.angle));
  const [above, below] = [(top - crossing.height) / sine, (crossing.height - bottom) / sine];
  const cone = (19 * Math.sqrt(fc) * below ** 1.5 * (1 + (head ?? 3 * diameter) / below)) / diameter ** 2;
  return Math.min((4 * model.design.csct.bond * above) / diameter, cone / gammaC);
}

/** The mean stress of the legs of some rings, where the crack would give each `stress`. */
export function withinAnchorage(
  connection: Connection,
  studs: ShearReinforcement,
  rings: Ring[],
): (stress: number) => number {
  const limits = rings.map((ring) => anchoredStress(connection, studs, ring));
  return (stress) => limits.reduce((sum, limit) => sum + Math.min(stress, limit), 0) / Math.max(limits.length, 1);
}

/** Writes σsw from the equation of the stress that the crack gives, within what bonded bars can anchor. */
export function describeLegStress(
  sheet: Worksheet,
  studs: ShearReinforcement,
  anchored: (stress: number) => number,
  equation: string,
  source: string,
): void {
  if (studs.type !== "bonded") sheet.derive("σsw", "MPa", equation, source);
  else {
    const stress = anchored(sheet.derive("σsw,0", "MPa", equation, source));
    sheet.given("σsw", "MPa", "the rings' mean, each within its bond and its plate's cone", stress, KUNZ);
  }
}
