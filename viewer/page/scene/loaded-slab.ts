// The connection with a step's results on it.
import { vec3 } from "gl-matrix";
import type { Ray } from "three";
import type { Location } from "../../../mesh/locate.js";
import type { Mirror } from "../../../mesh/symmetry.js";
import { BrickPart, CableRole, type Mesh } from "../../../mesh/types.js";
import type { Model } from "../../../model/types.js";
import { sectionPlane } from "../../data/cut.js";
import { fieldAtNodes, fieldSamples, roundUp } from "../../data/fields.js";
import type { Frame } from "../../data/frame.js";
import type { Mark } from "../../data/marks.js";
import { FAILURE_COLOUR } from "../../data/ramps.js";
import { figure } from "../../data/run-text.js";
import { absentParts, NOTHING_ABSENT } from "../../data/stages.js";
import { type CrackFilter, traceCracks } from "../../geometry/cracks.js";
import { type FailureSurface, findFailureSurface } from "../../geometry/failure-surface.js";
import { reflect } from "../../geometry/mirrors.js";
import { Smoother } from "../../geometry/smoothing.js";
import { interpolate, type Point, pointIn } from "../../geometry/solid.js";
import { octantCentres, spreadOver } from "../../geometry/surface.js";
import { behindSection, type Settings } from "../state.js";
import { layerOf } from "./bars.js";
import { Cone } from "./cone.js";
import { type Legend, type Span, Zones } from "./contours.js";
import { Discs } from "./discs.js";
import { PLAIN, setPalette, YIELDED } from "./materials.js";
import { type Probe, Slab } from "./slab.js";

/** What all the steps of all the runs on the page are coloured by. */
export interface Scales {
  span: Span;
  steel: Legend | null;
}

/** What the colours of the picture mean. */
export interface Key {
  field: Legend | null;
  steel: Legend | null;
  /** The narrowest crack drawn, mm. */
  threshold: number;
}

export interface Reading {
  /** Of the field that the concrete is coloured by. */
  value: number;
  /** In the unloaded slab, and as drawn. */
  at: Point;
  drawn: Point;
}

export class LoadedSlab extends Slab {
  readonly zones: Zones;
  private readonly discs: Discs;
  private readonly smoother: Smoother;
  failureSurface: FailureSurface | null = null;
  /** At the step last shown. */
  absent = NOTHING_ABSENT;
  private cone: Cone | null = null;
  /** The field that the concrete was last painted with. */
  private samples: Float32Array | null = null;
  private nodal: Float32Array | null = null;

  constructor(
    mesh: Mesh,
    readonly model: Model,
  ) {
    super(mesh);
    const centres = octantCentres(this.concrete.solid);
    this.discs = new Discs(centres, this.mirrors, this.concreteUniforms);
    this.smoother = new Smoother(mesh.bricks);
    this.zones = new Zones(mesh, model, centres);
    this.add(this.discs);
  }

  /** Finds the failure surface from the step of failure and one of the collapse. */
  traceFailure(peak: Frame, collapsed: Frame): void {
    const { mesh, model } = this;
    const { solid } = this.concrete;
    const { thickness } = model.slab;
    const surface = findFailureSurface(model, mesh, peak, collapsed);
    this.failureSurface = surface;
    this.cone?.removeFromParent();
    this.cone = new Cone(surface, solid, mesh.symmetry, this.concreteUniforms, thickness);
    this.add(this.cone);
  }

  show(frame: Frame, settings: Settings, { span, steel }: Scales): Key {
    this.absent = absentParts(this.model, this.mesh, {
      stress: frame.stressMin.map((least, at) => frame.stressMax[at] - least),
      barStress: frame.barStress,
    });
    this.leaveOut(this.absent.parts);
    this.arrange(settings);
    const { wideCrack } = span;
    const threshold = settings.threshold ?? (wideCrack && roundUp(wideCrack / (settings.cracks === "discs" ? 3 : 10)));
    const filter: CrackFilter = { threshold, slope: settings.slope };
    const legend = this.zones.legend(frame, span, settings);
    setPalette(this.concreteUniforms, legend.palette);
    this.concreteUniforms.boldWidth.value = wideCrack || 1;
    this.paintConcrete(frame, settings, filter);

    this.discs.visible = settings.cracks === "discs";
    this.discs.show(settings.whole);
    if (this.discs.visible) {
      const fullRadius = this.model.slab.thickness / 11;
      this.discs.paint(frame, { filter, fullWidth: 2 * wideCrack, fullRadius, samples: this.samples });
    }
    this.paintSteel(frame, settings);
    if (steel) setPalette(this.steelUniforms, steel.palette);
    const steelSeen = settings.transparent || settings.section !== "off" || !settings.whole || this.plates?.visible;
    return {
      field: !settings.transparent || this.discs.visible ? legend : null,
      steel: steelSeen ? steel : null,
      threshold,
    };
  }

