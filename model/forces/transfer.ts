// From exported forces to what passes between a slab and its column.
import { rounded, ValueError } from "../numbers.js";
import type { ForceRow, Member } from "./export.js";

/** A column's own weight makes the compression at its foot the greater; this much less is round-off. */
const FORCE_TOLERANCE = 0.001;

/** VEd, MEdx and MEdy in the export's axes, and the rows that they come from. */
export interface Transfer {
  name: string;
  values: number[];
  sources: { role: string; forces: ForceRow }[];
  /** For a corner of an envelope. */
  isEnvelope: boolean;
}

/** The rows at one place under one load case, which are added to the transfer with this sign. */
interface Part {
  role: string;
  sign: number;
  rows: ForceRow[];
}

const isExtreme = ({ bound, context }: ForceRow): boolean => bound !== undefined || context !== undefined;

function refuseHalfEnvelope(name: string, rows: ForceRow[]): void {
  const bounds = new Set(rows.flatMap(({ bound }) => bound ?? []));
  if (bounds.size !== 1) return;
  throw new ValueError(
    `${name} on line ${rows[0].row.line} has only one side of an envelope, or no signs; export Max and Min, or choose other cases with --case`,
  );
}

/** The safe reading: each of the three lies anywhere between its bounds, and every corner of that box is a load case. */
function corners(name: string, parts: Part[]): Transfer[] {
  for (const { rows } of parts) refuseHalfEnvelope(name, rows);
  const [forces, ...moments] = [0, 1, 2].map((k) => {
    const bound = (pick: typeof Math.max): number =>
      parts.reduce(
        (sum, { sign, rows }) => sum + rows.map(({ values }) => sign * values[k]).reduce((a, b) => pick(a, b)),
        0,
      );
    return [...new Set([bound(Math.max), bound(Math.min)])];
  });
  const sources = parts.flatMap(({ role, rows }) => rows.map((forces) => ({ role, forces })));
  const label = (symbol: string, values: number[], k: number): string[] =>
    values.length > 1 ? [`${["max", "min"][k]} ${symbol}`] : [];
  return forces.flatMap((VEd, v) =>
    moments[0].flatMap((MEdx, x) =>
      moments[1].map((MEdy, y) => {
        const labels = [...label("V", forces, v), ...label("MEdx", moments[0], x), ...label("MEdy", moments[1], y)];
        return {
          name: `${name} (${labels.join(", ") || "envelope"})`.trim(),
          values: [VEd, MEdx, MEdy],
          sources,
          isEnvelope: true,
        };
      }),
    ),
  );
}

/** Each row of a support is a load case as it stands, unless it is one side of an envelope. */
export function supportTransfers({ cases }: Member): Transfer[] {
  return [...cases].flatMap(([name, rows]) => {
    const bounds = rows.filter(({ bound }) => bound);
    const concurrent = rows
      .filter(({ bound }) => !bound)
      .map((forces) => ({
        name: [name, forces.context].filter(Boolean).join(", ") || `forces line ${forces.row.line}`,
        values: forces.values,
        sources: [{ role: "Support", forces }],
        isEnvelope: false,
      }));
    return [...concurrent, ...(bounds.length > 0 ? corners(name, [{ role: "Support", sign: 1, rows: bounds }]) : [])];
  });
}

export const memberName = ({ level, name }: Member): string => `${level} ${name}`.trim();

function endsOf(member: Member, name: string): Record<"foot" | "top", ForceRow[]> {
  const rows = member.cases.get(name);
  if (!rows) throw new ValueError(`${memberName(member)} has no rows for ${name}, which the column that it meets has`);
  const { line, headers } = rows[0].row;
  const sorted = rows.toSorted((a, b) => a.station - b.station);
  const at = (end: ForceRow): ForceRow[] =>
    headers.station ? rows.filter(({ station }) => station === end.station) : [end];
  const [foot, top] = [at(sorted[0]), at(sorted[sorted.length - 1])];
  const where = `${memberName(member)} under ${name}, from line ${line},`;
  if (foot[0] === top[0]) throw new ValueError(`${where} needs a row at each end`);
  if (rows.some(isExtreme)) return headers.station ? { foot, top } : { foot: rows, top: rows };
  const differ = (end: ForceRow[]): boolean => end.some(({ values }) => values.join() !== end[0].values.join());
  if (differ(foot) || differ(top)) throw new ValueError(`${where} has different rows for one station`);
  if (top[0].values[0] - foot[0].values[0] > FORCE_TOLERANCE * Math.abs(foot[0].values[0]) + 0.1)
    throw new ValueError(`${where} has more compression at its top than at its foot; is it drawn downwards?`);
  return { foot: foot.slice(0, 1), top: top.slice(0, 1) };
}

/** The top of the column below less the foot of that above. Without a column below, the latter stands on a footing. */
export function columnTransfers(
  below: Member | undefined,
  above: Member | undefined,
  boundsEnvelopes: boolean,
): Transfer[] {
  const names = new Set([below, above].flatMap((member) => [...(member?.cases.keys() ?? [])]));
  return [...names].flatMap((name) => {
    const parts: Part[] = [
      ...(below ? [{ role: `Top of ${memberName(below)}`, sign: 1, rows: endsOf(below, name).top }] : []),
      ...(above
        ? [{ role: `Foot of ${memberName(above)}`, sign: below ? -1 : 1, rows: endsOf(above, name).foot }]
        : []),
    ];
    if (!parts.some(({ rows }) => rows.some(isExtreme))) {
      const values = [0, 1, 2].map((k) => parts.reduce((sum, { sign, rows }) => sum + sign * rows[0].values[k], 0));
      return { name, values, sources: parts.map(({ role, rows }) => ({ role, forces: rows[0] })), isEnvelope: false };
    }
    if (parts.length === 1 || boundsEnvelopes) return corners(name, parts);
    const [most] = corners(name, parts);
    throw new ValueError(
      `${name} is an envelope, whose forces below and above do not occur together and cannot be subtracted. Export its combinations and choose them with --case, or take the safe reading with --envelopes safe: the most below less the least above, ${rounded(most.values[0])} kN`,
    );
  });
}
