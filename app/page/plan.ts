// The connection in plan, where openings are moved by the pointer or the arrow keys.
import { html, nothing, svg, type TemplateResult } from "lit-html";
import { planOf } from "../../design/plan.js";
import type { CheckResult } from "../../design/types.js";
import { valueAt } from "../../model/fields.js";
import { asPair } from "../../model/outline.js";
import { supportPoints } from "../../model/plan.js";
import { slabSchema } from "../../model/schema/geometry.js";
import type { Model, Opening, Outline, Pair } from "../../model/types.js";
import { perimetersOf } from "../../viewer/data/marks.js";
import { figure } from "../../viewer/data/run-text.js";
import { edited } from "./edited-model.js";
import { goToField } from "./form.js";
import { button, focusOn, redraw } from "./ui.js";

const GRID_MM = 10;
/** Openings farther from the column than this many slab thicknesses matter to no code. */
const REACH = 6;
const OPENINGS = ["slab", "openings"];
const ARROWS: Record<string, Pair> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** Where the opening was taken hold of, and the half-width of the picture, which must not change under the pointer. */
let drag: { grip: Pair; reach: number } | null = null;

function givenOpenings(): unknown[] {
  const given = valueAt(edited.input, OPENINGS);
  return Array.isArray(given) ? given : [];
}

/** From the text, so that one is drawn where it is put even if it cannot stand there. */
function openings(): (Opening | null)[] {
  return givenOpenings().map((given) => {
    const [parsed] = slabSchema.shape.openings.safeParse([given]).data ?? [];
    return parsed ? { shape: parsed.shape ?? "rectangle", size: asPair(parsed.size), at: parsed.at } : null;
  });
}

const snapped = (length: number): number => GRID_MM * Math.round(length / GRID_MM) + 0;
const moveTo = (index: number, at: number[]): void => edited.set([...OPENINGS, index, "at"], at.map(snapped));

function pointerAt({ currentTarget, clientX, clientY }: PointerEvent): Pair {
  const toPlan = (currentTarget as SVGGraphicsElement).getScreenCTM()?.inverse();
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toPlan);
  return [x, y];
}

function outline({ shape, size: [x, y] }: Outline, kind: string, [u, v]: Pair = [0, 0]): TemplateResult {
  return svg`<rect class=${kind} x=${u - x / 2} y=${v - y / 2} width=${x} height=${y} rx=${shape === "circle" ? x / 2 : 0} />`;
}

function handle(opening: Opening, index: number, reach: number): TemplateResult {
  const { at } = opening;
  const take = (event: PointerEvent): void => {
    const [x, y] = pointerAt(event);
    drag = { grip: [x - at[0], y - at[1]], reach };
    (event.currentTarget as SVGElement).setPointerCapture(event.pointerId);
  };
  const follow = (event: PointerEvent): void => {
    const grip = drag?.grip;
    if (grip)
      moveTo(
        index,
        pointerAt(event).map((place, axis) => place - grip[axis]),
      );
  };
  const release = (): void => {
    drag = null;
    redraw();
  };
  const onKey = (event: KeyboardEvent): void => {
    const step = ARROWS[event.key];
    if (!step) return;
    event.preventDefault();
    moveTo(
      index,
      at.map((place, axis) => place + step[axis] * GRID_MM * (event.shiftKey ? 10 : 1)),
    );
  };
  const isWrong = edited.problems.some(({ field }) => `${field}.`.startsWith(`slab.openings.${index}.`));
  return svg`<g id="opening-${index}" class="opening ${isWrong ? "wrong" : ""}" tabindex="0" role="application"
    aria-label="Opening ${index + 1} at x ${at[0]}, y ${at[1]} mm. The arrow keys move it."
    @pointerdown=${take} @pointermove=${follow} @lostpointercapture=${release} @keydown=${onKey}>
    ${outline(opening, "hole", at)}
    <text transform="translate(${at[0]} ${at[1]}) scale(1 -1)" font-size=${reach / 16}>${index + 1}</text>
  </g>`;
}

