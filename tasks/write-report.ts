// Writes a run, or two side by side, as one HTML file that needs nothing else.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { withConvergence } from "../analyses/convergence/quote.js";
import { writeAtomically } from "../analyses/results/atomic.js";
import { fieldsFile } from "../analyses/results/format.js";
import { readFields, readMesh } from "../analyses/results/read.js";
import { checkArgument, checkOptions } from "../model/arguments.js";
import { InputError } from "../model/errors.js";
import { DEFAULT_MAX_BYTES, type RunReader, reportPage } from "../viewer/report-page.js";
import { refuseStrayFile, runsOf, summaryOf } from "./view/run-files.js";

export interface ReportOptions {
  /** report.html in the run's folder unless given. */
  out?: string;
  /** The folder of a second run, to show beside the first. `out` is then ./comparison.html unless given. */
  compare?: string;
  /** Pictures of steps are left out to stay under this size; 15 MB unless given. That of failure always stays. */
  maxBytes?: number;
  signal?: AbortSignal;
  /** The part of the steps that is done, 0 to 1. */
  onProgress?(part: number): void;
}

export interface Report {
  file: string;
  bytes: number;
  /** The steps that the report has pictures of, and the stored steps that did not fit. */
  steps: number[];
  omittedSteps: number[];
  /** The same of the second run, if there is one. */
  compared?: Pick<Report, "steps" | "omittedSteps">;
}

/** Names that promise another kind of file. */
const NOT_HTML =
  /^\.(pdf|docx?|odt|rtf|xlsx?|ods|pptx?|csv|tsv|json|ya?ml|xml|txt|md|tex|png|jpe?g|gif|svg|e?ps|zip|vtu|pvd|bin)$/i;

function refuseToOverwrite(file: string): void {
  const refuse = (cause: string) => new InputError({ file, field: "", cause });
  if (NOT_HTML.test(extname(file))) {
    throw refuse(
      "the report is an HTML page: give a name that ends in .html. For a PDF, open that in a browser and print it to PDF",
    );
  }
  if (!existsSync(dirname(file))) throw refuse("cannot be written: its folder does not exist");
  if (!existsSync(file)) return;
  if (!statSync(file).isFile()) throw refuse("is not a file; give the report's file name");
  if (!readFileSync(file).subarray(0, 2000).includes('<meta name="generator" content="punchfe">')) {
    throw refuse("exists and is not a punchfe report; move it, or write the report elsewhere");
  }
}

/** Writes the viewer and the run in `folder` as one offline HTML file. It replaces an earlier report, and nothing else. */
export async function writeReport(folder: string, options: ReportOptions = {}): Promise<Report> {
  checkArgument("folder", folder, "path");
  checkOptions(options, { out: "path", compare: "path", maxBytes: "number", signal: "signal", onProgress: "callback" });
  const { compare, maxBytes = DEFAULT_MAX_BYTES, signal } = options;
  const file = options.out ?? (compare === undefined ? join(folder, "report.html") : "comparison.html");
  if (!(maxBytes > 0)) throw new InputError({ field: "maxBytes", cause: `must be above 0, not ${maxBytes}` });
  const runs = runsOf(folder, compare);
  const summaries = runs.map((run) => withConvergence(summaryOf(run), run.folder));
  refuseToOverwrite(file);
  const readers = runs.map(
    ({ folder: from }, at): RunReader => ({
      summary: summaries[at],
      mesh: async () => readMesh(from),
      async fields(step) {
        refuseStrayFile(from, fieldsFile(step));
        return readFields(from, step);
      },
    }),
  );
  const { html, kept } = await reportPage(readers, { ...options, maxBytes });
  signal?.throwIfAborted();
  writeAtomically(file, html);
  return { file, bytes: Buffer.byteLength(html), ...kept[0], ...(kept[1] && { compared: kept[1] }) };
}
