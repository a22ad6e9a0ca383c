// The whole connection in a three.js scene. It is built once; a step only writes into its buffers.
import { type Ray, Scene, Mesh as ThreeMesh } from "three";
import type { Location } from "../../../mesh/locate.js";
import { type Mirror, mirrorImages } from "../../../mesh/symmetry.js";
import type { Mesh } from "../../../mesh/types.js";
import { sectionPlane } from "../../data/cut.js";
import { concreteSolid, plateSolid } from "../../geometry/solid.js";
import { behindSection, type Settings } from "../state.js";
import { Bars } from "./bars.js";
import { Body } from "./body.js";
import { colourUniforms, sharedUniforms, type Uniforms } from "./materials.js";
import { nearestHit, type Pickable } from "./picking.js";

/** A point of the material, which keeps its meaning from step to step. */
export interface Probe extends Pick<Location, "natural"> {
  kind: "concrete" | "cable" | "shell";
  /** The sample, cable or shell. */
  item: number;
  mirror: Mirror;
}

/** A bar whose axis lies deeper than this is hidden by the cut. */
const CUT_DEPTH_MM = 20;

export class Slab extends Scene {
  readonly shared = sharedUniforms();
  readonly mirrors: Mirror[];
  protected readonly concreteUniforms: Uniforms = { ...this.shared, ...colourUniforms() };
  protected readonly steelUniforms: Uniforms = { ...this.shared, ...colourUniforms() };
  protected concrete: Body;
  protected readonly plates: Body | null;
  protected readonly bars: Bars;
  private sectionKey = "";
  /** The concrete for each set of parts that is left out. */
  private readonly bodies = new Map<string, Body>();

  constructor(readonly mesh: Mesh) {
    super();
    const mirrors = mirrorImages(mesh.symmetry);
    this.mirrors = mirrors;
    this.concrete = new Body(concreteSolid(mesh), mirrors, this.concreteUniforms, false);
    this.bodies.set("", this.concrete);
    this.plates = mesh.shells && new Body(plateSolid(mesh.shells, mesh.symmetry), mirrors, this.steelUniforms, true);
    this.bars = new Bars(mesh, mirrors, this.steelUniforms);
    this.add(this.concrete, this.bars, ...(this.plates ? [this.plates] : []));
  }

  /** Leaves these `BrickPart`s out of the picture. */
  protected leaveOut(parts: number[]): void {
    const body =
      this.bodies.get(parts.join()) ??
      new Body(concreteSolid(this.mesh, parts), this.mirrors, this.concreteUniforms, false);
    if (body === this.concrete) return;
    this.bodies.set(parts.join(), body);
    this.remove(this.concrete).add(body);
    [this.concrete, this.sectionKey] = [body, ""];
  }

  protected arrange(settings: Settings): void {
    const { whole, transparent } = settings;
    const plane = sectionPlane(settings);
    if (JSON.stringify(plane) !== this.sectionKey) {
      this.sectionKey = JSON.stringify(plane);
      this.concrete.cut(plane);
      this.plates?.cut(plane);
    }
    this.shared.plane.value.fromArray(plane ? [...plane.normal, plane.offset] : [0, 0, 0, 1]);
    this.shared.deformation.value = settings.deformation;
    this.shared.meshLines.value = Number(settings.meshLines);
    this.concreteUniforms.ghost.value = Number(transparent);
    this.concreteUniforms.bare.value = Number(behindSection(settings) === "plain");
    const cutOnly = behindSection(settings) === "nothing" && !transparent;
    this.shared.barDepth.value = cutOnly ? CUT_DEPTH_MM : 1e9;
    this.concrete.arrange(whole, cutOnly, transparent);
    this.plates?.arrange(whole, cutOnly, false);
    if (this.plates) this.plates.visible = settings.shearhead;
    this.bars.show(whole);
    this.bars.expose(transparent || !whole ? "all" : plane, CUT_DEPTH_MM);
  }

  /** Transparent concrete lets the ray through. `glyphs` stand for samples of the concrete. */
  protected pick(ray: Ray, settings: Settings, glyphs: Pickable[] = []): Probe | null {
    const bodies = [settings.transparent ? null : this.concrete, this.plates].filter((body) => body?.visible);
    const hit = nearestHit(
      [...(bodies as Body[]), this.bars, ...glyphs],
      ray,
      settings.whole ? this.mirrors : [this.mirrors[0]],
      {
        deformation: settings.deformation,
        plane: sectionPlane(settings),
        barDepth: this.shared.barDepth.value,
      },
    );
    if (!hit) return null;
    const { item, natural, mirror, target } = hit;
    if (target === this.bars) return { kind: "cable", item, natural, mirror };
    if (target === this.plates) return { kind: "shell", item: item >> 3, natural, mirror };
    return { kind: "concrete", item, natural, mirror };
  }

  /** The brick or plate that holds a probe; null if it is of another mesh, as one from the address may be. */
  locate({ kind, item, natural, mirror }: Probe): Location | null {
    const { bricks, cables, shells } = this.mesh;
    const count = { concrete: 8 * bricks.part.length, cable: cables.host.length, shell: shells?.part.length ?? 0 }[
      kind
    ];
    if (item >= count || !this.mirrors.some((own) => own.join() === mirror.join())) return null;
    return { brick: { concrete: item >> 3, cable: cables.host[item], shell: item }[kind], natural };
  }

  /** Frees the graphics card's copy of the geometry. */
  release(): void {
    this.traverse((part) => part instanceof ThreeMesh && part.geometry.dispose());
  }
}
