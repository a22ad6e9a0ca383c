// Input that can be analysed but may not be what the user meant.
import { isPlainConcrete, resolveConcrete, TOTAL_STRAIN_KEYS } from "./concrete-defaults.js";
import { allFields, describeSchema, valueAt } from "./fields.js";
import { gapBetween } from "./geometry-faults.js";
import { negativeCurves } from "./measured.js";
import { isSame, rounded } from "./numbers.js";
import { TOUCH } from "./plan.js";
import { planDoubts } from "./plan-doubts.js";
import { isPlain, withUnit } from "./quantity.js";
import { hasSteelBars } from "./resolve-steel.js";
import { modelSchema, type ParsedModel } from "./schema/model.js";
import { softeningDoubts } from "./softening-curve.js";
import { classDoubts } from "./strength-class.js";
import type { Model } from "./types.js";
import { suspectUnit } from "./units.js";

const FIELDS = allFields(describeSchema(modelSchema));

export function doubts(model: Model, input: unknown, given: ParsedModel): string[] {
  // A stored model no longer shows how its values were written, so it keeps the doubts of its source.
  const ofWriting = given.warnings ?? [
    ...unusualValues(model, input, given),
    ...unusedValues(model, given),
    ...movedOpenings(model, given),
  ];
  return [
    ...new Set([
      ...switchedLaw(model),
      ...ofWriting,
      ...staleValues(model),
      ...fractureEnergies(model),
      ...softeningDoubts(model.concrete),
      ...fittedValues(model),
      ...unusualSteel(model),
      ...planDoubts(model),
      ...classDoubts(model),
      ...armsOnBareTube(model),
      ...negativeCurves(model.measured).map(({ field, cause }) => `${field}: ${cause}`),
    ]),
  ];
}

function unusualValues(model: Model, input: unknown, given: ParsedModel): string[] {
  return FIELDS.flatMap(({ path, kind, usual }) => {
    if (!kind || !usual || model.derived.includes(path)) return [];
    const written = [valueAt(input, path.split("."))].flat();
    const value = [valueAt(given, path.split("."))]
      .flat()
      .find((value, k) => isPlain(written[k]) && value !== 0 && (Number(value) < usual[0] || Number(value) > usual[1]));
    if (typeof value !== "number") return [];
    const range = withUnit(usual.join(" to "), kind);
    return `${path}: ${withUnit(rounded(value), kind)} is outside the usual ${range}${suspectUnit(value, kind, usual)}`;
  });
}

function unusedValues({ concrete, column, support }: Model, given: ParsedModel): string[] {
  const rotating = concrete.cracks === "rotating" && "a rotating crack carries no shear";
  const fading = !["constant", "interlock"].includes(concrete.shear) && `concrete.shear is ${concrete.shear}`;
  const notSteel = column.type !== "steel" && "used only with type: steel";
  const because = (reason: string | false): string | false => reason && `not used, because ${reason}`;
  const noEdge = because(column.position === "interior" && "the column has no free edge");
  const unused = {
    "concrete.peakStrain": because(given.concrete.E != null && "E is given"),
    "concrete.beta": because(rotating || fading),
    "concrete.shear": because(rotating),
    "concrete.confinementLaw": because(!concrete.confinement && "confinement is false"),
    "concrete.lateralFloor": because(!concrete.lateralCracking && "lateralCracking is false"),
    "reinforcement.edges.ends": noEdge,
    "reinforcement.edges.uBars": noEdge,
    "column.wall": notSteel,
    "column.fy": notSteel,
    "support.pad": because(support.points === 0 && !support.at && "the support is a line"),
  };
  const isGiven = (path: string): boolean => valueAt(given, path.split(".")) != null && !given.derived?.includes(path);
  return Object.entries(unused).flatMap(([path, cause]) => (cause && isGiven(path) ? `${path}: ${cause}` : []));
}

function switchedLaw({ concrete, derived }: Model): string[] {
  const isGiven = (key: keyof Model["concrete"]): boolean =>
    concrete[key] !== undefined && !derived.includes(`concrete.${key}`);
  const keys = [...TOTAL_STRAIN_KEYS, "lateralFloor" as const, "dilation" as const].filter(isGiven);
  const usual = resolveConcrete({ fc: concrete.fc }).model;
  if (keys.length === 0 || isGiven("model") || concrete.law || concrete.model === usual) return [];
  return [
    `concrete.${keys[0]}: it switches the law from ${usual}, which has no such key, to ${concrete.model}. ` +
      `Give concrete.model: ${concrete.model} to confirm that.`,
  ];
}

function movedOpenings({ slab, column }: Model, given: ParsedModel): string[] {
  return (given.slab.openings ?? []).flatMap(({ at: [x, y] }, k) => {
    const shift = Math.hypot(slab.openings[k].at[0] - x, slab.openings[k].at[1] - y);
    const onto = gapBetween(slab.openings[k], column) < TOUCH ? "the column's face" : "the slab's edge";
    return shift > 0 ? `slab.openings.${k}: moved by ${rounded(shift)} mm, onto ${onto}` : [];
  });
}

function armsOnBareTube({ column, shearhead }: Model): string[] {
  if (column.type !== "steel" || !shearhead || shearhead.gusset || column.diaphragm) return [];
  return [
    "shearhead: nothing carries the flanges' forces through the hollow column, so its walls bend and the arms take " +
      "almost no moment. Give column.diaphragm or shearhead.gusset.",
  ];
}

function unusualSteel({ reinforcement }: Model): string[] {
  if (reinforcement.type === "frp" || hasSteelBars(reinforcement)) return [];
  return [
    `reinforcement.Es: ${rounded(reinforcement.Es)} MPa is not that of steel; for bars that rupture give type: frp and fu`,
  ];
}

function fractureEnergies({ concrete: { Gf, Gc }, derived }: Model): string[] {
  if (isPlainConcrete(Gf)) return [];
  return [
    `concrete.Gf: ${rounded(Gf)} N/mm is not that of plain concrete, which the checks and the validation assume`,
    ...(derived.includes("concrete.Gc") ? [`concrete.Gc: ${rounded(Gc)} N/mm does not follow such a Gf; give it`] : []),
  ];
}

function fittedValues({ fitted, mesh }: Model): string[] {
  if (!fitted) return [];
  const values = Object.entries(fitted.values).map(([path, value]) => `${path} = ${value}`);
  const fit = `This model is fitted to ${fitted.to.join(", ")} (${values.join(", ")}), so agreement there is no prediction.`;
  return [
    fitted.mesh === mesh.density
      ? fit
      : `${fit} The fit was made on the ${fitted.mesh} mesh, and this is ${mesh.density}.`,
  ];
}

/** A stored model states what was once derived, so an edit to fc leaves ft and the rest behind. */
function staleValues({ concrete, derived }: Model): string[] {
  const isDerived = (key: string): boolean => derived.includes(`concrete.${key}`);
  // E stands in for a peak strain, which a stored model no longer has.
  const sources = Object.entries(concrete).filter(([key]) => key === "E" || !isDerived(key));
  const fresh = resolveConcrete({ ...Object.fromEntries(sources), fc: concrete.fc });
  const stale = Object.keys(fresh).filter((key) => !isSame(valueAt(fresh, [key]), valueAt(concrete, [key])));
  if (stale.length === 0) return [];
  return [
    `concrete: the stored ${stale.join(", ")} were kept, but are not what would be derived now; remove them to update`,
  ];
}