function drawing(model: Model, checks: CheckResult, reach: number): TemplateResult {
  const { slab, support, floor } = model;
  const { column, drop, capital, freeEdges, legs } = planOf(model);
  const polygon = (corners: Pair[] | null, kind: string) =>
    corners && svg`<polygon class=${kind} points=${corners.join(" ")} />`;
  const dots = (points: Pair[], kind: string, radius: number) =>
    points.map(([x, y]) => svg`<circle class=${kind} cx=${x} cy=${y} r=${radius} />`);
  const [left, bottom] = freeEdges.map((edge) => edge ?? -reach);
  const perimeters = checks.methods.map(perimetersOf).find((found) => found.length > 0) ?? [];
  return svg`<clipPath id="free-edges"><rect x=${left} y=${bottom} width=${4 * reach} height=${4 * reach} /></clipPath>
    <g clip-path="url(#free-edges)">
      ${outline(slab, "slab")}${floor || support.at ? nothing : outline(support, "support-line")}
    </g>
    <path class="axes" d="M${-reach} 0H${reach}M0 ${-reach}V${reach}" />
    ${polygon(drop, "head")}${polygon(capital, "head")}${polygon(column, "column")}
    ${floor ? nothing : dots(supportPoints(model), "support", reach / 70)}${dots(legs, "leg", reach / 130)}
    ${perimeters.flatMap(({ pieces }) => pieces).map((line) => svg`<polyline class="perimeter" points=${line.join(" ")} />`)}`;
}

/** Beside the column, beyond any that are there. */
function addOpening({ slab, column }: Model): void {
  const index = givenOpenings().length;
  const size = Math.max(GRID_MM, snapped(slab.thickness));
  const clear =
    Math.max(...(slab.drop ?? slab.capital ?? column).size) / 2 + size * (1.5 + 1.5 * Math.floor(index / 3));
  const direction = [
    [1, 0],
    [0, 1],
    [1, 1],
  ][index % 3];
  edited.set([...OPENINGS, index], { size, at: direction.map((part) => snapped(part * clear)) });
  focusOn(`opening-${index}`);
}

export function plan(): TemplateResult {
  const { shown } = edited;
  if (!shown || !edited.input) return html`<p class="empty">The plan is drawn once the model can be read.</p>`;
  const { model, checks } = shown;
  const holes = openings();
  const near = Math.min(
    Math.max(...model.slab.size) / 2,
    Math.max(...model.column.size) / 2 + REACH * model.slab.thickness,
  );
  const far = holes.flatMap((hole) => hole?.at.map((place, axis) => Math.abs(place) + hole.size[axis] / 2) ?? []);
  const reach = drag?.reach ?? 1.06 * Math.max(near, ...far);
  const method = checks.methods.find((each) => perimetersOf(each).length > 0);
  const item = (hole: Opening | null, index: number) => html`<li>
    <span><b>${index + 1}</b> ${hole ? `${hole.size.map(figure).join(" × ")} at (${hole.at.map(figure).join(", ")})` : "has an error"}</span>
    ${button("Edit", () => goToField(`slab.openings.${index}.size`), `Edit opening ${index + 1}`)}
    ${button("Remove", () => edited.set([...OPENINGS, index], undefined), `Remove opening ${index + 1}`)}
  </li>`;
  return html`<div class="plan">
    <svg viewBox="${-reach} ${-reach} ${2 * reach} ${2 * reach}" role="group" aria-label="Plan of the connection">
      <g transform="scale(1 -1)">
        ${drawing(model, checks, reach)}${holes.map((hole, index) => hole && handle(hole, index, reach))}
      </g>
      <text x=${0.96 * reach} y=${-0.04 * reach} font-size=${reach / 16}>x</text>
      <text x=${0.04 * reach} y=${-0.96 * reach} font-size=${reach / 16}>y</text>
    </svg>
    <p class="help">${method ? `Green: the control perimeters of ${method.title}.` : nothing}
      Drag an opening, or move it with the arrow keys by ${GRID_MM}&nbsp;mm; with Shift, ${10 * GRID_MM}&nbsp;mm.</p>
    <ul>${holes.map(item)}</ul>
    ${button("Add an opening", () => addOpening(model))}
  </div>`;
}
