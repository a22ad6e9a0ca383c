// A model as an engineer describes a connection, with the strengths of one basis only.
import { type Basis, connectionOf } from "../../design/connection.js";
import { areaPerWidth } from "../../design/flexure/section.js";
import type { ProposedReinforcement } from "../../design/types.js";
import { asPair } from "../../model/outline.js";
import type { BarLayer, Model } from "../../model/types.js";
import { UNITS } from "../../model/units.js";
import { isWallPosition } from "../../model/walls.js";
import { featureRows, installedText, ruleRows } from "./features.js";
import { digits, type FigureWriter, figureWriter, type UnitSystem } from "./figures.js";
import { html, type Markup } from "./markup.js";
import { formulaSetter } from "./notation.js";
import { type InputRow, outlineText } from "./rows.js";

export type { InputRow };

const SYMBOLS = ["fc", "fy", "fu", "fyw", "fywk", "dg", "MEdx", "MEdy", "σcp", "As", "Vp", "ep"];

const WALL_PARTS = {
  "wall-end": "its end, at +x. VEd is the shear on that end",
  "wall-corner": "its corner, at +x and +y. VEd is the shear on that corner",
};

const when = (holds: unknown, label: string, text: () => string): InputRow[] => (holds ? [[label, text()]] : []);

export function studsText(studs: ProposedReinforcement, units: UnitSystem): string {
  const mm = (length: number): string => figureWriter(units)(length, "mm");
  const rings = `${studs.rings} rings of ${studs.perRing} ${studs.type} Ø ${mm(studs.diameter)}, ${studs.layout}`;
  return `${rings}; the first ${mm(studs.first)} from the column, then every ${mm(studs.spacing)}`;
}

function outlineRows({ slab, column, support, floor, design }: Model, figure: FigureWriter): InputRow[] {
  const mm = (length: number): string => figure(length, "mm");
  const overhangs = asPair(column.overhang).slice(0, ["interior", "edge", "corner"].indexOf(column.position));
  const edges = overhangs.map((length, axis) => `; free edge at −${"xy"[axis]}, overhang ${mm(length)}`).join("");
  const heads = Object.entries({ Drop: slab.drop, Capital: slab.capital });
  const points = support.at?.length ?? support.points;
  const line = support.at ? "" : `${outlineText(support, figure)}, `;
  return [
    isWallPosition(design.position)
      ? ["Wall", `${outlineText(column, figure)}; ${WALL_PARTS[design.position]}`]
      : ["Column", `${outlineText(column, figure)}, ${design.position}${edges}`],
    [
      support.soil ? (floor ? "Raft" : "Footing") : "Slab",
      `h = ${mm(slab.thickness)}${floor ? "" : `; ${outlineText(slab, figure)} in plan`}${support.soil ? "; on soil" : ""}`,
    ],
    ...when(floor, "Floor", () => `spans ${floor?.span.map(mm).join(" × ")}; storey ${mm(floor?.storey ?? 0)}`),
    ...when(!floor && !support.soil, "Supports", () => line + (points > 0 ? `${points} points` : "continuous")),
    ...when(design.span, "Span", () => mm(design.span ?? 0)),
    ...heads.flatMap(([label, head]) =>
      head ? when(true, label, () => `${outlineText(head, figure)}, ${mm(head.depth)} deep`) : [],
    ),
    ...slab.openings.map(
      (opening, k): InputRow => [
        `Opening ${k + 1}`,
        `${outlineText(opening, figure)}, centre at x = ${mm(opening.at[0])}, y = ${mm(opening.at[1])}`,
      ],
    ),
  ];
}

