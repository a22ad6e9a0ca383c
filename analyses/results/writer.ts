// Writes a run into its folder as the steps arrive. The summary is written last, so it names only what is there.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Mesh } from "../../mesh/types.js";
import { removeFile, writeAtomically } from "./atomic.js";
import { containerChunks } from "./container.js";
import { CURVE_FILE, curveCsv, fieldsFile, MESH_FILE, type RunSummary, SUMMARY_FILE, stepName } from "./format.js";
import type { Lock } from "./lock.js";
import { type ParaviewPart, paraviewParts } from "./paraview.js";
import {
  CHECKPOINT_FILE,
  COLLECTION_FILE,
  clearRun,
  REPORT_FILE,
  STEP_FOLDERS,
  type StoredCheckpoint,
} from "./run-files.js";
import type { StepFields } from "./types.js";
import { pvdText, vtuChunks } from "./vtu.js";

/** A running summary is rewritten at every step, and indenting would triple its size. */
const summaryText = (summary: RunSummary): string =>
  `${JSON.stringify(summary, null, summary.status === "running" ? 0 : 2)}\n`;

const vtuFile = (step: number, part: ParaviewPart): string => `vtu/${stepName(step)}-${part.name}.vtu`;

export class RunWriter {
  private parts: ParaviewPart[] = [];

  constructor(
    private readonly folder: string,
    private readonly lock: Lock,
  ) {}

  /** Starts afresh or, if the summary has steps, goes on after them. */
  begin(summary: RunSummary): void {
    this.writeSummary(summary);
    clearRun(this.folder, summary.curve.length);
  }

  writeMesh(mesh: Mesh): void {
    this.write(MESH_FILE, containerChunks("mesh", mesh));
    for (const name of STEP_FOLDERS) mkdirSync(join(this.folder, name), { recursive: true });
    this.parts = paraviewParts(mesh);
  }

  writeFields(step: number, fields: StepFields): void {
    this.write(fieldsFile(step), containerChunks("fields", fields));
    for (const part of this.parts) this.write(vtuFile(step, part), vtuChunks(part.grid, part.data(fields)));
  }

  writeCheckpoint(checkpoint: StoredCheckpoint): void {
    this.write(CHECKPOINT_FILE, containerChunks("checkpoint", checkpoint));
  }

  writeSummary(summary: RunSummary): void {
    if (this.parts.length > 0) {
      const files = summary.storedSteps.flatMap((time) =>
        this.parts.map((part, index) => ({ time, part: index, name: part.name, file: vtuFile(time, part) })),
      );
      this.write(COLLECTION_FILE, pvdText(files));
    }
    // A folder is known as a run's by its summary, so the first one comes before any other file.
    if (summary.curve.length > 0) this.write(CURVE_FILE, curveCsv(summary.curve, summary.model.gauges));
    this.write(SUMMARY_FILE, summaryText(summary), summary.status !== "running");
  }

  /** Writes the summary of a run that has ended, and removes what only a running one needs. */
  finish(summary: RunSummary): void {
    this.writeSummary(summary);
    removeFile(join(this.folder, CHECKPOINT_FILE));
  }

  /** Replaces the summary of a run that has ended, and removes the report made from the old one. */
  restate(summary: RunSummary): void {
    this.write(SUMMARY_FILE, summaryText(summary), true);
    removeFile(join(this.folder, REPORT_FILE));
  }

  private write(name: string, content: string | Uint8Array[], durable = false): void {
    this.lock.confirm();
    writeAtomically(join(this.folder, name), content, durable);
  }
}
