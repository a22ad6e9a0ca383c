// The caption, legends, marks and scale bar. They are drawn on a canvas, so that a saved picture has them too.
import { roundUp } from "../../data/fields.js";
import type { Mark } from "../../data/marks.js";
import { figure } from "../../data/run-text.js";
import type { Point } from "../../geometry/solid.js";
import { type Camera, marginsOf } from "./camera.js";
import { cssColour, YIELD_COLOURS } from "./colours.js";
import type { Legend } from "./contours.js";

export interface Annotations {
  caption: string;
  /** How the picture was made. */
  method: string;
  /** Whether the caption is a warning. */
  doubtful: boolean;
  field: Legend | null;
  steel: Legend | null;
  marks: Mark[];
}

/** What a probe reads, and where it is drawn. */
export interface ProbeNote {
  text: string;
  drawn: Point;
}

type Pen = CanvasRenderingContext2D;

const FONT = '"Segoe UI", "Helvetica Neue", Arial, sans-serif';
const INK = "#1c2128";
const FAINT = "#57606a";
const PAD = 14;
const LINE = 16;
const BAR = 11;
const RING = 6;
const AXIS = 22;

function write(pen: Pen, text: string, x: number, y: number, align: CanvasTextAlign = "left", colour = INK): void {
  pen.textAlign = align;
  pen.fillStyle = colour;
  pen.fillText(text, x, y);
}

/** An arrow at an end shows that the field goes beyond it. */
function drawLegend(pen: Pen, { title, palette, lowest, highest }: Legend, x: number, y: number, length: number): void {
  const { low, width, bands, colours } = palette;
  const high = low + bands * width;
  const cell = length / bands;
  const every = Math.ceil(40 / cell);
  const beyond = [lowest < low - width / 20 && `min ${figure(lowest)}`, highest > high && `max ${figure(highest)}`];
  write(pen, title, x, y - 6);
  write(pen, beyond.filter(Boolean).join(", "), x + length, y - 6, "right", FAINT);
  for (const [band, colour] of colours.entries()) {
    pen.fillStyle = cssColour(colour);
    pen.fillRect(x + band * cell, y, Math.ceil(cell), BAR);
  }
  for (const [end, edge] of [x, x + length].entries()) {
    if (!beyond[end]) continue;
    pen.fillStyle = cssColour(colours[end * (bands - 1)]);
    pen.fill(new Path2D(`M${edge} ${y} l${end ? 9 : -9} ${BAR / 2} L${edge} ${y + BAR} z`));
  }
  pen.strokeRect(x, y, length, BAR);
  for (let tick = 0; tick <= bands; tick++) {
    const index = Math.round(low / width) + tick;
    const isEnd = tick === 0 || tick === bands;
    const hasRoom = Math.min(tick, bands - tick) >= every;
    if (isEnd || (index % every === 0 && hasRoom))
      write(pen, figure(index * width), x + tick * cell, y + BAR + 14, "center");
  }
}

function drawYield(pen: Pen, label: string, x: number, y: number): void {
  pen.fillStyle = YIELD_COLOURS[0];
  pen.fillRect(x, y, 30, BAR);
  pen.fillStyle = YIELD_COLOURS[1];
  for (let at = 0; at <= 18; at += 6) pen.fill(new Path2D(`M${x + at} ${y} h2 l9 ${BAR} h-2 z`));
  pen.strokeRect(x, y, 30, BAR);
  write(pen, label, x + 15, y + BAR + 14, "center");
}

function drawScaleBar(pen: Pen, mmPerPixel: number, right: number, y: number): void {
  const mm = roundUp(50 * mmPerPixel);
  const length = mm / mmPerPixel;
  pen.stroke(new Path2D(`M${right} ${y + 3} v8 h${-length} v-8`));
  write(pen, `${figure(mm)} mm`, right - length / 2, y + BAR + 14, "center");
}

function strokeMark(pen: Pen, { colour, width, dashed, arrows, ring }: Mark, lines: [number, number][][]): void {
  Object.assign(pen, { strokeStyle: colour, fillStyle: colour, lineWidth: width, lineCap: "round", lineJoin: "round" });
  pen.setLineDash(dashed ? [5, 5] : []);
  pen.beginPath();
  for (const line of lines) {
    const [x, y] = [0, 1].map((axis) => (line[0][axis] + line[line.length - 1][axis]) / 2);
    const points = ring ? [] : line;
    if (ring) pen.roundRect(x - RING, y - RING, 2 * RING, 2 * RING, RING);
    for (const [at, point] of points.entries()) pen[at === 0 ? "moveTo" : "lineTo"](...point);
  }
  // A pale rim keeps the line apart from any colour under it.
  pen.save();
  Object.assign(pen, { strokeStyle: "#fffd", lineWidth: width + 2 });
  pen.stroke();
  pen.restore();
  pen.stroke();
  pen.setLineDash([]);
  for (const line of arrows ? lines : []) {
    const [[fromX, fromY], [x, y]] = line.slice(-2);
    // An arrow that is seen end-on is a dot.
    const isEndOn = Math.hypot(x - fromX, y - fromY) < 4;
    const head = new Path2D(isEndOn ? "M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0" : "M1 0l-9 4v-8z");
    pen.save();
    pen.translate(x, y);
    pen.rotate(Math.atan2(y - fromY, x - fromX));
    pen.fill(head);
    pen.restore();
  }
}

