// Forces and stiffness of 20-node bricks. The sums over nodes and points are small matrix products in SIMD.
import { createLaw, findMaterial } from "../materials/catalogue.js";
import { ElasticLaw } from "../materials/elastic.js";
import type { GaussPoint, SolidLaw } from "../materials/solid.js";
import { type BrickData, POINT_SIZE, POINT_VOLUME, RULE_SLOPES, SIZE_LENGTH, SIZE_STRIDE } from "./brick-data.js";
import { BRICK_NODES } from "./brick-shape.js";
import type { ElementGroup } from "./group.js";
import { createSmallProduct } from "./small-product.js";

const DOFS = 3 * BRICK_NODES;
/** Three slopes for each of 27 points, padded to a multiple of 4. */
const ROW = 84;
const BYTES = 8;
/** The place of component (i, j) among XX YY ZZ XY YZ XZ. */
const COMPONENT = [0, 3, 5, 3, 1, 4, 5, 4, 2];

// Scratch space for this thread. As constants of the module these compile to plain addresses.
const { multiply, allocate } = createSmallProduct();
const strain = allocate(6);
const stress = allocate(6);
const secant = allocate(36);
const elasticStress = allocate(6);
const elasticMatrix = allocate(36);
const acceleration = allocate(6);
const context: GaussPoint = { index: 0, brick: 0, level: 0.5, length: 0.5, edges: allocate(9) };
/** Natural slopes for each order, as [node][point, axis] and transposed. */
const SLOPES = [0, 1].map(() => allocate(BRICK_NODES * ROW));
const SLOPES_BY_POINT = [0, 1].map(() => allocate(ROW * BRICK_NODES));
/** [component][node] */
const nodal = allocate(DOFS);
/** [component][point, natural axis]: the displacement gradient, then the stress that works on it. */
const gradient = allocate(3 * ROW);
/** [node][point, axis], with a spare node to make a multiple of 3. */
const spatialSlopes = allocate((BRICK_NODES + 1) * ROW);
/** [component][point, axis][dof]: the stress that a unit dof causes, times the point's volume. */
const unitStress = allocate(3 * ROW * DOFS);
const matrix = allocate((DOFS + 3) * DOFS);

RULE_SLOPES.forEach((rule, index) => {
  rule.forEach(({ slopes }, point) => {
    slopes.forEach((slope, k) => {
      const [node, column] = [Math.floor(k / 3), 3 * point + (k % 3)];
      SLOPES[index][node * ROW + column] = slope;
      SLOPES_BY_POINT[index][column * BRICK_NODES + node] = slope;
    });
  });
});

export class BrickGroup implements ElementGroup {
  /** At the point last evaluated. */
  readonly strain = strain;
  readonly stress = stress;
  private readonly data: BrickData;
  private readonly laws: SolidLaw[];
  private readonly elasticLaws: ElasticLaw[];
  private readonly stateSizes: number[];

  constructor(data: BrickData) {
    this.data = data;
    this.laws = data.materials.map((solid, index) => createLaw(solid, data.memories[index]));
    this.elasticLaws = data.materials.map(({ properties }) => new ElasticLaw(properties.E, properties.nu));
    this.stateSizes = data.materials.map((solid) => findMaterial(solid).stateSize);
  }

  /** Takes up a brick and its displacements, ready for `evaluate`. Returns its number of points. */
  load(brick: number, u: Float64Array): number {
    const { data } = this;
    for (let node = 0; node < BRICK_NODES; node++) {
      nodal[node] = u[3 * node];
      nodal[BRICK_NODES + node] = u[3 * node + 1];
      nodal[2 * BRICK_NODES + node] = u[3 * node + 2];
    }
    for (let i = 0; i < 9; i++) context.edges[i] = data.sizes[SIZE_STRIDE * brick + i];
    context.brick = brick;
    context.length = data.sizes[SIZE_STRIDE * brick + SIZE_LENGTH];
    const count = data.pointStart[brick + 1] - data.pointStart[brick];
    const slopes = SLOPES[data.order[brick] - 2];
    const columns = (3 * count + 3) & ~3;
    // biome-ignore format: C, A, B with their strides, then the sizes
    multiply(
      gradient.byteOffset, ROW * BYTES, nodal.byteOffset, BRICK_NODES * BYTES, slopes.byteOffset, ROW * BYTES,
      columns, BRICK_NODES,
    );
    return count;
  }

