// Runs in the browser's database. Each has a record, and the files that it would have in a folder.
import { createStore, del, get, promisifyRequest, set, update, values } from "idb-keyval";
import { parseSummary, type RunSummary, SUMMARY_FILE } from "../analyses/results/format.js";
import type { ModelFile } from "./editing/model-text.js";

export interface Swept {
  /** The number of the sweep's first run. */
  first: number;
  key: string;
  value: string;
}

export interface RunRecord {
  formatVersion: 1;
  /** Counts from 1, and is not given twice. */
  id: number;
  /** As it was when the run began. */
  file: ModelFile;
  startedAt: number;
  swept?: Swept;
}

const records = createStore("punchfe-runs", "records");
const files = createStore("punchfe-files", "files");

export async function nextRunId(): Promise<number> {
  let id = 0;
  await update<number>("last run", (last = 0) => (id = last + 1), files);
  return id;
}

export const storeRecord = (record: RunRecord): Promise<void> => set(record.id, record, records);

export const storedRecords = async (): Promise<RunRecord[]> =>
  (await values<RunRecord>(records)).filter(({ formatVersion }) => formatVersion === 1);

export const storeFile = (id: number, file: string, bytes: Uint8Array): Promise<void> => set([id, file], bytes, files);

export async function storedFile(id: number, file: string): Promise<Uint8Array> {
  const bytes = await get<Uint8Array>([id, file], files);
  if (!bytes) throw new Error(`Run ${id} is no longer whole in this browser's storage: ${file} is missing.`);
  return bytes;
}

/** Unless the caller is solving it, a run that is stored as running was broken off with its page. */
export async function storedSummary(id: number, isSolving = false): Promise<RunSummary> {
  const summary = parseSummary(new TextDecoder().decode(await storedFile(id, SUMMARY_FILE)));
  if (isSolving || summary.status !== "running") return summary;
  return { ...summary, status: "interrupted", message: "The page was left before the run reached failure." };
}

export async function deleteRun(id: number): Promise<void> {
  await del(id, records);
  await files("readwrite", (store) => {
    store.delete(IDBKeyRange.bound([id], [id + 1], false, true));
    return promisifyRequest(store.transaction);
  });
}