function steelRows(
  { slab, reinforcement, shearReinforcement, shearhead, derived }: Model,
  units: UnitSystem,
): InputRow[] {
  const figure = figureWriter(units);
  const mm = (length: number): string => figure(length, "mm");
  const bars = (layer: BarLayer): string => `Ø ${mm(layer.diameter)} at ${mm(layer.spacing)}`;
  const axes = ["x", "y"] as const;
  const tension = axes.map((axis): InputRow => {
    const layer = reinforcement.tension[axis];
    const area = areaPerWidth(layer);
    const amount = `As = ${figure(1000 * area, "mm²/m")}; d = ${mm(layer.depth)}; ρ = ${digits((100 * area) / layer.depth)} %`;
    // Bars that were derived from a ratio are not those of the drawing.
    const isGiven = !derived.includes(`reinforcement.tension.${axis}.diameter`);
    const cover = mm(slab.thickness - layer.depth - layer.diameter / 2);
    return [`Tension bars, ${axis}`, isGiven ? `${bars(layer)}, cover ${cover}; ${amount}` : amount];
  });
  const zones = reinforcement.zones.flatMap(({ size, at, tension }) =>
    axes.flatMap((axis): InputRow[] => {
      const layer = tension?.[axis];
      return layer
        ? [
            [
              `Added bars, ${axis}`,
              `${bars(layer)}; d = ${mm(layer.depth)}; over ${size.map(mm).join(" × ")}${at ? ` at (${at.map(mm).join(", ")})` : ""}`,
            ],
          ]
        : [];
    }),
  );
  const { compression } = reinforcement;
  const rows = [...tension, ...zones];
  if (compression)
    rows.push([
      "Compression bars",
      axes.map((axis) => `${axis}: As = ${figure(1000 * areaPerWidth(compression[axis]), "mm²/m")}`).join("; "),
    ]);
  if (shearReinforcement) {
    const { angle, bottom, top, prestress } = shearReinforcement;
    const more = [
      `; from ${mm(bottom)} to ${mm(top)} off the compression face`,
      angle === 90 ? "" : `; at ${angle}°`,
      prestress ? `; stressed to ${figure(prestress, "MPa")}` : "",
      installedText(shearReinforcement, figure),
    ];
    rows.push(["Shear reinforcement", studsText(shearReinforcement, units) + more.join("")]);
  }
  if (shearhead) {
    const { layout, section, armLength, depth, width, web, flange } = shearhead;
    const plates = `${mm(depth)} deep, ${mm(width)} wide, web ${mm(web)}, flanges ${mm(flange)}`;
    rows.push(["Shearhead", `${layout}, arms to ${mm(armLength)}; ${section}, ${plates}`]);
  }
  return rows;
}

/** What holds on either basis. */
export function geometryRows(model: Model, units: UnitSystem): InputRow[] {
  const figure = figureWriter(units);
  const { aggregate, density } = model.concrete;
  const weight = units === "us" ? `${digits(density / UNITS.density.pcf)} pcf` : `${digits(density)} kg/m³`;
  return [
    ...outlineRows(model, figure),
    ...steelRows(model, units),
    ...featureRows(model, figure),
    ["Aggregate", `dg = ${figure(aggregate, "mm")}; density of the concrete ${weight}`],
  ];
}

/** The strengths and the actions of one basis. */
export function basisRows(model: Model, basis: Basis, units: UnitSystem): InputRow[] {
  const figure = figureWriter(units);
  const { fc, fy, fyw } = connectionOf(model, basis);
  const { concrete, measured, shearhead } = model;
  const [k, kind] = basis === "design" ? ["k", "characteristic"] : ["", "mean"];
  const grade = basis === "design" && concrete.class ? `${concrete.class}; ` : "";
  const { fu } = model.reinforcement;
  const bars = fu ? `FRP, fu = ${figure(fu, "MPa")}` : `fy${k} = ${figure(fy, "MPa")}, ${kind}`;
  const strengths: InputRow[] = [
    ["Concrete", `${grade}fc${k} = ${figure(fc, "MPa")}, ${kind}`],
    ["Bars", `${bars}; Es = ${figure(model.reinforcement.Es, "MPa")}`],
    ...when(model.shearReinforcement, "Shear reinforcement", () => `fyw${k} = ${figure(fyw, "MPa")}, ${kind}`),
    ...when(shearhead, "Shearhead", () => `fy = ${figure(shearhead?.fy ?? 0, "MPa")}`),
  ];
  if (basis === "design") return [...strengths, ...actionRows(model, units), ...ruleRows(model, figure)];
  return [
    ...strengths,
    ...eccentricityRows(model, figure),
    ...when(measured?.loadKn, "Test", () => `failed at ${figure(measured?.loadKn ?? 0, "kN")}`),
  ];
}

function eccentricityRows({ load: { eccentricity } }: Model, figure: FigureWriter): InputRow[] {
  const along = (e: number, axis: number): string => `${figure(e, "mm")} along ${"xy"[axis]}`;
  return eccentricity ? [["Eccentricity", `M/V = ${eccentricity.map(along).join(", ")}`]] : [];
}

export function actionRows(model: Model, units: UnitSystem): InputRow[] {
  const { VEd, MEdx, MEdy } = model.design;
  const figure = figureWriter(units);
  const moments = Object.entries({ x: MEdx, y: MEdy }).flatMap(([axis, moment]) =>
    when(
      moment != null,
      "Design moment",
      () => `MEd${axis} = ${figure(moment ?? 0, "kNm")}, which shifts VEd along ${axis}`,
    ),
  );
  return [
    ["Design shear", VEd == null ? "not given, so nothing is verified" : `VEd = ${figure(VEd, "kN")}`],
    ...(moments.length > 0 ? moments : eccentricityRows(model, figure)),
  ];
}

export function inputTable(rows: InputRow[]): Markup {
  const set = formulaSetter(SYMBOLS);
  return html`<table class="inputs"><tbody>${rows.map(([label, text]) => html`<tr><th>${label}</th><td>${set(text)}</td></tr>\n`)}</tbody></table>\n`;
}
