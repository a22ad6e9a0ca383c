// Bars and studs, drawn at their true diameter.
import { CylinderGeometry, type Ray, Vector3 } from "three";
import { BRICK_NODES, brickShape } from "../../../elements/brick-shape.js";
import type { Mirror } from "../../../mesh/symmetry.js";
import { CableRole, type Mesh } from "../../../mesh/types.js";
import type { Frame } from "../../data/frame.js";
import { cableRadius } from "../../geometry/cables.js";
import { reflect } from "../../geometry/mirrors.js";
import type { Plane } from "../../geometry/section.js";
import type { Point } from "../../geometry/solid.js";
import { Instances } from "./instances.js";
import { material, STEEL_PROUD, type Uniforms, YIELDED } from "./materials.js";
import { Mirrored } from "./mirrored.js";
import { type Hit, isCutAway, type Pickable, type Sight } from "./picking.js";

const SIZES = { start: 3, end: 3, startMoved: 3, endMoved: 3, radius: 1, value: 1 };

/** The setting that shows the cables of a `CableRole`. */
export function layerOf(role: number): "bars" | "studs" | "tendons" {
  if (role === CableRole.shear) return "studs";
  return role === CableRole.tendon ? "tendons" : "bars";
}

export class Bars extends Mirrored implements Pickable {
  private readonly instances: Instances<keyof typeof SIZES>;
  /** [cable][start, end][20] */
  private readonly weights: Float32Array;
  private readonly radii: Float32Array;
  /** The cables that the concrete does not hide, and those of them that are drawn. */
  private exposed: number[] = [];
  private drawn: number[] = [];

  constructor(
    private readonly mesh: Mesh,
    private readonly mirrors: Mirror[],
    uniforms: Uniforms,
  ) {
    const { host, natural } = mesh.cables;
    const prism = new CylinderGeometry(1, 1, 1, 8).rotateX(Math.PI / 2).translate(0, 0, 0.5);
    const instances = new Instances(prism, host.length, SIZES);
    super(mirrors, instances, material("bars", uniforms, true));
    this.instances = instances;
    this.weights = new Float32Array(2 * BRICK_NODES * host.length);
    this.radii = new Float32Array(host.length);
    const shape = new Float64Array(BRICK_NODES);
    for (let cable = 0, at = 0; cable < host.length; cable++, at += 9) {
      for (const [end, from] of [at, at + 6].entries()) {
        brickShape(shape, natural[from], natural[from + 1], natural[from + 2]);
        this.weights.set(shape, BRICK_NODES * (2 * cable + end));
      }
      this.radii[cable] = cableRadius(mesh, cable);
    }
  }

  /** Keeps all the cables, or those within `depth` of a section in any image; closed concrete hides the rest. */
  expose(where: "all" | Plane | null, depth: number): void {
    const { points, host } = this.mesh.cables;
    const isNear = (cable: number, { normal, offset }: Plane): boolean =>
      this.mirrors.some((mirror) => {
        const [x, y, z] = reflect(normal, mirror);
        const [from, to] = [9 * cable, 9 * cable + 6].map(
          (at) => x * points[at] + y * points[at + 1] + z * points[at + 2] - offset,
        );
        return Math.min(from, to) < depth && Math.max(from, to) > -depth;
      });
    this.exposed = [...host.keys()].filter((cable) => where === "all" || (where && isNear(cable, where)));
  }

  /** `flexuralScale` thins the bars of the mats. */
  paint(
    { displacement, barStress, barYielded }: Pick<Frame, "displacement" | "barStress" | "barYielded">,
    isShown: (role: number) => boolean,
    flexuralScale = 1,
  ): void {
    const { cables, bricks } = this.mesh;
    const { start, end, startMoved, endMoved, radius, value } = this.instances.arrays;
    this.drawn = this.exposed.filter((cable) => isShown(cables.role[cable]));
    const ends = [startMoved.fill(0), endMoved.fill(0)];
    for (const [slot, cable] of this.drawn.entries()) {
      start.set(cables.points.subarray(9 * cable, 9 * cable + 3), 3 * slot);
      end.set(cables.points.subarray(9 * cable + 6, 9 * cable + 9), 3 * slot);
      radius[slot] = (layerOf(cables.role[cable]) === "bars" ? flexuralScale : 1) * this.radii[cable];
      value[slot] = barYielded[cable] ? YIELDED : Math.abs(barStress[cable]);
      let at = 2 * BRICK_NODES * cable;
      for (const moved of ends) {
        for (let node = 0; node < BRICK_NODES; node++, at++) {
          const row = 3 * bricks.nodes[BRICK_NODES * cables.host[cable] + node];
          for (let axis = 0; axis < 3; axis++) moved[3 * slot + axis] += this.weights[at] * displacement[row + axis];
        }
      }
    }
    this.instances.upload(this.drawn.length);
  }

  pick(ray: Ray, sight: Sight): Hit[] {
    const { start, end, startMoved, endMoved, radius } = this.instances.arrays;
    const plane = sight.plane && { ...sight.plane, offset: sight.plane.offset + STEEL_PROUD };
    const deepest = plane && { ...plane, offset: plane.offset - sight.barDepth };
    const read = (array: Float32Array, slot: number) => new Vector3().fromArray(array, 3 * slot);
    const hits: Hit[] = [];
    const onBar = new Vector3();
    for (const [slot, item] of this.drawn.entries()) {
      const from = read(start, slot).addScaledVector(read(startMoved, slot), sight.deformation);
      const to = read(end, slot).addScaledVector(read(endMoved, slot), sight.deformation);
      const reach = radius[slot] ** 2;
      if (ray.distanceSqToSegment(from, to, undefined, onBar) >= reach) continue;
      const ends = [read(start, slot), read(end, slot)];
      if (deepest && !ends.some((point) => isCutAway(point, { ...sight, plane: deepest }))) continue;
      // A bar seen end-on is as near to the ray at its ends, and only one of those may have been left by the section.
      for (const part of [onBar.distanceTo(from) / to.distanceTo(from), 0, 1]) {
        const at = ends[0].clone().lerp(ends[1], part);
        const drawn = from.clone().lerp(to, part);
        if (ray.distanceSqToPoint(drawn) >= reach || isCutAway(at, { ...sight, plane })) continue;
        const [first, last] = [0, 6].map((end) => new Vector3().fromArray(this.mesh.cables.natural, 9 * item + end));
        const natural = first.lerp(last, part).toArray() as Point;
        hits.push({ distance: drawn.distanceTo(ray.origin) - radius[slot], item, natural });
      }
    }
    return hits;
  }
}
