// Where the page gets its runs or its model from: the server, the app, or the blocks that a report carries.
import { unzlibSync } from "fflate";
import {
  decodeFields,
  decodeMesh,
  fieldsFile,
  MESH_FILE,
  parseSummary,
  type RunSummary,
  SUMMARY_FILE,
} from "../../analyses/results/format.js";
import { NodalMeans } from "../../analyses/results/nodal.js";
import { warnOfOtherSolver } from "../../analyses/results/revision.js";
import type { Mesh } from "../../mesh/types.js";
import { deriveFrame, type Frame } from "../data/frame.js";
import { unpackFrame } from "../data/packing.js";
import {
  CHANGED_FILE,
  DOCUMENTS_FILE,
  KIND_HEADER,
  OTHER_RUN,
  type PageDocuments,
  type PageHost,
  type PageKind,
  PREVIEW_FILE,
  type Preview,
} from "../data/served.js";

export interface RunSource {
  /** Whether the run may change. */
  live: boolean;
  /** The same object for as long as the run has not changed. */
  summary(): Promise<RunSummary>;
  documents(): Promise<PageDocuments>;
  mesh(): Promise<Mesh>;
  frame(step: number): Promise<Frame>;
}

export class ConnectionLost extends Error {}

type Read = (file: string) => Promise<Uint8Array>;

/** Gives the same object for as long as the file's text is the same. */
function watched<Value>(read: Read, file: string, parse: (text: string) => Value): () => Promise<Value> {
  let known: { text: string; value: Value } | undefined;
  return async () => {
    const text = new TextDecoder().decode(await read(file));
    if (text !== known?.text) known = { text, value: parse(text) };
    return known.value;
  };
}

function runSource(live: boolean, prefix: string): RunSource {
  const read: Read = (file) => (live ? fetchFile : embeddedFile)(prefix + file);
  let loaded: { mesh: Mesh; nodal: NodalMeans } | undefined;
  const load = async () => {
    const mesh = loaded?.mesh ?? decodeMesh(await read(MESH_FILE));
    loaded ??= { mesh, nodal: new NodalMeans(mesh) };
    return loaded;
  };
  return {
    live,
    summary: watched(read, SUMMARY_FILE, (text) => warnOfOtherSolver(parseSummary(text))),
    documents: watched<PageDocuments>(read, DOCUMENTS_FILE, JSON.parse),
    mesh: async () => (await load()).mesh,
    async frame(step) {
      const [{ mesh, nodal }, bytes] = await Promise.all([load(), read(fieldsFile(step))]);
      const frame = live ? deriveFrame(decodeFields(bytes, fieldsFile(step)), nodal) : unpackFrame(bytes);
      if (frame.crackWidth.length === 8 * mesh.bricks.part.length) return frame;
      throw new Error(`The fields of step ${step} do not belong to this run's mesh.`);
    },
  };
}

async function fetchFile(file: string): Promise<Uint8Array> {
  if (host) return host.read(file);
  const lost = (): never => {
    throw new ConnectionLost("The connection to punchfe view is lost. Start it again, and this page will go on.");
  };
  const response = await fetch(file).catch(lost);
  if (![pageKind, null].includes(response.headers.get(KIND_HEADER) as PageKind | null)) location.reload();
  if (!response.ok) throw new Error(await response.text());
  return new Uint8Array(await response.arrayBuffer().catch(lost));
}

async function embeddedFile(file: string): Promise<Uint8Array> {
  const block = document.querySelector<HTMLElement>(`script[data-file="${file}"]`);
  const text = block?.textContent ?? "";
  if (text.length !== Number(block?.dataset.length)) {
    throw new Error(`This report is truncated: ${file} is not all in it. Write it again with punchfe report.`);
  }
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return unzlibSync(bytes);
}

export const host: PageHost | undefined = Reflect.get(window, "punchfeHost");
export const pageKind = host?.kind ?? (document.documentElement.dataset.kind as PageKind);
export const isLive = host !== undefined || document.documentElement.dataset.source === "server";

export const runSources = (): RunSource[] =>
  (pageKind === "comparison" ? ["", OTHER_RUN] : [""]).map((prefix) => runSource(isLive, prefix));

export const modelSource = {
  /** The app is read only when it has a change. */
  hasChanged: host ? async () => true : watched<boolean>(fetchFile, CHANGED_FILE, JSON.parse),
  preview: watched<Preview>(fetchFile, PREVIEW_FILE, JSON.parse),
  mesh: async (): Promise<Mesh> => decodeMesh(await fetchFile(MESH_FILE)),
};
