// The words that go with the picture.
import { BrickPart, CableRole } from "../../../mesh/types.js";
import { describeSection } from "../../data/cut.js";
import { FIELDS, isCrackField } from "../../data/fields.js";
import type { Frame } from "../../data/frame.js";
import { figure } from "../../data/run-text.js";
import { crackSlope } from "../../geometry/cracks.js";
import { behindSection, type Settings } from "../state.js";
import type { Legend } from "./contours.js";
import type { Key, LoadedSlab, Reading } from "./loaded-slab.js";
import type { Probe } from "./slab.js";

export function describeLegend({ title, palette: { low, width, bands } }: Legend): string {
  return `${title} from ${figure(low)} to ${figure(low + bands * width)}`;
}

export function describeMethod(settings: Settings, key: Key): string {
  const { cracks, slope, field, smooth, deformation, transparent } = settings;
  const contoured = !transparent && field !== "deflection";
  const glyphs = cracks !== "off" && key.threshold > 0;
  const text = [
    describeSection(settings),
    deformation === 0 ? "undeformed" : `deformation × ${deformation}`,
    contoured && (smooth ? "smoothed" : "unsmoothed"),
    !transparent && behindSection(settings) === "plain" && "contours on the cut only",
    slope !== "all" && (cracks !== "off" || isCrackField(field)) && `${slope} cracks only`,
    glyphs && `${cracks}: cracks of ${figure(key.threshold)} mm or more`,
  ]
    .filter(Boolean)
    .join(" · ");
  return text[0].toUpperCase() + text.slice(1);
}

const CABLE_NAMES = ["Tension bar", "Compression bar", "Shear reinforcement", "Overlay bar", "Tendon"];
const SHELL_NAMES = ["Web", "Top flange", "Bottom flange", "Gusset", "Column wall"];

function describeValue(
  { kind, item }: Probe,
  value: number,
  { mesh, model }: LoadedSlab,
  frame: Frame,
  settings: Settings,
): string[] {
  if (kind !== "concrete") {
    const bar = kind === "cable";
    const name = bar ? CABLE_NAMES[mesh.cables.role[item]] : SHELL_NAMES[mesh.shells?.part[item] ?? 0];
    const isFrp = bar && model.reinforcement.type === "frp" && mesh.cables.role[item] <= CableRole.compression;
    const stress = bar ? figure(frame.barStress[item]) : `von Mises ${figure(frame.shellStress[item])}`;
    return [
      `${name}: ${stress} MPa${(bar ? frame.barYielded : frame.shellYielded)[item] ? `, ${isFrp ? "ruptured" : "yielded"}` : ""}`,
    ];
  }
  if (mesh.bricks.part[item >> 3] === BrickPart.steelPlate) return ["Steel loading plate"];
  const { field, smooth, transparent } = settings;
  const { label, unit, factor } = FIELDS[field];
  const width = frame.crackWidth[item];
  const smoothed = field !== "deflection" && smooth && !transparent;
  const sample = smoothed ? ` smoothed, ${figure(frame[field][item] * factor)} ${unit} at the nearest sample` : "";
  return [
    `${label} ${figure(value)} ${unit}${sample}`,
    width > 0
      ? `Widest crack ${figure(width)} mm, at ${crackSlope(frame, item).toFixed(0)}° to the slab`
      : "No open crack",
  ];
}

export function describeProbe(
  probe: Probe,
  { value, at }: Reading,
  slab: LoadedSlab,
  frame: Frame,
  settings: Settings,
): string {
  const [x, y, z] = at.map((mm) => figure(Math.round(mm)));
  return [...describeValue(probe, value, slab, frame, settings), `x ${x}, y ${y}, z ${z} mm`].join("\n");
}
