// Packs the viewer and a run, or two, into one page.
import { containerChunks } from "../analyses/results/container.js";
import { fieldsFile, MESH_FILE, type RunSummary, SUMMARY_FILE } from "../analyses/results/format.js";
import { NodalMeans } from "../analyses/results/nodal.js";
import type { StepFields } from "../analyses/results/types.js";
import type { Mesh } from "../mesh/types.js";
import { deriveFrame } from "./data/frame.js";
import { packFrame } from "./data/packing.js";
import { collapseStep, openingStep, stepsByInterest } from "./data/run-text.js";
import { DOCUMENTS_FILE, OTHER_RUN } from "./data/served.js";
import { dataBlock, pageHtml } from "./html.js";
import { documentsOfRun } from "./page-documents.js";

export const DEFAULT_MAX_BYTES = 15e6;

/** A stored run, wherever it is kept. */
export interface RunReader {
  summary: RunSummary;
  mesh(): Promise<Mesh>;
  fields(step: number): Promise<StepFields>;
}

interface PageOptions {
  maxBytes?: number;
  signal?: AbortSignal;
  onProgress?(part: number): void;
}

async function block(file: string, chunks: Uint8Array[]): Promise<string> {
  const deflated = new Blob([Buffer.concat(chunks)]).stream().pipeThrough(new CompressionStream("deflate"));
  return dataBlock(file, Buffer.from(await new Response(deflated).arrayBuffer()));
}

const jsonBlock = (file: string, value: unknown): Promise<string> => block(file, [Buffer.from(JSON.stringify(value))]);

/** One run's blocks, in about `room` bytes. */
async function packRun(
  run: RunReader,
  prefix: string,
  all: RunSummary[],
  room: number,
  { signal, onProgress }: PageOptions,
) {
  const { summary } = run;
  const { storedSteps } = summary;
  const blocks = [await jsonBlock(prefix + DOCUMENTS_FILE, documentsOfRun(summary, all))];
  const steps: number[] = [];
  if (storedSteps.length > 0) {
    const mesh = await run.mesh();
    const nodal = new NodalMeans(mesh);
    blocks.push(await block(prefix + MESH_FILE, containerChunks("mesh", mesh)));
    // The summary that is written lists no more steps than this one; deflating may still cost it a few bytes.
    let bytes = [await jsonBlock(prefix + SUMMARY_FILE, summary), ...blocks].join("").length + 100;
    const essential = [openingStep(summary), collapseStep(summary)];
    for (const step of stepsByInterest(summary)) {
      signal?.throwIfAborted();
      const frame = deriveFrame(await run.fields(step), nodal);
      const packed = await block(
        prefix + fieldsFile(step),
        packFrame(frame, essential.includes(step) ? "fine" : "coarse"),
      );
      bytes += packed.length;
      if (bytes > room && !essential.includes(step)) break;
      blocks.push(packed);
      steps.push(step);
      onProgress?.((all.indexOf(summary) + steps.length / storedSteps.length) / all.length);
    }
  }
  steps.sort((a, b) => a - b);
  blocks.unshift(await jsonBlock(prefix + SUMMARY_FILE, { ...summary, storedSteps: steps }));
  return { blocks, kept: { steps, omittedSteps: storedSteps.filter((step) => !steps.includes(step)) } };
}

/** `kept` says of each run which steps have pictures. */
export async function reportPage(runs: RunReader[], options: PageOptions = {}) {
  const kind = runs.length > 1 ? "comparison" : "run";
  const summaries = runs.map(({ summary }) => summary);
  const room = ((options.maxBytes ?? DEFAULT_MAX_BYTES) - Buffer.byteLength(pageHtml(kind, []))) / runs.length;
  const packed = [];
  for (const [at, run] of runs.entries())
    packed.push(await packRun(run, at > 0 ? OTHER_RUN : "", summaries, room, options));
  const blocks = packed.flatMap((run) => run.blocks);
  return { html: pageHtml(kind, blocks), kept: packed.map(({ kept }) => kept) };
}
