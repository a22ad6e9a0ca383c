import { extname } from "node:path";
import { AnalysisError } from "../analyses/errors.js";
import { writeAtomically } from "../analyses/results/atomic.js";
import { knownMethods } from "../design/check.js";
import { STUD_CODES, type StudType, studOrder } from "../design/studs/order.js";
import type { CheckMethod } from "../design/types.js";
import { checkArgument, checkOptions } from "../model/arguments.js";
import { InputError } from "../model/errors.js";
import { type ModelSource, modelFrom } from "../model/read.js";
import { DXF_MARK, typeDxf } from "../viewer/studs/dxf.js";
import { refuseUnlessOwn } from "./own-file.js";

export interface DrawingOptions {
  /** The code that the studs must pass; `ec2` by default. */
  method?: CheckMethod;
}

/**
 * Draws one connection's studs as a DXF file: those of the model if it passes, or else the code's proposal. Throws an
 * `AnalysisError` that says why if there are none to draw.
 */
export function writeStudDrawing(source: ModelSource, file: string, options: DrawingOptions = {}): StudType {
  checkArgument("file", file, "path");
  checkOptions(options, { method: "text" });
  const [method] = knownMethods([options.method ?? "ec2"], STUD_CODES);
  if (extname(file).toLowerCase() !== ".dxf") throw new InputError({ file, field: "", cause: "must end in .dxf" });
  refuseUnlessOwn(file, "drawing", DXF_MARK);
  const model = modelFrom(source);
  if (model.design.VEd == null) throw new InputError({ field: "design.VEd", cause: "is needed to draw studs" });
  const order = studOrder([{ name: model.name, cases: [model] }], method);
  const [type] = order.types;
  if (!type)
    throw new AnalysisError(`No studs are drawn for ${method}. ${order.omitted[0]?.reason ?? "It needs none."}`);
  writeAtomically(file, typeDxf(order, type));
  return type;
}
