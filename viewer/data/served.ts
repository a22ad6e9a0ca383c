// What Node makes for the page, beside a run's own files.
import type { Outcome } from "../../analyses/results/types.js";
import type { CheckResult } from "../../design/types.js";
import type { InputProblem } from "../../model/errors.js";
import type { Model } from "../../model/types.js";
import type { Mark } from "./marks.js";
import type { InputValue } from "./values.js";

export type PageKind = "run" | "comparison" | "model";

/** Every reply names its page's kind, so that a page can tell when its address has gone to another. */
export const KIND_HEADER = "X-Punchfe-Page";
/** The second run's files lie under this. */
export const OTHER_RUN = "compare/";
export const DOCUMENTS_FILE = "papers.json";
export const PREVIEW_FILE = "model.json";
/** Holds `true` while the model file differs from the last preview, which has then to be meshed. */
export const CHANGED_FILE = "changed.json";

/** What the app gives the page as `window.punchfeHost`, in place of a server. */
export interface PageHost {
  kind: PageKind;
  read(file: string): Promise<Uint8Array>;
  /** Resolves when there is something new to read. */
  changed(): Promise<void>;
}

/** The parts of a page that are written as documents. */
export interface PageDocuments {
  /** The calculation sheet's markup, with the model's words escaped; its style, and the printed page's heads. */
  sheet: string;
  style: string;
  inputs: [label: string, text: string][];
  values: InputValue[];
  /** Of a run: its methods and parameters, and the same as Markdown. */
  methods?: { rows: [label: string, text: string][]; markdown: string };
  date: string;
}

/** A problem, with the line of the file that it lies in. */
export type ShownProblem = InputProblem & { text?: string };

/** A model file as it now stands. */
export interface Preview {
  file: string;
  problems: ShownProblem[];
  /** Of the last save that could be read; it is `stale` if a later one could not. */
  shown: {
    model: Model;
    checks: CheckResult;
    papers: PageDocuments;
    stale: boolean;
    /** Null if it could not be meshed. `id` changes with the mesh. */
    mesh: { id: string; counts: Outcome["mesh"]; loads: Mark[] } | null;
  } | null;
}