  /** Gives the surface's line on the cut. With a null frame it is hidden. */
  showFailure(frame: Frame | null, settings: Settings, label: string): Mark[] {
    const { cone } = this;
    if (cone) cone.visible = false;
    if (!cone || cone.isEmpty || !frame) return [];
    cone.paint(frame.displacement);
    cone.visible = behindSection(settings) !== "nothing" || settings.transparent;
    const plane = sectionPlane(settings);
    return [{ label, colour: FAILURE_COLOUR, width: 3, lines: plane ? cone.trace(plane, settings.deformation) : [] }];
  }

  /** A ring round the leg of shear reinforcement where the stress is highest, in an image that is not cut away. */
  markMostStressedLeg({ barStress, displacement }: Frame, settings: Settings): Mark[] {
    const { role, host, natural } = this.mesh.cables;
    const legs = [...role.keys()].filter((cable) => role[cable] === CableRole.shear && barStress[cable] > 0);
    if (!settings.studs || legs.length === 0) return [];
    const cable = legs.reduce((most, other) => (barStress[other] > barStress[most] ? other : most));
    const place = { brick: host[cable], natural: Array.from(natural.subarray(9 * cable + 3, 9 * cable + 6)) as Point };
    const at = pointIn(this.concrete.solid, place.brick, place.natural);
    const moved = interpolate(this.concrete.solid, place, displacement, 3);
    const plane = sectionPlane(settings);
    const isKept = (mirror: Mirror): boolean =>
      !plane || vec3.dot(plane.normal, reflect(at, mirror)) < plane.offset + 1;
    const mirror = (settings.whole && this.mirrors.find(isKept)) || this.mirrors[0];
    const [x, y] = reflect(at, mirror).map((mm) => figure(Math.round(mm)));
    const drawn = at.map((unloaded, axis) => unloaded + settings.deformation * moved[axis]);
    const label = `Most stressed leg: ${figure(barStress[cable])} MPa, at x ${x}, y ${y} mm`;
    return [{ label, colour: "#b3001b", width: 2, ring: true, lines: [[reflect(drawn, mirror)]] }];
  }

  private paintConcrete(frame: Frame, settings: Settings, filter: CrackFilter): void {
    const { field, slope, smooth, cracks } = settings;
    const samples = fieldSamples(frame, field, slope);
    const nodal = smooth || !samples ? fieldAtNodes(frame, field) : null;
    [this.samples, this.nodal] = [samples, nodal];
    if (samples && smooth && !nodal) this.smoother.load(samples);
    this.concrete.paint(({ surface, moved, value, crack }) => {
      spreadOver(moved, surface, frame.displacement);
      if (nodal) spreadOver(value, surface, nodal);
      else if (smooth) this.smoother.paint(value, surface);
      for (let vertex = 0; vertex < value.length; vertex++) {
        const sample = surface.sample[vertex];
        if (this.mesh.bricks.part[sample >> 3] === BrickPart.steelPlate) value[vertex] = PLAIN;
        else if (samples && !smooth) value[vertex] = samples[sample];
      }
      if (cracks === "lines") traceCracks(crack, surface, frame, filter);
      else crack.fill(0);
    });
  }

  private paintSteel(frame: Frame, settings: Settings): void {
    this.bars.paint(frame, (role) => settings[layerOf(role)] && !this.absent.roles.includes(role));
    this.plates?.paint(({ surface, moved, value }) => {
      spreadOver(moved, surface, frame.shellDisplacement);
      for (let vertex = 0; vertex < value.length; vertex++) {
        const shell = surface.sample[vertex] >> 3;
        value[vertex] = frame.shellYielded[shell] ? YIELDED : frame.shellStress[shell];
      }
    });
  }

  probe(ray: Ray, settings: Settings): Probe | null {
    return this.pick(ray, settings, this.discs.visible ? [this.discs] : []);
  }

  /** `frame` and `settings` are those that were last shown. */
  read(probe: Probe & Location, frame: Frame, { smooth, transparent, deformation }: Settings): Reading {
    const plates = probe.kind === "shell" ? this.plates : null;
    const { solid } = plates ?? this.concrete;
    const at = reflect(pointIn(solid, probe.brick, probe.natural), probe.mirror);
    const moved = reflect(
      interpolate(solid, probe, plates ? frame.shellDisplacement : frame.displacement, 3),
      probe.mirror,
    );
    const drawn = at.map((unloaded, axis) => unloaded + deformation * moved[axis]) as Point;
    if (probe.kind !== "concrete") return { value: 0, at, drawn };
    if (this.samples && (transparent || !smooth)) return { value: this.samples[probe.item], at, drawn };
    const value = this.nodal
      ? interpolate(solid, probe, this.nodal)[0]
      : this.smoother.valueAt(probe.brick, ...probe.natural);
    return { value, at, drawn };
  }
}
