// Each level in plan, with its columns coloured by utilisation.
import type { ScheduleEntry, ScheduleResult } from "../../analyses/schedule/types.js";
import { utilisationText } from "../../design/utilisation.js";
import { type Content, html } from "../sheet/markup.js";

type Place = NonNullable<ScheduleResult["places"]>[number];

/** Light to dark, so that they are told apart in grey too. */
const BANDS = [
  { label: "passes, up to 0.7", fill: "#deebf7", ink: "#111" },
  { label: "passes, up to 0.9", fill: "#9ecae1", ink: "#111" },
  { label: "passes, up to 1", fill: "#fec44f", ink: "#111" },
  { label: "fails; studs will do", fill: "#d94801", ink: "#fff" },
  { label: "fails", fill: "#67000d", ink: "#fff" },
  { label: "not checked by every method", fill: "#fff", ink: "#111" },
];

/** Of a column's mark, over the usual distance between neighbours. */
const RADIUS = 0.17;
/** The pixels that this distance takes at the least and at the most; a wider plan scrolls. */
const PITCH = [60, 120];

export const PLAN_STYLE = `
.floor { margin: 2mm 0; overflow-x: auto; }
.floor svg { display: block; width: 100%; height: auto; text-anchor: middle; }
.floor circle { stroke: #111; stroke-width: 1px; vector-effect: non-scaling-stroke; }
.floor .axes { fill: none; stroke: #666; vector-effect: non-scaling-stroke; }
.sheet .bands { display: flex; flex-wrap: wrap; gap: 1mm 5mm; padding: 0; list-style: none; print-color-adjust: exact; }
.bands i { display: inline-block; width: 1em; height: 1em; margin-right: 0.4em; border: 1px solid #111; border-radius: 50%; vertical-align: -0.2em; }
@media print { .floor svg { min-width: 0 !important; max-height: 220mm; } }`;

function bandOf(entries: ScheduleEntry[]): (typeof BANDS)[number] {
  const failing = entries.filter(({ passes, utilisation }) => !passes && utilisation !== null);
  if (failing.length > 0)
    return BANDS[failing.every(({ reinforcement }) => reinforcement?.status === "designed") ? 3 : 4];
  if (entries.some(({ passes }) => !passes)) return BANDS[5];
  return BANDS[[0.7, 0.9].filter((limit) => (entries[0].utilisation ?? 0) > limit).length];
}

/** The median distance from a column to its nearest neighbour, from a sample of them. */
function pitchOf(places: Place[]): number {
  const nearest = places.slice(0, 200).map(({ atMm: [x, y] }) => {
    const distances = places.map(({ atMm }) => Math.hypot(atMm[0] - x, atMm[1] - y) || Number.POSITIVE_INFINITY);
    return distances.reduce((a, b) => Math.min(a, b));
  });
  const median = nearest.sort((a, b) => a - b)[nearest.length >> 1];
  return Number.isFinite(median) ? median : 1;
}

/** In hundredths of the pitch, with y upwards. */
function levelPlan(level: string, places: Place[], entriesOf: Map<string, ScheduleEntry[]>): Content {
  const pitch = pitchOf(places);
  const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
    [Math.min, Math.max].map((pick) => places.map(({ atMm }) => atMm[axis]).reduce((a, b) => pick(a, b))),
  );
  const size = (length: number): number => Math.round((100 * length) / pitch);
  const [width, height] = [size(right - left) + 100, size(top - bottom) + 100];
  const marks = places.map(({ name, atMm: [x, y] }) => {
    const entries = entriesOf.get(name) ?? [];
    const [{ utilisation, method, sheet, cause }] = entries;
    const { fill, ink, label } = bandOf(entries);
    const mark = html`<g transform="translate(${size(x - left) + 55} ${size(top - y) + 35})"><title>${name}: ${cause ?? `${utilisationText(utilisation)} by ${method}; ${label}`}</title>
<circle r="${100 * RADIUS}" fill="${fill}"/><text y="4.5" fill="${ink}">${utilisationText(utilisation)}</text><text y="31" fill="#111">${name.slice(level.length).trim().slice(0, 14)}</text></g>`;
    return sheet ? html`<a href="${encodeURI(sheet)}">${mark}</a>\n` : mark;
  });
  const [least, most] = PITCH.map((pixels) => Math.round((width * pixels) / 100));
  return html`${level && html`<h3>${level}</h3>`}<figure class="floor"><svg viewBox="0 0 ${width} ${height}" font-size="13" style="min-width: ${Math.min(least, 4000)}px; max-width: ${most}px" role="group" aria-label="Plan ${level}">
<path class="axes" d="M8 ${height - 28}v22h22"/><text x="8" y="${height - 33}" fill="#666">y</text><text x="37" y="${height - 2}" fill="#666">x</text>
${marks}</svg></figure>\n`;
}

function grouped<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

/** Nothing unless the table gives coordinates. */
export function floorPlans({ places = [], columns }: ScheduleResult): Content {
  if (places.length === 0) return false;
  const entriesOf = grouped(columns, ({ name }) => name);
  const missing = entriesOf.size - places.length;
  return [
    html`<h2>Plan</h2>\n<p class="lead">Each column has its highest utilisation, as the table gives it, and leads to its sheet.${missing > 0 && ` Not drawn, for want of X and Y: ${missing}.`}</p>
<ul class="bands">${BANDS.map(({ fill, label }) => html`<li><i style="background: ${fill}"></i>${label}</li>`)}</ul>\n`,
    [...grouped(places, ({ level }) => level)].map(([level, own]) => levelPlan(level, own, entriesOf)),
  ];
}
