// Finds by bisection the value of one key at which the failure load reaches a target.
import { InputError } from "../../model/errors.js";
import { rounded, settled } from "../../model/numbers.js";
import { numericField, readNumber } from "../../model/parameter.js";
import { withUnit } from "../../model/quantity.js";
import type { Find } from "./schema.js";

export interface Search {
  path: string;
  targetKn: number;
  /** The values that may be tried, rising. */
  values: number[];
}

export interface SearchResult extends Pick<Search, "path" | "targetKn"> {
  /** `no-load`: a case found no failure. `pending`: Slurm has one. */
  status: "found" | "not-bracketed" | "no-load" | "pending";
  /** It reaches the target, and the next value on one side does not. Null unless `found`, as is its load. */
  value: number | null;
  loadKn: number | null;
  /** Whether the loads that were tried only rise or only fall. If not, another value may be the answer. */
  monotonic: boolean;
  message: string;
}

/** A case that was tried. */
export interface Probe {
  value: number;
  loadKn: number | null;
  /** As the study's case has them. */
  status: string;
  message: string;
}

/** Sixteen runs at most. */
const MOST_STEPS = 10_000;
/** The default step is the power of ten that parts the range at least so often. */
const FEWEST_STEPS = 20;

const refuse = (key: string, cause: string): InputError => new InputError({ field: `find.${key}`, cause });

export function searchOf({ path, between, step: givenStep, loadKn }: Find): Search {
  const field = numericField(path);
  if (!field) throw refuse("path", `${path} holds no number; try its values under vary`);
  const [low, high] = between.map((end) => readNumber(end, field.kind, "find.between")).sort((a, b) => a - b);
  if (low === high) throw refuse("between", "give two different values");
  const usual = field.isWhole ? 1 : 10 ** Math.floor(Math.log10((high - low) / FEWEST_STEPS));
  const step = givenStep === undefined ? usual : readNumber(givenStep, field.kind, "find.step");
  if (!(step > 0) || (field.isWhole && !Number.isInteger(step))) {
    throw refuse("step", `must be ${field.isWhole ? "a whole number " : ""}above 0`);
  }
  const count = Math.ceil(settled((high - low) / step));
  if (count > MOST_STEPS) throw refuse("step", `parts the range ${count} times, and the limit is ${MOST_STEPS}`);
  const values = [...Array.from({ length: count }, (_, k) => settled(low + k * step)), settled(high)];
  return { path, targetKn: loadKn, values };
}

const reaches = ({ loadKn }: Probe, { targetKn }: Search): boolean => Number(loadKn) >= targetKn;

/** The two neighbours, among probes in the order of their values, that lie on either side of the target. */
function bracketOf(search: Search, probes: Probe[]): [Probe, Probe] | null {
  const at = probes.findIndex((probe) => reaches(probe, search) !== reaches(probes[0], search));
  return at < 0 || probes.some(({ loadKn }) => loadKn === null) ? null : [probes[at - 1], probes[at]];
}

/** Null once the search has ended. */
export function nextValue(search: Search, probes: Probe[]): number | null {
  const [low, high] = bracketOf(search, probes)?.map(({ value }) => search.values.indexOf(value)) ?? [0, 0];
  return high - low > 1 ? search.values[Math.floor((low + high) / 2)] : null;
}

/** The largest step against the trend from the first load to the last, in words; null if there is none. */
function describeReversal(probes: Probe[]): string | null {
  const loads = probes.map(({ loadKn }) => Number(loadKn));
  const trend = Math.sign(loads[loads.length - 1] - loads[0]);
  const changes = loads.slice(1).map((load, k) => trend * (load / loads[k] - 1));
  const at = changes.indexOf(Math.min(...changes));
  if (!(changes[at] < 0)) return null;
  const turn = `${trend > 0 ? "fall" : "rise"} by ${(-100 * changes[at]).toFixed(1)} %`;
  return `The loads are not monotonic: they ${turn} from ${probes[at].value} to ${probes[at + 1].value}, so another value may be the answer.`;
}

export function searchResult(search: Search, probes: Probe[]): SearchResult {
  const { path, targetKn } = search;
  const shown = (value: number): string => withUnit(value, numericField(path)?.kind ?? "number");
  const gives = ({ value, loadKn }: Probe): string => `${shown(value)} gives ${loadKn?.toFixed(1)} kN`;
  const target = `${rounded(targetKn)} kN`;
  const none = { path, targetKn, value: null, loadKn: null, monotonic: true };
  const missing = probes.find(({ loadKn }) => loadKn === null);
  if (missing) {
    const message = `The search has stopped at ${path} = ${shown(missing.value)}, which has no load. ${missing.message}`;
    return { ...none, status: missing.status === "pending" ? "pending" : "no-load", message };
  }
  const bracket = bracketOf(search, probes);
  if (!bracket) {
    const ends = `${reaches(probes[0], search) ? "both ends reach" : "neither end reaches"} it`;
    const message = `${target} is not bracketed: ${ends}. In ${path}, ${probes.map(gives).join(" and ")}.`;
    return { ...none, status: "not-bracketed", message };
  }
  const isRising = reaches(bracket[1], search);
  const [short, enough] = isRising ? bracket : bracket.toReversed();
  const reversal = describeReversal(probes);
  const found = `The ${isRising ? "least" : "largest"} ${path} that reaches ${target} is ${shown(enough.value)}`;
  const message = [`${found}: ${gives(enough)}, and ${gives(short)}.`, reversal ?? []].flat().join(" ");
  return { path, targetKn, status: "found", value: enough.value, loadKn: enough.loadKn, monotonic: !reversal, message };
}
