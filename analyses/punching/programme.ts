// What happens to a slab, in order: the forces that its column passes through, and the parts that are added on the way.
import { rounded } from "../../model/numbers.js";
import { type AddedPart, addableParts } from "../../model/strengthening.js";
import type { Model } from "../../model/types.js";
import type { StageResult, StepRecord } from "../results/types.js";

export interface Phase extends Pick<StageResult, "kind" | "title" | "installs"> {
  /** By how much it raises or lowers the column's force; without that it goes on until the slab fails. */
  changeKn?: number;
}

/** Forces that differ by less are the same, kN. */
const SAME_FORCE = 1e-3;

/** Whether the legs are held at their prestress for a stage before they are locked. Cast legs shorten with the slab. */
function areLegsTightened({ shearReinforcement: legs }: Model): boolean {
  return !!legs && legs.prestress > 0 && (legs.type === "bolts" || legs.installedAt !== undefined);
}

export function isPrestressed({ tendons, slab }: Model): boolean {
  return tendons !== undefined || (slab.inPlane?.stress.some((stress) => stress !== 0) ?? false);
}

/** Props can take a floor's weight off its column. A specimen stands on it. */
const leastForce = ({ floor }: Model, weightKn: number): number => (floor ? 0 : weightKn);

export function programmeOf(model: Model, weightKn: number): Phase[] {
  const { load, shearReinforcement: legs } = model;
  const title = isPrestressed(model) ? "Self-weight and prestress" : "Self-weight";
  const phases: Phase[] = [{ kind: "weight", title, installs: [] }];
  const ready: AddedPart[] = areLegsTightened(model) && legs?.installedAt === undefined ? ["shearReinforcement"] : [];
  const begin = (phase: Omit<Phase, "installs">): void => void phases.push({ ...phase, installs: ready.splice(0) });
  let force = weightKn;
  const moveTo = (wanted: number): void => {
    const target = Math.max(wanted, leastForce(model, weightKn));
    const changeKn = Math.abs(target - force);
    if (changeKn < SAME_FORCE) return;
    const [kind, verb] = target > force ? (["loading", "Loading"] as const) : (["unloading", "Unloading"] as const);
    begin({ kind, title: `${verb} to ${rounded(target)} kN`, changeKn });
    force = target;
  };

  const parts = addableParts(model);
  for (const at of new Set(parts.flatMap(([, part]) => part.installedAt ?? []).sort((a, b) => a - b))) {
    const due = parts.filter(([, part]) => part.installedAt === at);
    const earlier = Math.max(...due.map(([, part]) => part.unloadedFrom ?? 0));
    if (earlier > force) moveTo(earlier);
    moveTo(at);
    const fields = due.map(([field]) => field);
    const isTightened = (field: AddedPart): boolean => field === "shearReinforcement" && areLegsTightened(model);
    ready.push(...fields.filter((field) => !isTightened(field)));
    if (!fields.some(isTightened)) continue;
    begin({ kind: "tightening", title: `Tightening to ${rounded(legs?.prestress ?? 0)} MPa` });
    ready.push("shearReinforcement");
  }
  if (load.gravity === undefined) begin({ kind: "loading", title: "Loading to failure" });
  else {
    moveTo(load.gravity);
    begin({ kind: "drift", title: `Drift under ${rounded(force)} kN` });
  }
  return phases;
}

/** Whether there is more to tell than self-weight and loading to failure. */
export const isStaged = (model: Model, phases: Phase[]): boolean =>
  phases.length > 2 || phases[1].kind === "drift" || phases[1].installs.length > 0 || isPrestressed(model);

/** The column's force, from the load of each stage so far, in the unit of `weight` and of those loads. */
export function columnForce(phases: Phase[], loads: number[], weight: number): number {
  const perLoad = { weight, loading: 1, unloading: -1, tightening: 0, drift: 0 };
  return loads.reduce((sum, load, stage) => sum + load * perLoad[phases[stage].kind], 0);
}

/** The curve for the failure rule, to which unloading would be a loss: it passes over steps out of equilibrium. */
export function sinceUnloading(phases: Phase[], curve: StepRecord[]): StepRecord[] {
  const first = curve.findLastIndex(({ stage = 0 }) => phases[stage].kind === "unloading");
  return curve.map((record) => (record.step < first ? { ...record, converged: false } : record));
}

/** The stages that the run reached. */
export function describeStages(phases: Phase[], curve: StepRecord[]): StageResult[] {
  return phases.flatMap(({ kind, title, installs }, stage) => {
    const steps = curve.filter((record) => record.stage === stage).map(({ step }) => step);
    return steps.length > 0 ? { kind, title, installs, firstStep: steps[0], lastStep: steps[steps.length - 1] } : [];
  });
}

/** Where the run did not go as the model asks. `reached` is the failure, or the last step of a run that found none. */
export function programmeWarnings(model: Model, phases: Phase[], weightKn: number, reached?: StepRecord): string[] {
  const asked = [
    ...addableParts(model).map(([field, part]) => [`${field}.installedAt`, part.installedAt] as const),
    ["load.gravity", model.load.gravity] as const,
  ];
  const raised = asked.flatMap(([field, force = 0]) =>
    force > 0 && force < leastForce(model, weightKn)
      ? `${field}: the slab's own weight is more, so ${rounded(weightKn)} kN was taken.`
      : [],
  );
  const later = reached?.stage === undefined ? [] : phases.slice(reached.stage + 1);
  const missed = [
    ...later.flatMap(({ installs }) => installs.map((field) => `${field} was added`)),
    ...(later.some(({ kind }) => kind === "drift") ? ["the storey swayed"] : []),
  ];
  const carried = Math.max(0, ...addableParts(model).map(([, part]) => part.unloadedFrom ?? 0));
  const isWeakened = reached && later.length === 0 && reached.driftRatio === undefined && reached.loadKn < carried;
  return [
    ...raised,
    ...(isWeakened
      ? [`On reloading the slab stayed below the ${rounded(carried)} kN that it had carried before.`]
      : []),
    ...missed.map((event) => `This load was reached before ${event}, and owes nothing to that.`),
  ];
}