  /** Sets `strain` and `stress` at a point of the loaded brick, and returns the law that gave them. */
  evaluate(brick: number, point: number): SolidLaw {
    const { data } = this;
    this.measureStrain(brick, point);
    const material = data.material[brick];
    const law = this.laws[material];
    context.index = data.pointStart[brick] + point;
    context.level = RULE_SLOPES[data.order[brick] - 2][point].level;
    const state = data.stateStart[brick] + point * this.stateSizes[material];
    law.stress(stress, strain, context, data.committed, data.trial, state);
    if (law.hasFailed) data.lawFailed[0] = 1;
    return law;
  }

  coastTo(brick: number, u: Float64Array): void {
    const { coastingStrain, pointStart } = this.data;
    const count = this.load(brick, u);
    for (let point = 0; point < count; point++) {
      this.measureStrain(brick, point);
      for (let i = 0; i < 6; i++) coastingStrain[6 * (pointStart[brick] + point) + i] = strain[i];
    }
  }

  /** The mass is proportional to the elastic stiffness, so its force is a stress. */
  private addInertia(brick: number, point: number): void {
    const { coastingStrain, pointStart, inertia, material } = this.data;
    const at = 6 * (pointStart[brick] + point);
    for (let i = 0; i < 6; i++) acceleration[i] = inertia[0] * (strain[i] - coastingStrain[at + i]);
    this.elasticLaws[material[brick]].stress(elasticStress, acceleration);
    for (let i = 0; i < 6; i++) stress[i] += elasticStress[i];
  }

  /** No history changes. */
  visitStrains(
    brick: number,
    u: Float64Array,
    visit: (strain: Float64Array, volume: number, level: number) => void,
  ): void {
    const { points, pointStart, order } = this.data;
    const count = this.load(brick, u);
    for (let point = 0; point < count; point++) {
      this.measureStrain(brick, point);
      const volume = points[POINT_SIZE * (pointStart[brick] + point) + POINT_VOLUME];
      visit(strain, volume, RULE_SLOPES[order[brick] - 2][point].level);
    }
  }

  private measureStrain(brick: number, point: number): void {
    const { data } = this;
    const { points: p } = data;
    const at = POINT_SIZE * (data.pointStart[brick] + point);
    const x = 3 * point;
    const y = x + ROW;
    const z = y + ROW;
    for (let i = 0; i < 6; i++) strain[i] = 0;
    for (let natural = 0; natural < 3; natural++) {
      const dx = p[at + 3 * natural];
      const dy = p[at + 3 * natural + 1];
      const dz = p[at + 3 * natural + 2];
      const u = gradient[x + natural];
      const v = gradient[y + natural];
      const w = gradient[z + natural];
      strain[0] += u * dx;
      strain[1] += v * dy;
      strain[2] += w * dz;
      strain[3] += 0.5 * (u * dy + v * dx);
      strain[4] += 0.5 * (v * dz + w * dy);
      strain[5] += 0.5 * (u * dz + w * dx);
    }
  }

  force(out: Float64Array, brick: number, u: Float64Array): void {
    this.integrate(out, brick, u, false);
  }

  storedEnergy(out: Float64Array, brick: number, u: Float64Array): number {
    return this.integrate(out, brick, u, true);
  }

