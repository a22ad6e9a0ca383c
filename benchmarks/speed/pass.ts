// One pass of the benchmark. A run happens when it is first asked for, and later figures reuse it.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { errorMessage } from "../../analyses/errors.js";
import { exportModel } from "../../analyses/export/export.js";
import { solveModel } from "../../analyses/punching/engine.js";
import type { RunSummary } from "../../analyses/results/format.js";
import { note } from "../../cli/output.js";
import { readModel } from "../../model/read.js";
import { type BackendFigures, measureFactorization } from "../factorization.js";
import { type Backend, inputOf, type MeshCase, nameOf, type RunCase, studyOf, THREADS } from "./cases.js";
import { readFrdDisplacements } from "./frd.js";
import { openSeesLoadKn, openSeesScript } from "./opensees.js";
import { type Cost, timeProcess } from "./process.js";

const COMMAND = createRequire(import.meta.url).resolve("#dist/cli/main.js");

export interface Run extends Cost {
  summary: RunSummary;
}

/** A run falls back to the embedded solver where CHOLMOD cannot be used, and says why in its warnings. */
function requireBackend({ solver, warnings }: Pick<RunSummary, "solver" | "warnings">, backend: Backend): void {
  if (solver?.backend.toLowerCase().startsWith(backend)) return;
  throw new Error([`the run used ${solver?.backend} in place of ${backend}.`, ...warnings].join(" "));
}

export class Pass {
  /** The runs of punchfe that have ended, by name. */
  readonly runs = new Map<string, Run | Error>();
  /** The sparse solver that CalculiX says it used. */
  calculixSolver: string | null = null;
  private readonly started = new Map<string, Promise<unknown>>();

  /** `quick` puts a tiny mesh in the place of every other. */
  constructor(
    private readonly folder: string,
    private readonly quick: boolean,
  ) {}

  run(wanted: RunCase): Promise<Run> {
    const run = this.sized(wanted);
    const { elastic = false, backend = "embedded", threads = THREADS } = run;
    const name = nameOf(run);
    return this.once(name, async () => {
      const out = join(this.folder, "run");
      const command = [process.execPath, COMMAND, "run", this.modelFile(run), "--json", "--out", out];
      command.push("--threads", `${threads}`, "--set", `solver.linear=${backend}`, ...(elastic ? ["--elastic"] : []));
      try {
        const { stdout, stderr: _, ...cost } = await timeProcess(command, this.folder, threads);
        const summary: RunSummary = JSON.parse(stdout);
        requireBackend(summary, backend);
        this.runs.set(name, { ...cost, summary });
        return { ...cost, summary };
      } catch (error) {
        this.runs.set(name, new Error(errorMessage(error)));
        throw error;
      } finally {
        rmSync(out, { recursive: true, force: true });
      }
    });
  }

  /** One elastic solve of the deck without bars, which spares CalculiX their equations. */
  calculix(wanted: MeshCase): Promise<Cost & { displacements: Float64Array }> {
    const mesh = this.sized(wanted);
    return this.once(`CalculiX: ${nameOf(mesh)}`, async () => {
      const [inp, frd] = ["deck.inp", "deck.frd"].map((file) => join(this.folder, file));
      // CalculiX can exit with 0 after an error, and must not then be credited with the last deck's results.
      rmSync(frd, { force: true });
      const deck = exportModel(readModel(this.modelFile(mesh)), { inp, bars: false, force: true });
      const { stdout, stderr: _, ...cost } = await timeProcess(["ccx", "deck"], this.folder, THREADS);
      this.calculixSolver = /using the (?:un)?symmetric (\w+) solver/i.exec(stdout)?.[1].toUpperCase() ?? null;
      return { ...cost, displacements: readFrdDisplacements(readFileSync(frd, "utf8"), deck.mesh.nodes) };
    });
  }

  /** On one thread, which is all that it uses. Its mesh is its own. */
  openSees(slab: MeshCase): Promise<Cost & { failureKn: number }> {
    return this.once("OpenSees", async () => {
      writeFileSync(join(this.folder, "slab.tcl"), openSeesScript(readModel(this.modelFile(slab))));
      const { stdout, stderr, ...cost } = await timeProcess(["OpenSees", "slab.tcl"], this.folder, 1);
      return { ...cost, failureKn: openSeesLoadKn(stdout + stderr) };
    });
  }

  /** Held to its cores, since a case's writing and compiling would otherwise take another. */
  study(base: MeshCase, cores: number): Promise<Cost> {
    return this.once(`Study on ${cores} of the cores`, async () => {
      const [file, out] = ["study.json", "study"].map((name) => join(this.folder, name));
      writeFileSync(file, JSON.stringify(studyOf(this.sized(base))));
      const command = [process.execPath, COMMAND, "study", file, "--out", out, "--threads", `${cores}`];
      try {
        return await timeProcess(["taskset", "--cpu-list", `0-${cores - 1}`, ...command], this.folder, 1);
      } finally {
        rmSync(out, { recursive: true, force: true });
      }
    });
  }

  /** Our elastic displacements with bars of no stiffness. No model file may say that, so this calls the engine. */
  async displacementsWithoutBars(wanted: MeshCase): Promise<Float32Array> {
    const model = readModel(this.modelFile(this.sized(wanted)));
    let displacements: Float32Array = new Float32Array();
    await solveModel(
      { ...model, reinforcement: { ...model.reinforcement, Es: 1e-6, hardening: 0 } },
      {
        threads: THREADS,
        elastic: true,
        fields: true,
        checkpoints: false,
        resumeFrom: null,
        onStep: ({ fields }) => {
          displacements = fields?.displacement ?? displacements;
        },
      },
    );
    return displacements;
  }

  factorization(wanted: MeshCase): Promise<Record<Backend, BackendFigures>> {
    const mesh = this.sized(wanted);
    return this.once(`Factorisation: ${nameOf(mesh)}`, async () => {
      const { embedded, cholmod, skipped } = await measureFactorization(readModel(this.modelFile(mesh)), THREADS, 1);
      if (cholmod === null) throw new Error(`${skipped}`);
      return { embedded, cholmod };
    });
  }

  private modelFile(mesh: MeshCase): string {
    const path = join(this.folder, "model.json");
    writeFileSync(path, JSON.stringify(inputOf(mesh)));
    return path;
  }

  private once<Result>(name: string, measure: () => Promise<Result>): Promise<Result> {
    if (!this.started.has(name)) {
      note(`  ${name}`);
      this.started.set(name, measure());
    }
    return this.started.get(name) as Promise<Result>;
  }

  private sized<Case extends MeshCase>(wanted: Case): Case {
    return this.quick ? { ...wanted, mesh: "draft", tiny: true } : wanted;
  }
}
