// Elastic-plastic shells for the assembler. A shell works on the dofs of its points, which are weighted sums of
// the dofs of mesh nodes.
import { type ElementGroup, gather } from "./group.js";
import type { ShellData } from "./shell-data.js";
import {
  largestPlasticStrain,
  SECTION_STATE,
  SECTION_STRAINS,
  sectionEnergy,
  sectionForces,
  sectionTangent,
} from "./shell-section.js";
import { POINT_DOFS } from "./shell-strain.js";

const MAX_DOFS = 8 * POINT_DOFS;

class ShellGroup implements ElementGroup {
  readonly pointForces = new Float64Array(MAX_DOFS);
  private readonly pointDofs = new Float64Array(MAX_DOFS);
  private readonly pointMatrix = new Float64Array(MAX_DOFS * MAX_DOFS);
  private readonly strains = new Float64Array(SECTION_STRAINS);
  private readonly resultants = new Float64Array(SECTION_STRAINS);
  private readonly tangent = new Float64Array(SECTION_STRAINS * SECTION_STRAINS);
  private readonly stressRow = new Float64Array(MAX_DOFS);
  private readonly data: ShellData;

  constructor(data: ShellData) {
    this.data = data;
  }

  force(out: Float64Array, shell: number, u: Float64Array): void {
    const { nodeStart, pointStart, ties } = this.data;
    this.integrateForces(shell, u);
    out.fill(0, 0, 3 * (nodeStart[shell + 1] - nodeStart[shell]));
    for (let row = 2 * pointStart[shell], dof = 0; row < 2 * pointStart[shell + 1]; row++, dof += 3) {
      for (let at = ties.start[row]; at < ties.start[row + 1]; at++) {
        for (let i = 0; i < 3; i++) out[3 * ties.nodes[at] + i] += ties.weights[at] * this.pointForces[dof + i];
      }
    }
  }

  storedEnergy(out: Float64Array, shell: number, u: Float64Array): number {
    const { sampleStart, operatorStart, areas, trial, committed, sections } = this.data;
    this.force(out, shell, u);
    const dofs = this.followNodes(shell, u);
    let [energy, operator] = [0, operatorStart[shell]];
    for (let sample = sampleStart[shell]; sample < sampleStart[shell + 1]; sample++) {
      const strains = this.strainsAt(operator, dofs);
      energy += areas[sample] * sectionEnergy(trial, committed, sample * SECTION_STATE, strains, sections[shell]);
      operator += SECTION_STRAINS * dofs;
    }
    return energy;
  }

  stiffness(out: Float64Array, shell: number, u: Float64Array): void {
    const { nodeStart, pointStart, ties } = this.data;
    const dofs = this.integrateMatrix(shell, u);
    const size = 3 * (nodeStart[shell + 1] - nodeStart[shell]);
    const first = 2 * pointStart[shell];
    out.fill(0, 0, size * size);
    for (let row = 0; 3 * row < dofs; row++) {
      for (let column = 0; 3 * column < dofs; column++) {
        const from = 3 * (row * dofs + column);
        for (let a = ties.start[first + row]; a < ties.start[first + row + 1]; a++) {
          for (let b = ties.start[first + column]; b < ties.start[first + column + 1]; b++) {
            if (ties.nodes[b] < ties.nodes[a]) continue;
            const to = 3 * (ties.nodes[a] * size + ties.nodes[b]);
            const weight = ties.weights[a] * ties.weights[b];
            for (let i = 0; i < 3; i++) {
              for (let j = 0; j < 3; j++) out[to + i * size + j] += weight * this.pointMatrix[from + i * dofs + j];
            }
          }
        }
      }
    }
  }

  /** Fills `pointForces`, and returns the largest von Mises stress. */
  integrateForces(shell: number, u: Float64Array): number {
    const { sampleStart, operatorStart, operators, areas, trial, committed, sections } = this.data;
    const { pointForces, resultants } = this;
    const dofs = this.followNodes(shell, u);
    let peak = 0;
    let operator = operatorStart[shell];
    pointForces.fill(0);
    for (let sample = sampleStart[shell]; sample < sampleStart[shell + 1]; sample++) {
      const strains = this.strainsAt(operator, dofs);
      const stress = sectionForces(resultants, trial, committed, sample * SECTION_STATE, strains, sections[shell]);
      peak = Math.max(peak, stress);
      for (let row = 0; row < SECTION_STRAINS; row += 3, operator += 3 * dofs) {
        const a = areas[sample] * resultants[row];
        const b = areas[sample] * resultants[row + 1];
        const c = areas[sample] * resultants[row + 2];
        for (let dof = 0, at = operator; dof < dofs; dof++, at++) {
          pointForces[dof] += a * operators[at] + b * operators[at + dofs] + c * operators[at + 2 * dofs];
        }
      }
    }
    return peak;
  }

