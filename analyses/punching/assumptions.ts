// Where a run has left what the analysis assumes of it.
import type { Model } from "../../model/types.js";
import type { CurvePoint } from "../results/types.js";
import { shearSpan } from "./scales.js";

/** Over the thickness. Past it a plate carries much of its load by stretching, which small displacements leave out. */
const SMALL_DEFLECTION = 0.5;

function stubWarning({ column, concrete }: Model, loadKn: number): string[] {
  const area = column.size[0] * column.size[1] * (column.shape === "circle" ? Math.PI / 4 : 1);
  const stress = (1000 * loadKn) / area;
  if (column.type !== "concrete" || stress <= concrete.fc) return [];
  return [
    `At ${loadKn.toFixed(0)} kN the column carries ${stress.toFixed(0)} MPa, ${(stress / concrete.fc).toFixed(1)} × fc. ` +
      "The analysis takes it as elastic; a real one would crush first unless it is stronger or heavily reinforced.",
  ];
}

function deflectionWarning({ slab }: Model, deflectionMm: number): string[] {
  if (deflectionMm <= SMALL_DEFLECTION * slab.thickness) return [];
  return [
    `The slab deflects ${deflectionMm.toFixed(0)} mm, ${(deflectionMm / slab.thickness).toFixed(1)} × its thickness. ` +
      "The analysis takes displacements as small, and so leaves out the membrane action of the deflected slab.",
  ];
}

/** A pad that reaches over this part of the shear span moves the load towards the column, and raises it greatly. */
const WIDE_PAD = 0.25;

function padWarning(model: Model): string[] {
  const { support, floor } = model;
  const part = support.pad / 2 / shearSpan(model);
  if (floor || support.soil || support.points === 0 || part <= WIDE_PAD) return [];
  return [
    `The supports' pads cover ${(100 * part).toFixed(0)} % of the shear span, which can double the load. ` +
      "Give support.pad as it was built.",
  ];
}

/** `point` is the failure, or the last step of a run that found none. */
export function assumptionWarnings(model: Model, point: CurvePoint | undefined): string[] {
  return point
    ? [...stubWarning(model, point.loadKn), ...deflectionWarning(model, point.deflectionMm), ...padWarning(model)]
    : [];
}
