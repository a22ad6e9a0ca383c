// One slab as a problem for the solver: loads it, and reads each step as a test would.
import { aidOfMaterials } from "../../elements/brick-body.js";
import type { Mesh } from "../../mesh/types.js";
import type { Model } from "../../model/types.js";
import type { Assembler } from "../../solver/assembly.js";
import type { Aid, Step } from "../../solver/path.js";
import type { Stage } from "../../solver/problem.js";
import { Solution } from "../../solver/solution.js";
import { AdaptiveSteps } from "../../solver/step-strategy.js";
import type { Stopwatch } from "../../solver/stopwatch.js";
import type { WorkerPool } from "../../solver/worker-pool.js";
import { ELASTIC_LOAD_KN, type EngineOptions } from "../engine-types.js";
import type { StepDetails, StepRecord } from "../results/types.js";
import { type Reading, SlabMonitor, wholeSlabKn } from "./monitor.js";
import { factorPrecision } from "./precision.js";
import { engageRig } from "./rig.js";
import { limitAfter, plainStep, progressAt } from "./stepping.js";
import { buildStructure, type Structure } from "./structure.js";

/** The factor is rounded, so even a linear step iterates. */
const ELASTIC_TOLERANCES = { energyTolerance: 1e-12, energyAim: 1e-18, forceTolerance: 1e-5, maxIterations: 50 };

export class SlabTest {
  readonly structure: Structure;
  readonly solution: Solution;
  /** What the accepted steps showed. */
  readonly curve: StepRecord[] = [];
  readonly details: StepDetails[] = [];
  private readonly model: Model;
  private readonly symmetry: Mesh["symmetry"];
  private readonly watch: Stopwatch;
  private readonly monitor: SlabMonitor;

  constructor(
    pool: WorkerPool,
    model: Model,
    mesh: Mesh,
    options: Pick<EngineOptions, "elastic" | "fields"> & { memory?: WebAssembly.Memory },
    watch: Stopwatch,
  ) {
    const { elastic, fields, memory } = options;
    const { linear } = model.solver;
    this.model = model;
    this.symmetry = mesh.symmetry;
    this.watch = watch;
    this.structure = watch.time("setup", () => buildStructure(model, mesh, elastic));
    const stages: Stage[] = elastic
      ? [{ control: "load", load: ELASTIC_LOAD_KN / wholeSlabKn(mesh), tolerances: ELASTIC_TOLERANCES }]
      : this.stagesToFailure();
    const precision = factorPrecision(model, elastic);
    this.solution = new Solution(pool, { ...this.structure, stages }, { linear, precision, memory, watch });
    this.monitor = watch.time(
      "setup",
      () => new SlabMonitor(pool, model, mesh, this.structure, this.solution.assembler, { elastic, fields }),
    );
  }

  /** The slab stands on the column under its own weight; then the supports are attached, and pull. */
  private stagesToFailure(): Stage[] {
    const { model, structure, curve } = this;
    const tolerances = model.solver;
    const strategy = new AdaptiveSteps(() => limitAfter(model, curve, () => this.monitor.thickeningMm()));
    return [
      { control: "load", load: 0, tolerances, onEnd: (u) => engageRig(structure.rig, u) },
      { control: "displacement", strategy, tolerances, createAid: (assembler) => this.createAid(assembler) },
    ];
  }

  private createAid({ u, force }: Assembler): Aid {
    const { model, symmetry, curve, watch } = this;
    const { bricks, coordinates } = this.structure;
    const aid = aidOfMaterials(bricks, { coordinates, u, mirrors: [symmetry.x, symmetry.y], evaluate: force });
    const progress = () => progressAt(model, curve[curve.length - 1].deflectionMm);
    return {
      ...aid,
      predicted: (size) => watch.time("assembly", () => aid.predicted(size / plainStep(model), progress())),
    };
  }

  /** Reads the step just solved, and commits it. */
  accept(step: Step): Reading {
    const reading = this.solution.accept(step, (solved) => this.monitor.read(this.curve.length, solved));
    this.curve.push(reading.record);
    this.details.push(reading.details);
    return reading;
  }

  /** Every array that the next step depends on, by name. */
  arrays(): Record<string, Float64Array> {
    const { ties } = this.structure.rig;
    return { ...this.solution.arrays(), datum: this.monitor.datum, ...(ties && { engagement: ties.engagement }) };
  }
}
