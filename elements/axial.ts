// Elements that carry axial force alone: trusses and embedded cables. The strain at a point is
// Σₐ slopeₐ (direction · uₐ) over the element's nodes.
import { BarState, type BarSteel, barModulus, barStress } from "../materials/bar-steel.js";
import { sharedFloats, shareFloats, shareInts } from "../materials/shared-memory.js";
import type { ElementGroup, GroupData } from "./group.js";

export interface AxialElement {
  nodes: number[];
  direction: number[];
  steel: number;
  points: { slopes: number[]; volume: number }[];
}

export interface AxialData extends GroupData {
  kind: "axial";
  /** The same for every element of a group. */
  pointsPerElement: number;
  steels: BarSteel[];
  steel: Int32Array;
  direction: Float64Array;
  volume: Float64Array;
  /** [element][point][node] */
  slopes: Float64Array;
}

export function createAxialData(elements: AxialElement[], steels: BarSteel[]): AxialData {
  const nodeStart = [0];
  for (const { nodes } of elements) nodeStart.push(nodeStart[nodeStart.length - 1] + nodes.length);
  const points = elements.flatMap((element) => element.points);
  return {
    kind: "axial",
    nodeStart: shareInts(nodeStart),
    nodes: shareInts(elements.flatMap((element) => element.nodes)),
    committed: sharedFloats(BarState.size * points.length),
    trial: sharedFloats(BarState.size * points.length),
    pointsPerElement: elements[0]?.points.length ?? 1,
    steels,
    steel: shareInts(elements.map((element) => element.steel)),
    direction: shareFloats(elements.flatMap((element) => element.direction)),
    volume: shareFloats(points.map((point) => point.volume)),
    slopes: shareFloats(points.flatMap((point) => point.slopes)),
  };
}

export class AxialGroup implements ElementGroup {
  private readonly data: AxialData;

  constructor(data: AxialData) {
    this.data = data;
  }

  strain(element: number, point: number, u: Float64Array): number {
    const { nodeStart, direction, slopes, pointsPerElement } = this.data;
    const count = nodeStart[element + 1] - nodeStart[element];
    const first = nodeStart[element] * pointsPerElement + point * count;
    const x = direction[3 * element];
    const y = direction[3 * element + 1];
    const z = direction[3 * element + 2];
    let strain = 0;
    for (let a = 0; a < count; a++) strain += slopes[first + a] * (x * u[3 * a] + y * u[3 * a + 1] + z * u[3 * a + 2]);
    return strain;
  }

  force(out: Float64Array, element: number, u: Float64Array): void {
    const { nodeStart, direction, slopes, pointsPerElement, committed, trial, volume } = this.data;
    const steel = this.data.steels[this.data.steel[element]];
    const count = nodeStart[element + 1] - nodeStart[element];
    const x = direction[3 * element];
    const y = direction[3 * element + 1];
    const z = direction[3 * element + 2];
    // Each node's pull along the element gathers in its first force.
    for (let a = 0; a < count; a++) out[3 * a] = 0;
    for (let point = 0; point < pointsPerElement; point++) {
      const index = element * pointsPerElement + point;
      const stress = barStress(steel, this.strain(element, point, u), committed, trial, BarState.size * index);
      const first = nodeStart[element] * pointsPerElement + point * count;
      const weight = stress * volume[index];
      for (let a = 0; a < count; a++) out[3 * a] += weight * slopes[first + a];
    }
    for (let a = 0; a < count; a++) {
      const pull = out[3 * a];
      out[3 * a] = pull * x;
      out[3 * a + 1] = pull * y;
      out[3 * a + 2] = pull * z;
    }
  }

  storedEnergy(out: Float64Array, element: number, u: Float64Array): number {
    const { pointsPerElement, trial, volume, steels, steel } = this.data;
    this.force(out, element, u);
    let energy = 0;
    for (let index = element * pointsPerElement; index < (element + 1) * pointsPerElement; index++) {
      energy += (volume[index] * trial[BarState.size * index + BarState.stress] ** 2) / (2 * steels[steel[element]].E);
    }
    return energy;
  }

  stiffness(out: Float64Array, element: number, u: Float64Array): void {
    const { nodeStart, direction, slopes, pointsPerElement, committed, trial, volume } = this.data;
    const steel = this.data.steels[this.data.steel[element]];
    const count = nodeStart[element + 1] - nodeStart[element];
    const dofs = 3 * count;
    out.fill(0, 0, dofs * dofs);
    for (let point = 0; point < pointsPerElement; point++) {
      const index = element * pointsPerElement + point;
      const strain = this.strain(element, point, u);
      barStress(steel, strain, committed, trial, BarState.size * index);
      const rigidity = barModulus(steel, strain, trial, BarState.size * index) * volume[index];
      const first = nodeStart[element] * pointsPerElement + point * count;
      for (let a = 0; a < count; a++) {
        for (let i = 0; i < 3; i++) {
          const left = rigidity * slopes[first + a] * direction[3 * element + i];
          for (let b = a; left !== 0 && b < count; b++) {
            const at = (3 * a + i) * dofs + 3 * b;
            for (let j = 0; j < 3; j++) out[at + j] += left * slopes[first + b] * direction[3 * element + j];
          }
        }
      }
    }
  }
}
