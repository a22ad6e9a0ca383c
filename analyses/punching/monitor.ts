// Reads each step of a slab into its record, its details and its fields.

import type { Samples } from "../../elements/brick-samples.js";
import { swayLever } from "../../mesh/loads.js";
import { planArea } from "../../mesh/supports.js";
import { wholeSlabFactor } from "../../mesh/symmetry.js";
import type { Mesh } from "../../mesh/types.js";
import type { Model } from "../../model/types.js";
import type { Assembler } from "../../solver/assembly.js";
import type { EnergyBalance } from "../../solver/energy-balance.js";
import type { Monitor, SolvedStep } from "../../solver/problem.js";
import { dot } from "../../solver/vectors.js";
import type { EngineOptions } from "../engine-types.js";
import type { StepDetails, StepFields, StepRecord } from "../results/types.js";
import { describeStep } from "./details.js";
import { collectFields } from "./fields.js";
import { Gauges } from "./gauges.js";
import { NodalForceReader } from "./nodal-forces.js";
import { PointGauges } from "./point-gauges.js";
import { columnForce, isStaged, type Phase } from "./programme.js";
import type { Structure } from "./structure.js";

/** From N on the meshed part to kN on the whole slab. */
export function wholeSlabKn({ symmetry }: Mesh): number {
  return wholeSlabFactor(symmetry) / 1000;
}

/** N mm to J is the same thousandth as N to kN. */
function wholeSlabJoules(mesh: Mesh, { work, stored, dissipated, artificial }: EnergyBalance): EnergyBalance {
  const scale = wholeSlabKn(mesh);
  return { work: scale * work, stored: scale * stored, dissipated: scale * dissipated, artificial: scale * artificial };
}

export interface Reading {
  record: StepRecord;
  details: StepDetails;
  fields: StepFields | null;
}

type Convergence = Pick<StepRecord, "iterations" | "energyNorm" | "forceNorm" | "converged" | "cutBacks" | "aids">;

const convergence: Monitor<Convergence> = (step) => ({
  iterations: step.iterations,
  energyNorm: step.energyNorm,
  forceNorm: step.forceNorm,
  converged: step.verdict === "converged",
  cutBacks: step.cutBacks,
  ...(step.aids.length > 0 && { aids: step.aids }),
});

export class SlabMonitor {
  /** The displacements under self-weight and prestress, from which the gauges read. */
  readonly datum: Float64Array;
  private readonly model: Model;
  private readonly mesh: Mesh;
  private readonly structure: Structure;
  private readonly u: Float64Array;
  private readonly internal: Float64Array;
  private readonly elastic: boolean;
  private readonly phases: Phase[];
  /** Of the meshed part of a floor, mm². */
  private readonly area: number;
  /** Null unless the fields are kept. */
  private readonly forces: NodalForceReader | null;
  private readonly gauges: Gauges;
  private readonly pointGauges: PointGauges | null;
  private readonly samples: Samples;

  constructor(
    model: Model,
    mesh: Mesh,
    structure: Structure,
    assembler: Assembler,
    options: Pick<EngineOptions, "elastic" | "fields"> & { phases: Phase[]; samples: Samples },
  ) {
    const { u, internal } = assembler;
    this.model = model;
    this.mesh = mesh;
    this.structure = structure;
    this.u = u;
    this.internal = internal;
    this.elastic = options.elastic;
    this.phases = options.phases;
    this.area = model.floor ? planArea(mesh) : 0;
    this.gauges = new Gauges(model, mesh, structure);
    this.pointGauges = model.gauges.length > 0 ? new PointGauges(model, mesh, structure) : null;
    this.samples = options.samples;
    this.forces = options.fields ? new NodalForceReader(mesh, structure, assembler) : null;
    this.datum = new Float64Array(u.length);
  }

  private movedSince(start: Float64Array): Float64Array {
    const moved = new Float64Array(this.u);
    for (let i = 0; i < moved.length; i++) moved[i] -= start[i];
    return moved;
  }

  /** The stage of a staged run, and the drift of a step that sways. */
  private staging(
    before: StepRecord | undefined,
    { stage, start }: SolvedStep,
  ): Pick<StepRecord, "stage" | "driftRatio"> {
    const { model, phases } = this;
    if (this.elastic || !isStaged(model, phases)) return {};
    const { sway } = this.structure.rig;
    if (!sway || phases[stage].kind !== "drift") return { stage };
    return { stage, driftRatio: (before?.driftRatio ?? 0) + dot(sway, this.movedSince(start)) / swayLever(model) };
  }

  /** `curve` has the steps before this one. */
  read(curve: StepRecord[], step: SolvedStep): Reading {
    const { model, mesh, structure, u, gauges, datum, samples } = this;
    const isFirstStage = step.stage === 0;
    if (isFirstStage && !this.elastic) datum.set(u);
    const force = this.elastic ? step.load : columnForce(this.phases, step.loads, structure.weight);
    const loadKn = wholeSlabKn(mesh) * force;
    const opening = gauges.thickest(this.movedSince(isFirstStage ? datum : step.start));
    const moved = this.movedSince(datum);
    return {
      record: {
        step: curve.length,
        ...this.staging(curve.at(-1), step),
        loadKn,
        ...gauges.read(moved, this.internal, samples),
        ...(model.floor && { floorLoadKpa: (1000 * force) / this.area }),
        openingMm: opening.growth,
        openingDistanceMm: opening.distance,
        openingAt: opening.at,
        ...(this.pointGauges && { gauges: this.pointGauges.read({ u, moved, ...gauges.columnMotion(moved) }) }),
        ...convergence(step),
        energyJ: wholeSlabJoules(mesh, step.energy),
      },
      details: describeStep(model, mesh, structure, u, loadKn, samples.fields),
      fields: this.forces && samples.fields && collectFields(mesh, structure, u, samples.fields, this.forces.read()),
    };
  }
}
