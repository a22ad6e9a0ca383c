// The one rule that says when a slab has failed, and how. Only steps in equilibrium count as evidence.
import { findMaterial } from "../../materials/catalogue.js";
import type { PeakSigns } from "../../materials/material.js";
import { headDiameter } from "../../model/law-defaults.js";
import type { Model } from "../../model/types.js";
import type { Failure, StepRecord } from "../results/types.js";
import { isLopsided } from "./kinds.js";
import { curvePoint, opensInSpan, sideOf, thickeningRate, widestSince, withPlace } from "./place.js";
import { slabConcrete } from "./scales.js";

/** A shear crack has opened if the slab thickens by this part of the deflection since the peak, and of its depth. */
const OPENING_RATE = 0.1;
const LEAST_OPENING = 2e-4;
/** Over the depth. Below this the slab had no shear crack at the peak, and the fall is that of flexural cracking. */
const LEAST_THICKENING_AT_PEAK = 2e-5;
/** Over the depth. A slab that has opened this far has punched, whatever came before. */
const WIDE_OPEN = 3e-3;
/** The part of the concrete beside the column that is past its peak when it counts as crushed. */
const CRUSHED = 0.5;
/** A peak is final after this fall in load. */
const FINAL_FALL = 0.1;
/** A thick slab of strong concrete sags for long after it cracks, and thickens a little, before its bars take over. */
const USUAL_SIGNS: PeakSigns = {
  recovery: 0.25,
  fall: FINAL_FALL,
  opening: WIDE_OPEN,
  split: Number.POSITIVE_INFINITY,
  remarks: [],
};
/** A smaller fall in load may be the iteration's error. */
const LEAST_DIP = 0.005;
/** A yield-line mechanism: this part of the bars has yielded, and the last fifth of the deflection gained little load. */
const MECHANISM = 0.6;
const PLATEAU_LENGTH = 0.2;
const PLATEAU_GAIN = 0.035;
/** Punching only ends a failure in flexure if this part of the bars yielded first, over this multiple of the deflection. */
const WIDE_YIELD = 0.5;
const DUCTILITY = 4;

const BURST = "The slab burst: it thickened about as fast as it deflected, so no later load counts.";

type Account = Pick<Failure, "evidence" | "residualKn">;

const percent = (part: number): string => `${(100 * part).toFixed(part < 0.095 ? 1 : 0)} %`;

/** The failure that the curve shows so far, or null if the run must go on. */
export function findFailure(model: Model, curve: StepRecord[]): Failure | null {
  const sound = curve.filter((record) => record.converged);
  const last = curve.at(-1);
  if (!last?.converged || sound.length < 2) return null;
  const hasBurst = isBurst(model, sound[sound.length - 2], last);
  const counted = hasBurst ? sound.slice(0, -1) : sound;
  const peak = highest(counted);
  const point = curvePoint(peak);
  const flexure = { ...point, mode: "flexure", location: null, side: sideOf(model, last.yieldedAt) } as const;
  const rupture = findRupture(model, sound, peak);
  if (rupture) return rupture;
  const plateau = isMechanism(model, sound, last) ? plateauGain(sound, last) : null;
  if (plateau !== null) return withPlace({ ...flexure, ...describePlateau(peak, last, plateau) }, last.yieldedAt);
  const summit = crackedSummit(model, counted, peak);
  const { step, loadKn } = summit;
  const punching = punchingEvidence(model, summit, sound.slice(sound.indexOf(summit) + 1), hasBurst);
  if (!punching) return null;
  const ductile = ductilityEvidence(sound, peak);
  if (ductile) return withPlace({ ...flexure, evidence: [ductile, ...punching] }, last.yieldedAt);
  // A stabilised collapse is no true equilibrium, and may open the slab elsewhere.
  const fallen = sound.findLast(
    (record) => record.step > step && !record.propped && record.loadKn <= (1 - FINAL_FALL / 2) * loadKn,
  );
  const location = locate(model, fallen ?? last);
  const widest = widestSince(sound, step);
  const at = (opensInSpan(model, widest) ? summit : widest)?.openingAt;
  const how = describePunching(peak, summit, punching);
  return withPlace({ ...point, mode: "punching", location, side: sideOf(model, at), ...how }, at);
}

const highest = (records: StepRecord[]): StepRecord =>
  records.reduce((best, record) => (record.loadKn > best.loadKn && !record.propped ? record : best));

const isClosed = (model: Model, record: StepRecord): boolean =>
  record.thickeningMm < LEAST_THICKENING_AT_PEAK * model.slab.thickness;

