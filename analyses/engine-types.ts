// The contract between the solving threads and whatever stores or shows their steps.
import type { Mesh } from "../mesh/types.js";
import type { StepFields, StepRecord } from "./results/types.js";

/** All that is needed to carry a run on with the result it would have had. Opaque outside the engine. */
export interface Checkpoint {
  /** Plain JSON. */
  state: unknown;
  arrays: Record<string, Float64Array>;
}

export interface StepEvent {
  record: StepRecord;
  /** Null unless `fields` was asked for. */
  fields: StepFields | null;
  /** Given at some steps, if `checkpoints` was asked for. A resumed run goes on after that step. */
  checkpoint: Checkpoint | null;
  /** A guess at the part of the run that is done, 0 to 1. */
  progress: number;
}

export interface EngineOptions {
  threads: number;
  /** One linear step under a fixed load, with no self-weight. */
  elastic: boolean;
  fields: boolean;
  checkpoints: boolean;
  resumeFrom: Checkpoint | null;
  signal?: AbortSignal;
  /** Called in order on the calling thread while the workers go on. What they throw ends the run. */
  onMesh?(mesh: Mesh): void;
  onStep?(event: StepEvent): void;
}

/** The load of an elastic run on the whole slab. It is shared out as given forces, whatever the model's control. */
export const ELASTIC_LOAD_KN = 100;
