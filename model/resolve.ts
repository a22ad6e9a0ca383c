import { addedDirections, matProblems } from "./bars.js";
import { resolveConcrete, SOLVER_DEFAULTS } from "./concrete-defaults.js";
import { derivedPaths } from "./derived.js";
import { designSchema } from "./design-settings.js";
import { doubts } from "./doubts.js";
import { InputError, type InputProblem } from "./errors.js";
import { impossibilities } from "./feasibility.js";
import { resolveGauge } from "./gauges.js";
import { withChosenLaw } from "./law-choice.js";
import { measuredProblems, resolveMeasured } from "./measured.js";
import { parseWith, refuseNewerFormat } from "./parse.js";
import { geometryOmissions, resolveGeometry, resolvePosition } from "./resolve-geometry.js";
import { barProblems, resolveReinforcement, resolveShearhead, resolveStuds } from "./resolve-steel.js";
import { MODEL_FORMAT_VERSION, modelSchema, type ParsedModel } from "./schema/model.js";
import { stagingOmissions } from "./staging-faults.js";
import { resolveStrengths } from "./strength-class.js";
import { resolveTendons } from "./tendons.js";
import type { MeshSettings, Model } from "./types.js";

export type { ModelInput } from "./schema/model.js";

/**
 * Converts units, fills in defaults and checks that the connection can exist. Throws an `InputError` that lists
 * the faults. A resolved model is itself valid input, and resolves to the same values.
 */
export function resolveModel(input: unknown): Model {
  refuseNewerFormat(input, MODEL_FORMAT_VERSION);
  const given = parseWith(modelSchema, input);
  refuse([
    ...geometryOmissions(given),
    ...omissions(given),
    ...barProblems(given),
    ...measuredProblems(given),
    ...stagingOmissions(given),
  ]);
  const geometry = resolveGeometry(given, input);
  const { concrete: strength, design: characteristic } = resolveStrengths(given);
  const reinforcement = resolveReinforcement(given, geometry.column);
  const model: Model = {
    formatVersion: MODEL_FORMAT_VERSION,
    name: given.name ?? "slab",
    notes: given.notes ?? "",
    ...geometry,
    concrete: {
      ...resolveConcrete(withChosenLaw({ ...stated(given.concrete), fc: strength.fc }, given.derived)),
      ...strength,
    },
    reinforcement,
    shearhead: resolveShearhead(given, reinforcement),
    shearReinforcement: resolveStuds(given, reinforcement),
    ...(given.tendons?.length ? { tendons: resolveTendons(given.tendons, geometry) } : {}),
    mesh: resolveMesh(given),
    solver: { ...SOLVER_DEFAULTS, ...stated(given.solver) },
    design: designSchema.parse({ ...given.design, ...characteristic, position: resolvePosition(given, input) }),
    measured: resolveMeasured(given),
    ...(given.fitted && { fitted: given.fitted }),
    profiles: given.profiles ?? [],
    gauges: (given.gauges ?? []).map(resolveGauge),
    derived: [],
    warnings: [],
  };
  refuse(impossibilities(model));
  model.derived = derivedPaths(model, input, given.derived);
  model.warnings = doubts(model, input, given);
  return model;
}

function refuse(problems: InputProblem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}

/** What must be given before anything can be derived. */
function omissions({ reinforcement, shearhead }: ParsedModel): InputProblem[] {
  const { tension, compression, zones } = reinforcement;
  const problems = [
    ...matProblems(tension, "reinforcement.tension"),
    ...(compression ? matProblems(compression, "reinforcement.compression") : []),
  ];
  for (const [k, zone] of (zones ?? []).entries()) {
    const field = `reinforcement.zones.${k}`;
    if (!zone.tension && !zone.compression) problems.push({ field, cause: "give tension or compression bars" });
    for (const face of ["tension", "compression"] as const) {
      const mat = zone[face];
      if (mat) problems.push(...matProblems(mat, `${field}.${face}`, addedDirections(mat), !!reinforcement[face]));
    }
  }
  if (shearhead?.gusset && shearhead.gusset.size == null && !shearhead.gusset.outline) {
    problems.push({ field: "shearhead.gusset", cause: "give size or outline" });
  }
  return problems;
}

type Stated<T> = { [Key in keyof T]?: NonNullable<T[Key]> };

function stated<T extends object>(section: T): Stated<T> {
  return Object.fromEntries(Object.entries(section).filter(([, value]) => value != null)) as Stated<T>;
}

function resolveMesh({ mesh }: ParsedModel): MeshSettings {
  const {
    density,
    symmetry,
    size = null,
    maxSize = null,
    layers = null,
    sectors = null,
    refinedZone = null,
    integration = null,
    radialCracks,
  } = mesh;
  return {
    density,
    symmetry,
    size,
    maxSize,
    layers,
    sectors,
    refinedZone,
    integration,
    ...(radialCracks != null && { radialCracks }),
  };
}
