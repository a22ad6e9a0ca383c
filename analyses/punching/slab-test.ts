// One slab as a problem for the solver: loads it, and reads each step as a test would.

import { createSamples } from "../../elements/brick-samples.js";
import type { Mesh } from "../../mesh/types.js";
import type { Model } from "../../model/types.js";
import type { Step } from "../../solver/problem.js";
import { Solution } from "../../solver/solution.js";
import type { Stopwatch } from "../../solver/stopwatch.js";
import type { WorkerPool } from "../../solver/worker-pool.js";
import type { EngineOptions } from "../engine-types.js";
import type { StepDetails, StepRecord } from "../results/types.js";
import { type Reading, SlabMonitor, wholeSlabKn } from "./monitor.js";
import { factorPrecision, hasSensitiveLaw } from "./precision.js";
import { type Phase, programmeOf } from "./programme.js";
import { elasticStages, stagesToFailure } from "./stages.js";
import { buildStructure, type Structure } from "./structure.js";

export class SlabTest {
  readonly structure: Structure;
  readonly solution: Solution;
  /** Of the whole slab, and one phase for each stage of a run to failure. */
  readonly weightKn: number;
  readonly phases: Phase[];
  /** What the accepted steps showed. */
  readonly curve: StepRecord[] = [];
  readonly details: StepDetails[] = [];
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
    this.structure = watch.time("setup", () => buildStructure(model, mesh, elastic));
    const { groups, coordinates, constraints, bricks } = this.structure;
    const samples = createSamples(bricks.order.length, fields || model.profiles.length > 0);
    bricks.samples = samples;
    this.weightKn = wholeSlabKn(mesh) * this.structure.weight;
    this.phases = programmeOf(model, this.weightKn);
    const stages = elastic
      ? elasticStages(mesh, this.structure)
      : stagesToFailure(model, mesh, this.structure, this.phases, this.curve);
    const precision = factorPrecision(model, elastic);
    this.solution = new Solution(
      pool,
      { groups, coordinates, ...constraints, stages, isSensitive: hasSensitiveLaw(model) },
      { linear, precision, memory, watch },
    );
    this.monitor = watch.time(
      "setup",
      () =>
        new SlabMonitor(model, mesh, this.structure, this.solution.assembler, {
          elastic,
          fields,
          phases: this.phases,
          samples,
        }),
    );
  }

  /** Reads the step just solved, and commits it. */
  accept(step: Step): Reading {
    const reading = this.solution.accept(step, (solved) => this.monitor.read(this.curve, solved));
    this.curve.push(reading.record);
    this.details.push(reading.details);
    return reading;
  }

  /** Every array that the next step depends on, by name. */
  arrays(): Record<string, Float64Array> {
    return { ...this.solution.arrays(), datum: this.monitor.datum };
  }
}