/** After a peak of flexural cracking the bars take over, and the slab punches only where that climb ends. */
function crackedSummit(model: Model, sound: StepRecord[], peak: StepRecord): StepRecord {
  if (!isClosed(model, peak)) return peak;
  const from = sound.indexOf(peak);
  const climb = sound.findIndex(
    (record, k) => k > from && record.loadKn > sound[k - 1].loadKn && !record.propped && !isClosed(model, record),
  );
  return climb < 0 ? peak : highest(sound.slice(climb));
}

function describePunching(peak: StepRecord, summit: StepRecord, evidence: string[]): Account {
  if (summit === peak) return { evidence };
  const second = `a second peak of ${summit.loadKn.toFixed(0)} kN at ${summit.deflectionMm.toFixed(1)} mm`;
  const cracking = `The highest load is the cracking load. The slab then punched from ${second}, as follows.`;
  return { residualKn: summit.loadKn, evidence: [cracking, ...evidence] };
}

function peakSigns(model: Model): PeakSigns {
  const concrete = slabConcrete(model);
  return findMaterial(concrete).peakSigns?.(concrete.properties) ?? USUAL_SIGNS;
}

function isBurst(model: Model, before: StepRecord, last: StepRecord): boolean {
  const { burst = Number.POSITIVE_INFINITY } = peakSigns(model);
  return before.thickeningMm >= WIDE_OPEN * model.slab.thickness && thickeningRate(before, last) >= burst;
}

function isMechanism(model: Model, sound: StepRecord[], last: StepRecord): boolean {
  const firstYield = sound.find((record) => record.yieldedFraction > 0 || record.yieldedAt);
  if (!firstYield) return false;
  const isDuctile = last.deflectionMm >= DUCTILITY * firstYield.deflectionMm;
  // Where the slab is held on one side, a yield line at the column or in the span frees it with most bars elastic.
  if (isDuctile && (isLopsided(model) || model.floor)) return true;
  // A curve also flattens on its way to punching, as the shear crack takes up the deflection.
  const opening = last.thickeningMm - firstYield.thickeningMm;
  const isPunching = opening > OPENING_RATE * (last.deflectionMm - firstYield.deflectionMm);
  return last.yieldedFraction >= MECHANISM && (isDuctile || !isPunching);
}

/** FRP does not yield, so `yieldedFraction` counts the bars that have ruptured. The first ends the slab. */
function findRupture(model: Model, sound: StepRecord[], peak: StepRecord): Failure | null {
  const last = sound[sound.length - 1];
  const isAtPeak = last === peak || last.step === peak.step + 1;
  if (model.reinforcement.type !== "frp" || last.yieldedFraction === 0 || !isAtPeak) return null;
  const evidence = [
    `At ${last.deflectionMm.toFixed(1)} mm ${percent(last.yieldedFraction)} of the tension bars ruptured.`,
  ];
  return { ...curvePoint(peak), mode: "flexure", location: null, side: sideOf(model, last.yieldedAt), evidence };
}

function ductilityEvidence(sound: StepRecord[], peak: StepRecord): string | null {
  const firstYield = sound.find((record) => record.yieldedFraction > 0);
  if (!firstYield || peak.yieldedFraction < WIDE_YIELD) return null;
  if (peak.deflectionMm < DUCTILITY * firstYield.deflectionMm) return null;
  return (
    `The bars first yielded at ${firstYield.deflectionMm.toFixed(1)} mm, and the slab went on to ` +
    `${peak.deflectionMm.toFixed(1)} mm before it punched.`
  );
}

/** What the end of the curve added to the load, if it is the plateau of a mechanism. */
function plateauGain(sound: StepRecord[], last: StepRecord): number | null {
  const from = (1 - PLATEAU_LENGTH) * last.deflectionMm;
  const next = sound.findIndex((record) => record.deflectionMm > from);
  if (next < 1) return null;
  const [before, after] = [sound[next - 1], sound[next]];
  const part = (from - before.deflectionMm) / (after.deflectionMm - before.deflectionMm);
  const startKn = before.loadKn + part * (after.loadKn - before.loadKn);
  const highestKn = Math.max(...sound.slice(next).map((record) => record.loadKn));
  const gain = highestKn / startKn - 1;
  // A collapse yields bars too, but leaves the plateau.
  if (gain > PLATEAU_GAIN || last.propped || last.loadKn < (1 - FINAL_FALL) * highestKn) return null;
  return Math.max(0, gain);
}

