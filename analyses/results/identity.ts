// Whether a stored run is the run of a given input.
import { createHash } from "node:crypto";
import { unlessRefused } from "../../model/errors.js";
import { isRecord } from "../../model/fields.js";
import { settled } from "../../model/numbers.js";
import { resolveModel } from "../../model/resolve.js";
import type { Model } from "../../model/types.js";
import { asResolvedBy, withStructureOf } from "./earlier-defaults.js";
import type { RunSummary } from "./format.js";
import { SOLVER_REVISION } from "./revision.js";
import { UNREAD } from "./used.js";

function canonical(_key: string, value: unknown): unknown {
  if (typeof value === "number") return settled(value);
  return isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

/** A key that a later release adds changes no hash while it is null or an empty list. */
function stated(value: unknown): unknown {
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).filter(([, inner]) => (Array.isArray(inner) ? inner.length : inner != null));
  return Object.fromEntries(entries.map(([key, inner]) => [key, stated(inner)]));
}

/** Equal for inputs that this revision of the solver gives equal results for. */
export function inputHash(model: Model, elastic: boolean): string {
  const analysed = Object.fromEntries(Object.entries(model).filter(([key]) => !UNREAD.includes(key)));
  const text = JSON.stringify({ revision: SOLVER_REVISION, elastic, model: stated(analysed) }, canonical);
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/** What a stored run analysed, with the keys that have been added since; null if that is no valid model now. */
function analysedModel({ model }: RunSummary): Model | null {
  // Earlier runs had straight bars at a free edge, and ignored a position or a moment under `design`.
  const reinforcement = { edges: { ends: "straight" }, ...model.reinforcement };
  return unlessRefused(() => resolveModel({ ...model, reinforcement, design: undefined }));
}

/** Older summaries do not say. An elastic run that was broken off has no step, and nothing to lose. */
const isElastic = ({ elastic, status }: RunSummary): boolean => elastic ?? status === "elastic";

/** The model with the defaults that the stored run was given, or null if that run is of another input. */
export function modelOfRun(stored: RunSummary | null, model: Model, elastic: boolean): Model | null {
  if (stored === null || isElastic(stored) !== elastic) return null;
  if (stored.inputHash === inputHash(model, elastic)) return model;
  const analysed = analysedModel(stored);
  if (analysed === null) return null;
  const revision = stored.solverRevision;
  const readings = [model, asResolvedBy(revision, model)].map((reading) => withStructureOf(revision, reading));
  const hash = inputHash(withStructureOf(revision, analysed), elastic);
  return readings.find((reading) => inputHash(reading, elastic) === hash) ?? null;
}
