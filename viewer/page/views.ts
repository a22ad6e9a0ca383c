// Where the camera can stand, and the presets that set the section and the layers with it.
import type { Extent } from "../data/extent.js";
import type { Point } from "../geometry/solid.js";
import type { Settings } from "./state.js";

/** Where the camera stands, in degrees, and the box it must see. An azimuth of 0 looks along y. */
export interface Shot {
  azimuth: number;
  elevation: number;
  target: Point;
  /** mm across and up the picture, at a zoom of 1. */
  width: number;
  height: number;
  zoom: number;
}

export const ZOOMS = [0.1, 100];

export const VIEWS = ["Oblique", "Section", "Tension face", "Soffit", "3D", "Close-up"] as const;
export type View = (typeof VIEWS)[number];

const OBLIQUE = 24;

/** The middle and the width of what lies within `reach` of the column, seen from an azimuth. */
function framing({ low, high }: Extent, reach: number, azimuth: number): { centre: [number, number]; width: number } {
  const [cos, sin] = [Math.cos((azimuth * Math.PI) / 180), Math.sin((azimuth * Math.PI) / 180)];
  const along = (sign: number): number =>
    Math.min(reach, ...[sign * cos, sign * sin].map((part, axis) => Math.abs((part < 0 ? low : high)[axis] / part)));
  const middle = (along(1) - along(-1)) / 2;
  return { centre: [middle * cos, middle * sin], width: along(1) + along(-1) };
}

export function shotOf(view: View, extent: Extent, { section, angle, offset }: Settings): Shot {
  const { low, high, thickness, headDepth, punching, steel } = extent;
  const z = 0.4 * thickness - headDepth / 2;
  const [width, length] = [0, 1].map((axis) => high[axis] - low[axis]);
  const whole = { target: [high[0] - width / 2, high[1] - length / 2, z] as Point, zoom: 1 };
  const plan = { ...whole, azimuth: 0, width: 1.04 * width, height: 1.04 * length };
  // Where a free edge shortens the section on one side, more of the other side is shown.
  const cut = framing(extent, 2 * punching - framing(extent, punching, angle).width / 2, angle);
  const radians = (angle * Math.PI) / 180;
  const [x, y] = [cut.centre[0] - offset * Math.sin(radians), cut.centre[1] + offset * Math.cos(radians)];
  const near = 1.05 * cut.width;
  const facing = { azimuth: angle, width: near, zoom: 1 };
  switch (view) {
    case "Oblique":
      return { ...facing, elevation: OBLIQUE, target: [x, y, z + 0.07 * near], height: 0.4 * near + headDepth };
    case "Section":
      if (section === "horizontal") return { ...plan, elevation: 90 };
      return { ...facing, elevation: 0, target: [x, y, z], height: 2 * thickness + headDepth };
    case "Tension face":
      return { ...plan, elevation: 90 };
    case "Soffit":
      return { ...plan, elevation: -90 };
    case "3D": {
      const diagonal = Math.hypot(width, length);
      return { ...whole, azimuth: angle + 25, elevation: 30, width: diagonal, height: 0.6 * diagonal };
    }
    case "Close-up": {
      const reach = steel ? (steel + punching) / 2 : punching;
      const target: Point = [...framing(extent, reach, 0).centre, z];
      return {
        azimuth: angle + 25,
        elevation: 30,
        target,
        width: 2.4 * reach,
        height: 1.3 * reach + thickness,
        zoom: 1,
      };
    }
  }
}

/** The same shot, turned to face a section that has turned. Zoom and a moderate tilt are kept. */
export function turnedTo(shot: Shot, from: Settings, to: Settings): Shot {
  if (to.section === "horizontal") return { ...shot, elevation: shot.elevation < 45 ? 90 : shot.elevation };
  const radians = ((to.angle - from.angle) * Math.PI) / 180;
  const [x, y, z] = shot.target;
  const target: Point = [
    x * Math.cos(radians) - y * Math.sin(radians),
    x * Math.sin(radians) + y * Math.cos(radians),
    z,
  ];
  return { ...shot, target, azimuth: to.angle, elevation: Math.abs(shot.elevation) > 45 ? OBLIQUE : shot.elevation };
}

export interface Preset {
  label: string;
  settings: Partial<Settings>;
  view: View;
}

/** None of them changes the field or its scale. `angle` is that of the first section. */
export function presetsOf({ steel }: Extent, angle: number): Preset[] {
  const solid = { transparent: false, cracks: "lines", slope: "all", bars: true } as const;
  const seeThrough = { transparent: true, section: "off", cracks: "off", bars: false, failureSurface: false } as const;
  const sawCut = (label: string, at: number): Preset => ({
    label,
    settings: { ...solid, section: "vertical", angle: at, offset: 0, behind: "nothing" },
    view: "Section",
  });
  return [
    {
      label: "Cone",
      settings: { ...sawCut("", angle).settings, behind: "plain", failureSurface: true },
      view: "Oblique",
    },
    sawCut("Saw cut along x", 0),
    sawCut("Saw cut along y", 90),
    sawCut("Diagonal saw cut", 45),
    { label: "Crack pattern", settings: { ...solid, section: "off", failureSurface: false }, view: "Tension face" },
    { label: "Failure surface", settings: { ...seeThrough, failureSurface: true }, view: "Close-up" },
    { label: "Inclined cracks", settings: { ...seeThrough, cracks: "discs", slope: "inclined" }, view: "Close-up" },
    { label: "Steel", settings: { ...seeThrough, bars: steel === null }, view: "Close-up" },
  ];
}
