// What was seen of a failure, a sentence each.
import type { StepRecord } from "../results/types.js";
import type { History, Mechanism } from "./mode.js";
import { hasYielded, lastStretch } from "./stop.js";

const percent = (part: number): string => `${(100 * part).toFixed(part < 0.095 ? 1 : 0)} %`;
const mm = ({ deflectionMm }: StepRecord): string => `${deflectionMm.toFixed(1)} mm`;

export function evidenceOf(history: History, mechanism: Mechanism, residualKn: number | undefined): string[] {
  const { steps, peak } = history;
  const last = steps[steps.length - 1];
  const cracking =
    residualKn === undefined
      ? []
      : [
          `The peak is the cracking load: at ${mm(peak)} no bar had yielded. ` +
            `Afterwards the slab carried at most ${residualKn.toFixed(0)} kN, ${percent(1 - residualKn / peak.loadKn)} less.`,
        ];
  if (mechanism === "rupture")
    return [`By ${mm(last)}, ${percent(last.yieldedFraction)} of the tension bars had ruptured.`];
  if (mechanism === "yield lines") {
    const bars = `${last.sagging ? "the bars at the compression face and " : ""}${percent(last.yieldedFraction)}`;
    return [...cracking, `By ${mm(last)}, ${bars} of the tension bars had yielded.`, describeEnd(history)];
  }
  const firstYield = steps.find(hasYielded);
  return [
    ...cracking,
    ...(mechanism === "ductile" && firstYield
      ? [`The bars first yielded at ${mm(firstYield)}, and the slab went on to ${mm(peak)} before it punched.`]
      : []),
    describeEnd(history),
    `The shear crack's opening, measured as the slab's thickening, was ${describeOpening(peak)} at the peak` +
      (last === peak ? "." : `, and ${describeOpening(last)} at the end.`),
    `At the peak ${percent(peak.crushedFraction)} of the concrete beside the column was crushing, ` +
      `and ${percent(peak.yieldedFraction)} of the tension bars had yielded.`,
  ];
}

function describeEnd({ steps, peak, reason }: History): string {
  const last = steps[steps.length - 1];
  const fell = `The load fell to ${last.loadKn.toFixed(0)} kN, ${percent(1 - last.loadKn / peak.loadKn)} below the peak`;
  if (reason === "lost") return `${fell}.`;
  if (reason === "first-loss")
    return `${fell}. This is the first limit point, as solver.stopAt asks; the slab may regain it.`;
  if (reason === "opened") {
    return last === peak
      ? "The load was still rising when the slab had opened wide."
      : `${fell}, as the slab opened wide.`;
  }
  const gain = Math.max(0, last.loadKn / lastStretch(steps, steps.length - 1).startKn - 1);
  return `The last quarter of the deflection added ${percent(gain)} to the load.`;
}

function describeOpening({ thickeningMm, thickeningDistanceMm }: StepRecord): string {
  return `${thickeningMm.toFixed(2)} mm (${Math.max(0, thickeningDistanceMm).toFixed(0)} mm from the column face)`;
}