/** Their key stands in the picture's top left corner. */
function drawMarks(pen: Pen, marks: Mark[], camera: Camera, top: number, room: number): void {
  for (const mark of marks)
    strokeMark(
      pen,
      mark,
      mark.lines.map((line) => line.map((point) => camera.pixelOf(point))),
    );
  for (const [row, mark] of marks.filter(({ label }) => label).entries()) {
    const y = top + 2 + LINE * row;
    pen.fillStyle = "#fffd";
    pen.fillRect(PAD - 4, y, Math.min(room, pen.measureText(mark.label).width) + 36, LINE);
    // biome-ignore format: one line
    strokeMark(pen, mark, [[[PAD + 1, y + 8], [PAD + 20, y + 8]]]);
    pen.fillStyle = INK;
    pen.fillText(mark.label, PAD + 27, y + 12, room);
  }
}

/** The directions of x, y and z, as arrows from one pixel. */
function drawAxes(pen: Pen, camera: Camera, x: number, y: number): void {
  const [originX, originY] = camera.pixelOf([0, 0, 0]);
  for (const [axis, name] of [..."xyz"].entries()) {
    const [endX, endY] = camera.pixelOf([0, 1, 2].map((each) => (each === axis ? camera.mmPerPixel : 0)) as Point);
    const tip = (length: number): [number, number] => [x + length * (endX - originX), y + length * (endY - originY)];
    // An axis that is seen end-on has no direction to show.
    if (Math.hypot(endX - originX, endY - originY) < 0.2) continue;
    strokeMark(pen, { label: name, colour: INK, width: 1.25, arrows: true, lines: [] }, [[[x, y], tip(AXIS)]]);
    const [nameX, nameY] = tip(AXIS + 8 / Math.hypot(endX - originX, endY - originY));
    // An axis that runs into the picture lies over z, so its name stands aside.
    const isOverZ = name !== "z" && Math.abs(endX - originX) < 0.2;
    write(pen, name, nameX - (isOverZ ? 10 : 0), nameY + 4, "center");
  }
}

/** Its reading stands in the picture's top right corner. */
export function drawProbe(pen: Pen, width: number, { text, drawn }: ProbeNote, camera: Camera): void {
  strokeMark(pen, { label: "", colour: INK, width: 2, ring: true, lines: [] }, [[camera.pixelOf(drawn)]]);
  const lines = text.split("\n");
  const room = Math.min(width - 2 * PAD, Math.max(...lines.map((line) => pen.measureText(line).width)) + 16);
  const box = [width - PAD - room, marginsOf(width).top + 6, room, LINE * lines.length + 10] as const;
  Object.assign(pen, { fillStyle: "#fff", strokeStyle: FAINT, lineWidth: 0.75, textAlign: "left" });
  pen.fillRect(...box);
  pen.strokeRect(...box);
  pen.fillStyle = INK;
  for (const [row, line] of lines.entries()) pen.fillText(line, box[0] + 8, box[1] + 17 + LINE * row, room - 16);
}

/** Breaks a list of clauses into two lines where one is too long. */
function linesOf(pen: Pen, text: string, room: number): string[] {
  const clauses = text.split(" · ");
  const over = clauses.findIndex((_, at) => pen.measureText(clauses.slice(0, at + 1).join(" · ")).width > room);
  return over < 1 ? [text] : [clauses.slice(0, over).join(" · "), clauses.slice(over).join(" · ")];
}

export function drawOverlay(pen: Pen, width: number, height: number, notes: Annotations, camera: Camera): void {
  const { top, bottom, narrow } = marginsOf(width);
  const room = width - 2 * PAD;
  pen.font = `12px ${FONT}`;
  drawMarks(pen, notes.marks, camera, top, room - 27);
  pen.fillStyle = notes.doubtful ? "#fff3cd" : "#fff";
  pen.fillRect(0, 0, width, top);
  pen.fillStyle = "#fff";
  pen.fillRect(0, height - bottom, width, bottom);
  pen.fillStyle = FAINT;
  for (const [row, line] of (narrow ? linesOf(pen, notes.method, room) : [notes.method]).entries()) {
    pen.fillText(line, PAD, 37 + LINE * row, room);
  }
  pen.font = `600 ${narrow ? 13 : 14}px ${FONT}`;
  pen.fillStyle = INK;
  pen.fillText(notes.caption, PAD, 20, room);

  pen.font = `12px ${FONT}`;
  const y = height - 34;
  const fieldLength = Math.min(340, narrow ? room - 24 : 0.38 * width);
  const steelLength = Math.min(170, (narrow ? 0.4 : 0.2) * width);
  const left = PAD + 8;
  Object.assign(pen, { strokeStyle: FAINT, lineWidth: 0.75, lineCap: "butt", lineJoin: "miter" });
  if (notes.field) drawLegend(pen, notes.field, left, narrow ? y - 46 : y, fieldLength);
  if (notes.steel) {
    const x = notes.field && !narrow ? left + fieldLength + 44 : left;
    drawLegend(pen, notes.steel, x, y, steelLength);
    drawYield(pen, notes.steel.hatched ?? "", x + steelLength + 24, y);
  }
  pen.strokeStyle = INK;
  pen.lineWidth = 1.25;
  drawScaleBar(pen, camera.mmPerPixel, width - PAD, y);
  drawAxes(pen, camera, width - PAD - AXIS - 8, height - bottom - AXIS - 12);
}
