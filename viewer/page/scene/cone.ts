// The failure surface in the scene. It is drawn through the concrete, and as a line on the cut.
import { BufferAttribute, BufferGeometry, CustomBlending, OneFactor } from "three";
import type { Symmetry } from "../../../mesh/symmetry.js";
import { FAILURE_COLOUR } from "../../data/ramps.js";
import { crossings, type FailureSurface, type SurfacePoint } from "../../geometry/failure-surface.js";
import { mirrorAt, reflect } from "../../geometry/mirrors.js";
import type { Plane } from "../../geometry/section.js";
import { interpolate, type Point, type Solid } from "../../geometry/solid.js";
import { screenColour } from "./colours.js";
import { material, type Uniforms } from "./materials.js";
import { Mirrored, Order } from "./mirrored.js";

export class Cone extends Mirrored {
  private readonly points: SurfacePoint[];
  private readonly triangles: number[];
  private readonly moved: BufferAttribute;

  /** The surface is that of the whole slab, so it is drawn once. */
  constructor(
    surface: FailureSurface,
    private readonly solid: Solid,
    private readonly symmetry: Symmetry,
    uniforms: Uniforms,
    thickness: number,
  ) {
    const geometry = new BufferGeometry();
    const tinted = material("failure", uniforms, false);
    Object.assign(tinted.uniforms, {
      tint: { value: screenColour(FAILURE_COLOUR) },
      levelSpacing: { value: thickness / 8 },
    });
    // Blended, yet drawn in its turn among what is opaque.
    tinted.setValues({ blending: CustomBlending, blendSrcAlpha: OneFactor, depthTest: false, depthWrite: false });
    super([[1, 1]], geometry, tinted, Order.failureSurface);
    ({ points: this.points, triangles: this.triangles } = surface);
    const position = Float32Array.from(this.points.flatMap(({ at }) => at));
    this.moved = new BufferAttribute(new Float32Array(position.length), 3);
    geometry.setAttribute("position", new BufferAttribute(position, 3)).setAttribute("moved", this.moved);
    geometry.setIndex(this.triangles);
  }

  get isEmpty(): boolean {
    return this.triangles.length === 0;
  }

  paint(displacement: Float32Array): void {
    for (const [vertex, point] of this.points.entries()) {
      const moved = interpolate(this.solid, point, displacement, 3);
      this.moved.setXYZ(vertex, ...reflect(moved, mirrorAt(this.symmetry, point.at)));
    }
    this.moved.needsUpdate = true;
  }

  /** Where it meets the section, as drawn. */
  trace(plane: Plane, deformation: number): Point[][] {
    const unloaded = this.points.map(({ at }) => at);
    const drawn = (vertex: number, axis: number): number =>
      unloaded[vertex][axis] + deformation * this.moved.getComponent(vertex, axis);
    return crossings(unloaded, this.triangles, plane).map((ends) =>
      ends.map(
        ([from, to, part]) => [0, 1, 2].map((axis) => (1 - part) * drawn(from, axis) + part * drawn(to, axis)) as Point,
      ),
    );
  }
}
