// A solid in the scene: its skin, and the filled cut in each image of the analysed part.
import { BufferAttribute, BufferGeometry, Group, type Ray, type ShaderMaterial, Triangle, Vector3 } from "three";
import type { Mirror } from "../../../mesh/symmetry.js";
import { reflect } from "../../geometry/mirrors.js";
import { type Plane, sectionOf } from "../../geometry/section.js";
import { skinOf } from "../../geometry/skin.js";
import { Face, type Point, type Solid } from "../../geometry/solid.js";
import type { Surface } from "../../geometry/surface.js";
import { material, STEEL_PROUD, type Uniforms } from "./materials.js";
import { Mirrored, Order } from "./mirrored.js";
import { type Hit, isCutAway, type Pickable, type Sight } from "./picking.js";

/** A surface with the buffers that a step writes. */
export class SurfaceBuffers {
  readonly geometry = new BufferGeometry();
  readonly moved: Float32Array;
  readonly value: Float32Array;
  readonly crack: Float32Array;

  constructor(readonly surface: Surface) {
    const vertices = surface.sample.length;
    this.moved = new Float32Array(3 * vertices);
    this.value = new Float32Array(vertices);
    this.crack = new Float32Array(2 * vertices);
    this.geometry
      .setIndex(new BufferAttribute(surface.triangles, 1))
      .setAttribute("position", new BufferAttribute(surface.position, 3))
      .setAttribute("natural", new BufferAttribute(surface.natural, 3))
      .setAttribute("rim", new BufferAttribute(surface.rim, 3))
      .setAttribute("moved", new BufferAttribute(this.moved, 3))
      .setAttribute("value", new BufferAttribute(this.value, 1))
      .setAttribute("crack", new BufferAttribute(this.crack, 2));
  }

  upload(): void {
    for (const name of ["moved", "value", "crack"]) this.geometry.getAttribute(name).needsUpdate = true;
  }

  /** `clipped` is false for a cut, which lies in the section itself. */
  pick(ray: Ray, sight: Sight, clipped: boolean): Hit | null {
    const { triangles, position, natural, sample } = this.surface;
    const corners = [new Vector3(), new Vector3(), new Vector3()] as const;
    const scratch = new Vector3();
    const point = new Vector3();
    let nearest: Hit | null = null;
    for (let at = 0; at < triangles.length; at += 3) {
      for (let corner = 0; corner < 3; corner++) {
        const row = 3 * triangles[at + corner];
        corners[corner].fromArray(position, row).addScaledVector(scratch.fromArray(this.moved, row), sight.deformation);
      }
      if (!ray.intersectTriangle(corners[0], corners[1], corners[2], false, point)) continue;
      const distance = point.distanceTo(ray.origin);
      if (nearest && distance >= nearest.distance) continue;
      const weights = Triangle.getBarycoord(point, ...corners, new Vector3());
      const blend = (array: Float32Array): Vector3 =>
        (weights?.toArray() ?? [1]).reduce(
          (sum, weight, corner) => sum.addScaledVector(scratch.fromArray(array, 3 * triangles[at + corner]), weight),
          new Vector3(),
        );
      if (clipped && isCutAway(blend(position), sight)) continue;
      nearest = { distance, item: sample[triangles[at]], natural: blend(natural).toArray() as Point };
    }
    return nearest;
  }
}

export class Body extends Group implements Pickable {
  private readonly skin: SurfaceBuffers;
  private readonly symmetry: SurfaceBuffers;
  private cuts: SurfaceBuffers[];
  private readonly parts: Record<"skin" | "symmetry" | "cuts", Mirrored>;
  private readonly materials: ShaderMaterial[];

  constructor(
    readonly solid: Solid,
    private readonly mirrors: Mirror[],
    uniforms: Uniforms,
    private readonly steel: boolean,
  ) {
    super();
    this.skin = new SurfaceBuffers(skinOf(solid, Face.outer));
    this.symmetry = new SurfaceBuffers(skinOf(solid, Face.symmetry));
    this.cuts = mirrors.map(() => new SurfaceBuffers(sectionOf(solid, null)));
    const [skin, cut] = [material("skin", uniforms, steel), material("cut", uniforms, steel)];
    this.materials = [skin, cut];
    this.parts = {
      skin: new Mirrored(mirrors, this.skin.geometry, skin, steel ? Order.inFront : Order.skin),
      symmetry: new Mirrored(mirrors.slice(0, 1), this.symmetry.geometry, skin, Order.skin),
      cuts: new Mirrored(mirrors, this.cuts[0].geometry, cut),
    };
    this.add(...Object.values(this.parts));
  }

  /** The new cuts are blank until the next `paint`. */
  cut(plane: Plane | null): void {
    for (const { geometry } of this.cuts) geometry.dispose();
    this.cuts = this.mirrors.map((mirror, image) => {
      const mirrored: Plane | null = plane && {
        normal: reflect(plane.normal, mirror),
        offset: plane.offset + (this.steel ? STEEL_PROUD : 0),
      };
      const buffers = new SurfaceBuffers(sectionOf(this.solid, mirrored));
      this.parts.cuts.meshes[image].geometry = buffers.geometry;
      return buffers;
    });
  }

  paint(fill: (buffers: SurfaceBuffers) => void): void {
    for (const buffers of [...this.shownSkin(), ...this.cuts]) {
      fill(buffers);
      buffers.upload();
    }
  }

  arrange(whole: boolean, cutOnly: boolean, transparent: boolean): void {
    this.parts.skin.visible = !cutOnly;
    this.parts.symmetry.visible = !cutOnly && !whole;
    this.parts.skin.show(whole);
    this.parts.cuts.show(whole);
    for (const each of this.materials) {
      each.needsUpdate = each.transparent !== transparent;
      each.transparent = transparent;
      each.depthWrite = !transparent;
    }
  }

  private shownSkin(): SurfaceBuffers[] {
    return (["skin", "symmetry"] as const).filter((name) => this.parts[name].visible).map((name) => this[name]);
  }

  pick(ray: Ray, sight: Sight): (Hit | null)[] {
    const cut = this.cuts[this.mirrors.indexOf(sight.mirror)];
    return [...this.shownSkin().map((buffers) => buffers.pick(ray, sight, true)), cut.pick(ray, sight, false)];
  }
}