function describePlateau(peak: StepRecord, last: StepRecord, gain: number): Account {
  const bars = `${last.sagging ? "the bars at the compression face and " : ""}${percent(last.yieldedFraction)} of the tension bars`;
  const mechanism = `By ${last.deflectionMm.toFixed(1)} mm, ${bars} had yielded`;
  if (peak.yieldedFraction > 0 || peak.sagging) {
    const length = percent(PLATEAU_LENGTH);
    return { evidence: [`${mechanism}.`, `The last ${length} of the deflection added ${percent(gain)} to the load.`] };
  }
  return {
    residualKn: last.loadKn,
    evidence: [
      `The peak is the cracking load: at ${peak.deflectionMm.toFixed(1)} mm no bar had yielded.`,
      `${mechanism}, and they carried ${last.loadKn.toFixed(0)} kN, ${percent(1 - last.loadKn / peak.loadKn)} less.`,
    ],
  };
}

/** The split at a first limit point is narrow, so an older and wider crack elsewhere hides it from the thickening. */
function widestSplit(peak: StepRecord, since: StepRecord[], leastMm: number): number {
  const hasDipped = since.some((record) => record.loadKn <= (1 - LEAST_DIP) * peak.loadKn);
  const widest = Math.max(...since.map((record) => record.openingMm ?? 0));
  return hasDipped && widest >= leastMm ? widest : 0;
}

function punchingEvidence(model: Model, peak: StepRecord, since: StepRecord[], hasBurst: boolean): string[] | null {
  const { slab } = model;
  const signs = peakSigns(model);
  const last = since.at(-1) ?? peak;
  const fall = 1 - last.loadKn / peak.loadKn;
  const advance = last.deflectionMm - peak.deflectionMm;
  const widening = last.thickeningMm - peak.thickeningMm;
  const opening = Math.max(widening, widestSplit(peak, since, signs.split * slab.thickness));
  const isWideOpen = last.thickeningMm >= WIDE_OPEN * slab.thickness;
  const cannotRecover =
    advance >= signs.recovery * peak.deflectionMm ||
    (signs.isBrittleOutside && isOutside(model, last.openingDistanceMm));
  const isLost =
    (fall >= signs.fall || (fall > 0 && cannotRecover)) && last.thickeningMm >= signs.opening * slab.thickness;
  const isFinal = fall >= (signs.closedFall ?? FINAL_FALL) || isLost || hasBurst;
  const leastOpening = Math.max(OPENING_RATE * advance, LEAST_OPENING * slab.thickness);
  const opened = opening >= leastOpening;
  const crushed = fall >= FINAL_FALL && last.crushedFraction >= CRUSHED;
  // A collapse may shut the crack that caused it, as the column slides through.
  const wasOpen = fall >= Math.min(FINAL_FALL, signs.fall) && peak.thickeningMm >= WIDE_OPEN * slab.thickness;
  const isFlexuralCracking = isClosed(model, peak) && !isWideOpen;
  if (!isFinal || isFlexuralCracking || !(opened || wasOpen || crushed)) return null;
  return [
    hasBurst && fall < LEAST_DIP ? BURST : describeFall(last, fall, advance),
    `The shear crack's opening, measured as the slab's thickening, was ${describeOpening(peak)} at the peak, ` +
      `and ${describeOpening(last)} at the end.`,
    ...(opened && widening < leastOpening ? [`A new split opened by ${opening.toFixed(2)} mm within one step.`] : []),
    `At the peak ${percent(peak.crushedFraction)} of the concrete beside the column was crushing, ` +
      `and ${percent(peak.yieldedFraction)} of the tension bars had yielded.`,
    ...signs.remarks,
  ];
}

function describeFall(last: StepRecord, fall: number, advance: number): string {
  const lower = `${last.loadKn.toFixed(0)} kN, ${percent(fall)} below the peak`;
  if (last.propped) return `The slab collapsed; even stabilised, it came to rest only at ${lower}.`;
  if (fall >= LEAST_DIP) return `The load fell to ${lower}, in equilibrium.`;
  return `The load rose no further over the next ${advance.toFixed(2)} mm of deflection.`;
}

function describeOpening({ thickeningMm, thickeningDistanceMm }: StepRecord): string {
  return `${thickeningMm.toFixed(2)} mm (${Math.max(0, thickeningDistanceMm).toFixed(0)} mm from the column face)`;
}

/** Between the rails a crack outside the studs begins level with the last heads. */
function isOutside(model: Model, distanceMm = 0): boolean {
  const studs = model.shearReinforcement;
  return studs !== null && distanceMm > studs.first + (studs.rings - 1) * studs.spacing - headDiameter(model) / 2;
}

/** Studs hold a crack shut where they cross it, so the slab opens most beside the crack that governs. */
function locate(model: Model, opened: StepRecord): Failure["location"] {
  const studs = model.shearReinforcement;
  if (!studs) return null;
  if (isOutside(model, opened.thickeningDistanceMm) || isOutside(model, opened.openingDistanceMm)) return "outside";
  return opened.thickeningDistanceMm < studs.first && opened.crushedFraction >= CRUSHED ? "crushing" : "inside";
}
