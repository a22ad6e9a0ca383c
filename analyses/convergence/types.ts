// What a convergence study gives, and convergence.json holds.
import type { StudyCase } from "../study/result.js";

export const CONVERGENCE_FILE = "convergence.json";

export interface ConvergenceCase extends Pick<StudyCase, "name" | "status" | "message" | "nodes" | "folder"> {
  /** What it refines. The three meshes come first, from coarse to fine. */
  varies: "mesh" | "step" | "tolerance";
  /** Null if it found no failure. */
  loadKn: number | null;
  inputHash: string;
}

export interface ConvergenceResult {
  formatVersion: 1;
  version: string;
  name: string;
  /** Whether every case has a load, and the uncertainty is at most 10 %. */
  converged: boolean;
  /** On the finest mesh. Null, as are the next two, if a case has no load. */
  loadKn: number | null;
  /** A fraction of the load, either way. */
  uncertainty: number | null;
  /** The fractions whose squares add up to its square. */
  parts: Record<ConvergenceCase["varies"], number> | null;
  message: string;
  cases: ConvergenceCase[];
}
