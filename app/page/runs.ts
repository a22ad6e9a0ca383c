// The runs that this browser keeps, and the one that is being solved.
import { proxy } from "comlink";
import type { RunSummary } from "../../analyses/results/format.js";
import type { ModelFile } from "../editing/model-text.js";
import { deleteRun, nextRunId, type RunRecord, storedRecords, storedSummary, storeRecord } from "../storage.js";
import type { Progress } from "../worker/run.js";
import { backendWorker } from "./backend.js";
import { THREADS } from "./isolation.js";
import { redraw, showOutput } from "./ui.js";

/** Drawing every step would take the processor from the solver. */
const PICTURE_MS = 500;

export interface Run extends RunRecord {
  summary: RunSummary;
}

interface Solving {
  /** Null until the first run has begun. */
  id: number | null;
  progress: Progress | null;
  done: number;
  count: number;
  isStopping: boolean;
}

class Runs {
  /** The latest first. */
  all: Run[] = [];
  /** One run, or two to compare. */
  shown: number[] = [];
  solving: Solving | null = null;
  private readonly worker = backendWorker();

  find(id: number): Run | undefined {
    return this.all.find((run) => run.id === id);
  }

  /** A run whose files the browser has dropped is passed over. */
  async load(): Promise<void> {
    const records = await storedRecords();
    const read = await Promise.allSettled(
      records.map(async (record) => ({ ...record, summary: await storedSummary(record.id) })),
    );
    this.all = read.flatMap((result) => (result.status === "fulfilled" ? result.value : [])).reverse();
    this.shown = this.all.slice(0, 1).map(({ id }) => id);
  }

  show(ids: number[]): void {
    this.shown = ids;
    showOutput("Result");
  }

  async delete(id: number): Promise<void> {
    await deleteRun(id);
    this.all = this.all.filter((run) => run.id !== id);
    if (this.shown.includes(id)) this.shown = this.all.slice(0, 1).map((run) => run.id);
  }

  /** Solves the models in turn. `prepare` gives them, and throws if one cannot be run. */
  async solve(prepare: () => Promise<{ file: ModelFile; value?: string }[]>, sweptKey?: string): Promise<void> {
    if (this.solving) return;
    const solving: Solving = { id: null, progress: null, done: 0, count: 1, isStopping: false };
    this.solving = solving;
    redraw();
    try {
      this.worker();
      const models = await prepare();
      solving.count = models.length;
      let first: number | undefined;
      for (const { file, value = "" } of models) {
        const id = await nextRunId();
        first ??= id;
        const swept = sweptKey === undefined ? undefined : { first, key: sweptKey, value };
        const record: RunRecord = {
          formatVersion: 1,
          id,
          file: { name: file.name, text: file.text },
          startedAt: Date.now(),
          swept,
        };
        if (solving.isStopping) break;
        await this.solveOne(record, solving);
        solving.done++;
      }
    } finally {
      this.solving = null;
    }
  }

  stop(): void {
    if (!this.solving) return;
    this.solving.isStopping = true;
    void this.worker().stop();
  }

  private async solveOne(record: RunRecord, solving: Solving): Promise<void> {
    const { id } = record;
    Object.assign(solving, { id, progress: null });
    let reading: Promise<void> = Promise.resolve();
    let readAt = 0;
    const onStored = (progress: Progress | null): void => {
      if (solving.id !== id) return;
      solving.progress = progress;
      redraw();
      if (performance.now() < readAt) return;
      readAt = progress ? performance.now() + PICTURE_MS : 0;
      reading = reading.then(() => this.read(record, true));
    };
    try {
      await Promise.all([this.worker().run(id, record.file, THREADS, proxy(onStored)), storeRecord(record)]);
    } finally {
      solving.id = null;
      await reading;
    }
    await this.read(record, false);
  }

  private async read(record: RunRecord, isSolving: boolean): Promise<void> {
    const run = { ...record, summary: await storedSummary(record.id, isSolving) };
    const isNew = !this.find(run.id);
    this.all = [run, ...this.all.filter(({ id }) => id !== run.id)];
    if (isNew && !run.swept) this.show([run.id]);
    if (this.shown.length === 0) this.shown = [run.id];
    redraw();
  }
}

export const runs = new Runs();
