// One type of studs as a DXF file, full size in model space: the plan round the origin, the section and notes below.
import {
  type DxfBlock,
  DxfWriter,
  LWPolylineFlags,
  point3d,
  TextHorizontalAlignment,
  TextVerticalAlignment,
  Units,
} from "@tarikjabiri/dxf";
import { VERSION } from "../../analyses/version.js";
import type { StudOrder, StudType } from "../../design/studs/order.js";
import type { Pair } from "../../model/types.js";
import { UNITS } from "../../model/units.js";
import { detailNotes } from "./notes.js";
import { type Dimension, extentOf, type Layer, label, moved, PEN, type Shape, type Stroke } from "./shapes.js";
import { planView, sectionView } from "./views.js";

/** With AutoCAD's colour numbers. */
const LAYERS: Record<Layer, number> = {
  concrete: 7,
  hidden: 8,
  axes: 8,
  rails: 5,
  studs: 1,
  heads: 1,
  section: 1,
  dimensions: 7,
  text: 7,
};

/** Who saved the file last; a CAD program puts its own there. */
export const DXF_MARK = "punchfe drawing";

const LETTERS_IN_LINE = 100;

/** Control characters would end the record, and `%%`, `\` and `^` begin codes of the format. */
const plain = (text: string): string =>
  text
    .replace(/\p{Cc}/gu, " ")
    .replace(/%(?=%)/g, "% ")
    .replaceAll("\\", "/")
    .replaceAll("^", "^ ");

const wrapped = (text: string): string[] =>
  text.match(new RegExp(`\\S.{0,${LETTERS_IN_LINE}}(?= |$)|\\S{${LETTERS_IN_LINE}}`, "gsu")) ?? [];

class Drawing {
  private readonly dxf = new DxfWriter();
  private readonly unit: number;
  private dimensions = 0;

  constructor(inInches: boolean, scale: number) {
    const { dxf } = this;
    this.unit = inInches ? UNITS.length.in : 1;
    dxf.setUnits(inInches ? Units.Inches : Units.Millimeters);
    dxf.setVariable("$LASTSAVEDBY", { 1: DXF_MARK });
    dxf.setVariable("$MEASUREMENT", { 70: inInches ? 0 : 1 });
    const paper = scale / this.unit;
    dxf.addLType("DASHED", "Dashed", [2 * paper, -paper]);
    for (const [name, colour] of Object.entries(LAYERS)) {
      dxf.addLayer(name.toUpperCase(), colour, name === "hidden" ? "DASHED" : "Continuous");
    }
    dxf.document.styleStandard.fontFileName = "arial.ttf";
    // A program that draws the dimensions anew takes their look from here.
    const sizes = {
      DIMSCALE: paper,
      DIMTXT: PEN.text,
      DIMTSZ: PEN.tick,
      DIMEXO: PEN.tick,
      DIMEXE: PEN.tick,
      DIMGAP: 1,
    };
    const figures = inInches ? { DIMLUNIT: 5, DIMDEC: 4 } : { DIMDEC: 0 };
    Object.assign(dxf.document.dimStyleStandard, sizes, figures, { DIMTAD: 1, DIMTIH: 0, DIMTOH: 0 });
  }

  private point = ([x, y]: Pair) => point3d(x / this.unit, y / this.unit, 0);

  private stroke(block: DxfBlock, stroke: Stroke, shift: Pair): void {
    const layerName = stroke.layer.toUpperCase();
    const place = (at: Pair) => this.point(moved(at, shift));
    if (stroke.kind === "circle") block.addCircle(place(stroke.centre), stroke.radius / this.unit, { layerName });
    else if (stroke.kind === "line") {
      const flags = stroke.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None;
      block.addLWPolyline(
        stroke.points.map((at) => ({ point: place(at) })),
        { layerName, flags },
      );
    } else {
      block.addText(place(stroke.at), stroke.height / this.unit, plain(stroke.text), {
        ...{ layerName, rotation: stroke.degrees, secondAlignmentPoint: place(stroke.at) },
        horizontalAlignment: stroke.start ? TextHorizontalAlignment.Left : TextHorizontalAlignment.Center,
        verticalAlignment: TextVerticalAlignment.Middle,
      });
    }
  }

  /** The format keeps a dimension's picture in a block of its own. */
  private dimension({ from, to, through, label, strokes }: Dimension, shift: Pair): void {
    const { dxf } = this;
    const place = (at: Pair) => this.point(moved(at, shift));
    const block = dxf.addBlock(`DIMENSION${++this.dimensions}`);
    for (const stroke of strokes) this.stroke(block, stroke, shift);
    dxf.addLinearDim(place(from), place(to), {
      ...{ layerName: "DIMENSIONS", styleName: "Standard", blockName: block.name, angle: label.degrees },
      ...{ definitionPoint: place(through), middlePoint: place(label.at) },
    });
  }

  add(shapes: Shape[], shift: Pair = [0, 0]): void {
    for (const shape of shapes) {
      if (shape.kind === "dimension") this.dimension(shape, shift);
      else this.stroke(this.dxf.modelSpace, shape, shift);
    }
  }

  get text(): string {
    return `${this.dxf.stringify()}\n`;
  }
}

/** In mm, or in inches for US studs. The column's centre is the origin, and the layer STUDS has a circle for each stud. */
export function typeDxf(order: Pick<StudOrder, "title">, type: StudType): string {
  const plan = planView(type);
  const { scale } = plan;
  const drawing = new Drawing(type.stock === "us", scale);
  const [[left, bottom], [, top]] = extentOf(plan.shapes);
  const row = 2 * PEN.text * scale;
  const write = (text: string, y: number, size = 1): Shape => ({
    ...label([left, y], text, size * scale),
    start: true,
  });

  const section = sectionView(type, scale);
  const [low, high] = extentOf(section.shapes);
  const shift: Pair = [left - low[0], bottom - 5 * row - high[1]];
  const under = low[1] + shift[1] - row;
  const notes = [
    `Columns: ${type.columns.map(({ name }) => name).join(", ")}.`,
    ...detailNotes(type),
    `Checked to ${order.title} by punchfe ${VERSION}. Print at 1:${scale}.`,
  ].flatMap(wrapped);
  const words = [
    write(`Punching studs, type ${type.name}`, top + 2 * row, 2),
    write(plan.title, bottom - row, 1.4),
    write(section.title, under, 1.4),
    ...notes.map((note, k) => write(note, under - (k + 2) * row)),
  ];
  drawing.add([...plan.shapes, ...words]);
  drawing.add(section.shapes, shift);
  return drawing.text;
}
