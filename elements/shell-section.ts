// A steel plate through its thickness: from the strains of its mid-plane to forces and moments for a unit width.
import {
  EQUIVALENT_PLASTIC_STRAIN,
  PLATE_STATE,
  type PlateSteel,
  plateStress,
  plateTangent,
  shearModulus,
  vonMises,
} from "../materials/plate-steel.js";

export interface ShellSection {
  thickness: number;
  /** From the shell's points to the plate's mid-plane, along the normal. */
  offset: number;
  steel: PlateSteel;
}

/** Three membrane strains, three curvatures, two transverse shears and the slip of the drilling rotation. */
export const SectionRow = { membrane: 0, bending: 3, shear: 6, drilling: 8 } as const;
export const SECTION_STRAINS = 9;

/** Simpson's rule on two panels: exact for the elastic and for the fully plastic plate. */
const LAYER_HEIGHT = [-1 / 2, -1 / 4, 0, 1 / 4, 1 / 2];
const LAYER_SHARE = [1 / 12, 4 / 12, 2 / 12, 4 / 12, 1 / 12];
const LAYERS = LAYER_HEIGHT.length;
export const SECTION_STATE = LAYERS * PLATE_STATE;

const SHEAR_FACTOR = 5 / 6;
/** Of the shear modulus: enough to fix the rotation about the normal, too little to carry load. */
const DRILLING_FACTOR = 1e-4;
/** The part of the elastic stiffness that a yielding layer keeps in the iteration matrix, never in the stress. */
const TANGENT_FLOOR = 0.02;

const layerStrain = new Float64Array(3);
const layerStress = new Float64Array(3);
const layerTangent = new Float64Array(9);
const layerElastic = new Float64Array(9);

function strainAt(height: number, strains: Float64Array): Float64Array {
  for (let i = 0; i < 3; i++) layerStrain[i] = strains[i] + height * strains[SectionRow.bending + i];
  return layerStrain;
}

/** The stiffness of the rows that stay elastic: the transverse shears and drilling. */
function elasticRow(row: number, { thickness, steel }: ShellSection): number {
  return (row === SectionRow.drilling ? DRILLING_FACTOR : SHEAR_FACTOR) * shearModulus(steel) * thickness;
}

/** Writes the nine resultants and the history at trial[at …]. Returns the largest von Mises stress. */
export function sectionForces(
  out: Float64Array,
  trial: Float64Array,
  committed: Float64Array,
  at: number,
  strains: Float64Array,
  section: ShellSection,
): number {
  let peak = 0;
  for (let row = 0; row < SectionRow.shear; row++) out[row] = 0;
  for (let layer = 0; layer < LAYERS; layer++) {
    const height = LAYER_HEIGHT[layer] * section.thickness;
    const depth = LAYER_SHARE[layer] * section.thickness;
    plateStress(layerStress, trial, committed, at + layer * PLATE_STATE, strainAt(height, strains), section.steel);
    peak = Math.max(peak, vonMises(layerStress));
    for (let i = 0; i < 3; i++) {
      out[i] += depth * layerStress[i];
      out[SectionRow.bending + i] += depth * height * layerStress[i];
    }
  }
  for (let row = SectionRow.shear; row < SECTION_STRAINS; row++) out[row] = elasticRow(row, section) * strains[row];
  return peak;
}

/** The elastic strain energy of a unit area. It writes the history as `sectionForces` does. */
export function sectionEnergy(
  trial: Float64Array,
  committed: Float64Array,
  at: number,
  strains: Float64Array,
  section: ShellSection,
): number {
  const { steel, thickness } = section;
  let twice = 0;
  for (let layer = 0; layer < LAYERS; layer++) {
    const strain = strainAt(LAYER_HEIGHT[layer] * thickness, strains);
    plateStress(layerStress, trial, committed, at + layer * PLATE_STATE, strain, steel);
    const [x, y, shear] = layerStress;
    const density = (x * x + y * y - 2 * steel.nu * x * y) / steel.E + (shear * shear) / shearModulus(steel);
    twice += LAYER_SHARE[layer] * thickness * density;
  }
  for (let row = SectionRow.shear; row < SECTION_STRAINS; row++) twice += elasticRow(row, section) * strains[row] ** 2;
  return twice / 2;
}

/** out[9][9], positive definite: the consistent tangent with a floor. It writes the history as `sectionForces` does. */
export function sectionTangent(
  out: Float64Array,
  trial: Float64Array,
  committed: Float64Array,
  at: number,
  strains: Float64Array,
  section: ShellSection,
): void {
  const { steel, thickness } = section;
  const bending = SectionRow.bending;
  out.fill(0);
  plateTangent(layerElastic, layerStress, 0, steel);
  for (let layer = 0; layer < LAYERS; layer++) {
    const height = LAYER_HEIGHT[layer] * thickness;
    const strain = strainAt(height, strains);
    const multiplier = plateStress(layerStress, trial, committed, at + layer * PLATE_STATE, strain, steel);
    plateTangent(layerTangent, layerStress, multiplier, steel);
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        const modulus = (1 - TANGENT_FLOOR) * layerTangent[3 * i + j] + TANGENT_FLOOR * layerElastic[3 * i + j];
        const term = LAYER_SHARE[layer] * thickness * modulus;
        out[i * SECTION_STRAINS + j] += term;
        out[i * SECTION_STRAINS + bending + j] += term * height;
        out[(bending + i) * SECTION_STRAINS + j] += term * height;
        out[(bending + i) * SECTION_STRAINS + bending + j] += term * height * height;
      }
    }
  }
  for (let row = SectionRow.shear; row < SECTION_STRAINS; row++) {
    out[row * SECTION_STRAINS + row] = elasticRow(row, section);
  }
}

export function elasticSection(section: ShellSection): Float64Array[] {
  const matrix = new Float64Array(SECTION_STRAINS * SECTION_STRAINS);
  const unstrained = new Float64Array(SECTION_STATE);
  sectionTangent(matrix, unstrained, unstrained, 0, new Float64Array(SECTION_STRAINS), section);
  return Array.from({ length: SECTION_STRAINS }, (_, row) =>
    matrix.subarray(row * SECTION_STRAINS, (row + 1) * SECTION_STRAINS),
  );
}

/** The largest equivalent plastic strain in the histories state[from … to). */
export function largestPlasticStrain(state: Float64Array, from: number, to: number): number {
  let largest = 0;
  for (let at = from; at < to; at += PLATE_STATE) largest = Math.max(largest, state[at + EQUIVALENT_PLASTIC_STRAIN]);
  return largest;
}
