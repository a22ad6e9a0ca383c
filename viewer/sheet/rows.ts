import type { Outline } from "../../model/types.js";
import type { FigureWriter } from "./figures.js";

export type InputRow = [label: string, text: string];

export function outlineText({ shape, size }: Outline, figure: FigureWriter): string {
  return shape === "circle" ? `Ø ${figure(size[0], "mm")}` : size.map((side) => figure(side, "mm")).join(" × ");
}