  /** Fills `pointMatrix`, and returns its size. */
  private integrateMatrix(shell: number, u: Float64Array): number {
    const { sampleStart, operatorStart, operators, areas, trial, committed, sections } = this.data;
    const { pointMatrix, stressRow, tangent } = this;
    const dofs = this.followNodes(shell, u);
    let operator = operatorStart[shell];
    pointMatrix.fill(0);
    for (let sample = sampleStart[shell]; sample < sampleStart[shell + 1]; sample++) {
      sectionTangent(
        tangent,
        trial,
        committed,
        sample * SECTION_STATE,
        this.strainsAt(operator, dofs),
        sections[shell],
      );
      for (let row = 0; row < SECTION_STRAINS; row++) {
        stressRow.fill(0);
        for (let column = 0; column < SECTION_STRAINS; column++) {
          const modulus = areas[sample] * tangent[row * SECTION_STRAINS + column];
          if (modulus === 0) continue;
          for (let j = 0; j < dofs; j++) stressRow[j] += modulus * operators[operator + column * dofs + j];
        }
        for (let i = 0; i < dofs; i++) {
          const strain = operators[operator + row * dofs + i];
          if (strain === 0) continue;
          for (let j = i; j < dofs; j++) pointMatrix[i * dofs + j] += strain * stressRow[j];
        }
      }
      operator += SECTION_STRAINS * dofs;
    }
    for (let i = 0; i < dofs; i++) for (let j = 0; j < i; j++) pointMatrix[i * dofs + j] = pointMatrix[j * dofs + i];
    return dofs;
  }

  /** Fills `pointDofs`, and returns their number. */
  private followNodes(shell: number, u: Float64Array): number {
    const { pointStart, ties } = this.data;
    let dof = 0;
    this.pointDofs.fill(0);
    for (let row = 2 * pointStart[shell]; row < 2 * pointStart[shell + 1]; row++, dof += 3) {
      for (let at = ties.start[row]; at < ties.start[row + 1]; at++) {
        for (let i = 0; i < 3; i++) this.pointDofs[dof + i] += ties.weights[at] * u[3 * ties.nodes[at] + i];
      }
    }
    return dof;
  }

  private strainsAt(operator: number, dofs: number): Float64Array {
    const { operators } = this.data;
    const { pointDofs, strains } = this;
    for (let row = 0; row < SECTION_STRAINS; row += 3) {
      let a = 0;
      let b = 0;
      let c = 0;
      for (let dof = 0, at = operator + row * dofs; dof < dofs; dof++, at++) {
        a += operators[at] * pointDofs[dof];
        b += operators[at + dofs] * pointDofs[dof];
        c += operators[at + 2 * dofs] * pointDofs[dof];
      }
      strains[row] = a;
      strains[row + 1] = b;
      strains[row + 2] = c;
    }
    return strains;
  }
}

export function createShellGroup(data: ShellData): ElementGroup {
  return new ShellGroup(data);
}

export interface ShellResponse {
  /** [point][6]: the forces, N, and moments, N mm, that the shell's points apply to it. */
  pointForces: Float64Array;
  /** The largest von Mises stress and equivalent plastic strain. */
  stress: number;
  plasticStrain: number;
}

/** Every shell under the whole mesh's displacements, from the committed history. It changes no history. */
export function shellResponses(data: ShellData, u: Float64Array): ShellResponse[] {
  const { nodeStart, pointStart, sampleStart } = data;
  const trial = new Float64Array(data.trial.length);
  const group = new ShellGroup({ ...data, trial });
  return data.sections.map((_, shell) => {
    const own = new Float64Array(3 * (nodeStart[shell + 1] - nodeStart[shell]));
    gather(own, data, shell, u);
    const stress = group.integrateForces(shell, own);
    const history = [sampleStart[shell], sampleStart[shell + 1]].map((sample) => sample * SECTION_STATE);
    return {
      pointForces: group.pointForces.slice(0, POINT_DOFS * (pointStart[shell + 1] - pointStart[shell])),
      stress,
      plasticStrain: largestPlasticStrain(trial, history[0], history[1]),
    };
  });
}
