import type { Mesh } from "../../mesh/types.js";
import type { InputProblem } from "../../model/errors.js";
import type { Model } from "../../model/types.js";
import type { PoolLink } from "../../solver/worker-pool.js";
import type { EngineOptions, StepEvent } from "../engine-types.js";
import type { Outcome } from "../results/types.js";

/** What each worker is given. */
export interface Assignment {
  link: PoolLink;
  /** For the leader's reports. It closes when its worker dies. */
  reports: MessagePort;
  /** One shared number: 1 from when a step is reported until the caller's thread has dealt with it. */
  stepPending: Int32Array;
  model: Model;
  /** The module that holds the model's law, if one does. */
  law: string | undefined;
  options: Pick<EngineOptions, "elastic" | "fields" | "checkpoints" | "resumeFrom">;
}

/** What the platform gives the engine. */
export interface Threads {
  /** Gives one thread its assignment and its ports. Rejects if that thread dies. */
  assign(assignment: Assignment): Promise<unknown>;
  destroy(): Promise<void>;
}

export type Report =
  { mesh: Mesh } | { step: StepEvent } | { outcome: Outcome } | { problems: InputProblem[] } | { error: Error };