  /** Writes the nodal forces. At rest they have no inertia, and it returns the stored energy. */
  private integrate(out: Float64Array, brick: number, u: Float64Array, isAtRest: boolean): number {
    const { data } = this;
    const { points } = data;
    const count = this.load(brick, u);
    let energy = 0;
    for (let point = 0; point < count; point++) {
      const law = this.evaluate(brick, point);
      const at = POINT_SIZE * (data.pointStart[brick] + point);
      const volume = points[at + POINT_VOLUME];
      if (!isAtRest) this.addInertia(brick, point);
      else if (law.storedEnergy) energy += volume * law.storedEnergy(stress, strain);
      else energy += volume * this.elasticLaws[data.material[brick]].storedEnergy(stress);
      for (let natural = 0; natural < 3; natural++) {
        const dx = points[at + 3 * natural] * volume;
        const dy = points[at + 3 * natural + 1] * volume;
        const dz = points[at + 3 * natural + 2] * volume;
        const column = 3 * point + natural;
        gradient[column] = stress[0] * dx + stress[3] * dy + stress[5] * dz;
        gradient[ROW + column] = stress[3] * dx + stress[1] * dy + stress[4] * dz;
        gradient[2 * ROW + column] = stress[5] * dx + stress[4] * dy + stress[2] * dz;
      }
    }
    const slopes = SLOPES_BY_POINT[data.order[brick] - 2];
    const stride = BRICK_NODES * BYTES;
    // biome-ignore format: C, A, B with their strides, then the sizes
    multiply(
      nodal.byteOffset, stride, gradient.byteOffset, ROW * BYTES, slopes.byteOffset, stride,
      BRICK_NODES, 3 * count,
    );
    for (let node = 0; node < BRICK_NODES; node++) {
      out[3 * node] = nodal[node];
      out[3 * node + 1] = nodal[BRICK_NODES + node];
      out[3 * node + 2] = nodal[2 * BRICK_NODES + node];
    }
    return energy;
  }

  stiffness(out: Float64Array, brick: number, u: Float64Array): void {
    const count = this.load(brick, u);
    this.elasticLaws[this.data.material[brick]].secant(elasticMatrix);
    for (let point = 0; point < count; point++) {
      this.evaluate(brick, point).secant(secant);
      for (let i = 0; i < 36; i++) secant[i] += this.data.inertia[0] * elasticMatrix[i];
      this.tabulateUnitStress(brick, point);
    }
    // K[3a + i][dof] = Σ over points and axes j of ∂Nₐ/∂xⱼ × unit stress (i, j): three nodes at a time.
    for (let node = 0; node < BRICK_NODES; node += 3) {
      const first = (3 * node) & ~3;
      for (let i = 0; i < 3; i++) {
        // biome-ignore format: C, A, B with their strides, then the sizes
        multiply(
          matrix.byteOffset + ((3 * node + i) * DOFS + first) * BYTES, 3 * DOFS * BYTES,
          spatialSlopes.byteOffset + node * ROW * BYTES, ROW * BYTES,
          unitStress.byteOffset + (i * ROW * DOFS + first) * BYTES, DOFS * BYTES,
          DOFS - first, 3 * count,
        );
      }
    }
    out.set(matrix.subarray(0, DOFS * DOFS));
  }

  private tabulateUnitStress(brick: number, point: number): void {
    const { data } = this;
    const { points: p } = data;
    const at = POINT_SIZE * (data.pointStart[brick] + point);
    const slopes = SLOPES[data.order[brick] - 2];
    const volume = p[at + POINT_VOLUME];
    for (let k = 3 * point; k < BRICK_NODES * ROW; k += ROW) {
      for (let j = 0; j < 3; j++) {
        spatialSlopes[k + j] = slopes[k] * p[at + j] + slopes[k + 1] * p[at + 3 + j] + slopes[k + 2] * p[at + 6 + j];
      }
    }
    for (let i = 0; i < 3; i++) {
      for (let j = i; j < 3; j++) {
        const row = 6 * COMPONENT[3 * i + j];
        const xx = secant[row] * volume;
        const yy = secant[row + 1] * volume;
        const zz = secant[row + 2] * volume;
        const xy = secant[row + 3] * volume;
        const yz = secant[row + 4] * volume;
        const xz = secant[row + 5] * volume;
        let to = (i * ROW + 3 * point + j) * DOFS;
        let mirror = (j * ROW + 3 * point + i) * DOFS;
        for (let k = 3 * point; k < BRICK_NODES * ROW; k += ROW) {
          const dx = spatialSlopes[k];
          const dy = spatialSlopes[k + 1];
          const dz = spatialSlopes[k + 2];
          unitStress[mirror++] = unitStress[to++] = xx * dx + xy * dy + xz * dz;
          unitStress[mirror++] = unitStress[to++] = yy * dy + xy * dx + yz * dz;
          unitStress[mirror++] = unitStress[to++] = zz * dz + yz * dy + xz * dx;
        }
      }
    }
  }
}
