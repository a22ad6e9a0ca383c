// Keeps the summary of a run up to date as the engine reports, and hands it to a writer if there is one.

import { checkResolved } from "../../design/check.js";
import type { Mesh } from "../../mesh/types.js";
import type { Model } from "../../model/types.js";
import type { StepEvent } from "../engine-types.js";
import { VERSION } from "../version.js";
import { countMesh } from "./counts.js";
import { FORMAT_VERSION, type RunSummary } from "./format.js";
import { inputHash } from "./identity.js";
import { inputWarnings } from "./ignored.js";
import { withLevelFour } from "./level-four.js";
import { SOLVER_REVISION, warnOfOtherSolver } from "./revision.js";
import type { StoredCheckpoint } from "./run-files.js";
import type { Outcome } from "./types.js";
import { usedInputs } from "./used.js";
import type { RunWriter } from "./writer.js";

export type Heading = Pick<RunSummary, "model" | "elastic" | "inputHash" | "checks" | "solverRevision">;

/** Where a run is kept: a folder, or a browser's storage. */
export type RunStore = Pick<
  RunWriter,
  "begin" | "writeMesh" | "writeFields" | "writeCheckpoint" | "writeSummary" | "finish"
>;

/** Checkpoints are large, so some are passed over to keep their writing within this part of the run's time. */
const CHECKPOINT_TIME_SHARE = 0.02;

export function headingOf(model: Model, elastic: boolean): Heading {
  const checks = checkResolved(model);
  return { model, elastic, inputHash: inputHash(model, elastic), checks, solverRevision: SOLVER_REVISION };
}

function emptySummary({ model, elastic, inputHash, checks, solverRevision }: Heading): RunSummary {
  return {
    formatVersion: FORMAT_VERSION,
    version: VERSION,
    solverRevision,
    name: model.name,
    status: "running",
    message: "The run has not ended.",
    failure: null,
    firstCrack: null,
    firstYield: null,
    warnings: model.warnings,
    trust: null,
    mesh: { nodes: 0, elements: 0, bricks: 0, cables: 0, shells: 0, equations: 0 },
    solver: null,
    seconds: {},
    shearhead: null,
    studs: [],
    profiles: [],
    curve: [],
    storedSteps: [],
    elastic,
    inputHash,
    model,
    used: usedInputs(model, elastic),
    checks,
  };
}

export class Recorder {
  readonly model: Model;
  private readonly summary: RunSummary;
  private nextCheckpointAt = 0;
  private writingMs = 0;

  constructor(
    heading: Heading,
    private readonly writer: RunStore | null,
    readonly storesFields: boolean,
    warnings: string[] = [],
  ) {
    this.model = heading.model;
    this.summary = emptySummary(heading);
    this.summary.warnings = [...inputWarnings(this.model, heading.elastic), ...warnings];
  }

  start(resumeFrom: StoredCheckpoint | null): void {
    this.setCurve(resumeFrom?.curve ?? []);
    this.writer?.begin(this.summary);
  }

  addMesh(mesh: Mesh): void {
    const began = performance.now();
    this.summary.mesh = countMesh(mesh);
    if (this.storesFields) this.writer?.writeMesh(mesh);
    this.writingMs += performance.now() - began;
  }

  addStep({ record, fields, checkpoint }: StepEvent): void {
    const began = performance.now();
    if (fields) this.writer?.writeFields(record.step, fields);
    this.setCurve([...this.summary.curve, record]);
    const { inputHash, curve } = this.summary;
    const checkpointAt = performance.now();
    if (checkpoint && checkpointAt >= this.nextCheckpointAt) {
      this.writer?.writeCheckpoint({ inputHash, fields: this.storesFields, curve, engine: checkpoint });
      this.nextCheckpointAt = checkpointAt + (performance.now() - checkpointAt) / CHECKPOINT_TIME_SHARE;
    }
    this.writer?.writeSummary(this.summary);
    this.writingMs += performance.now() - began;
  }

  finish(outcome: Outcome): RunSummary {
    this.setCurve(outcome.curve);
    const { model, elastic } = this.summary;
    const ended = warnOfOtherSolver({
      ...this.summary,
      ...outcome,
      used: usedInputs({ ...model, solver: { ...model.solver, step: outcome.solver.stepMm } }, elastic),
      seconds: { ...outcome.seconds, writing: this.writingMs / 1000 },
      warnings: [...new Set([...this.summary.warnings, ...outcome.warnings])],
    });
    const summary = withLevelFour(ended);
    this.writer?.finish(summary);
    return summary;
  }

  breakOff(status: "interrupted" | "error", message: string): void {
    try {
      this.writer?.writeSummary({ ...this.summary, status, message });
    } catch {
      // The disk may be why the run ended. The last summary stays, and the first error is the one to report.
    }
  }

  private setCurve(curve: RunSummary["curve"]): void {
    this.summary.curve = curve;
    this.summary.storedSteps = this.storesFields ? curve.map(({ step }) => step) : [];
  }
}
