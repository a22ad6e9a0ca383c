// The statistics of a scatter study's failure loads. Intervals are two-sided, at 95 %, and take the samples as
// independent; a Latin hypercube's figures scatter less than that.
import { Matrix, pseudoInverse } from "ml-matrix";
import { jStat } from "./distributions.js";

/** An end is null where the samples cannot bound it. */
export type Interval = [low: number | null, high: number | null];

export interface Estimate {
  loadKn: number;
  interval: Interval;
}

export interface Fractile extends Estimate {
  probability: number;
  /** Of a lognormal distribution fitted to the loads; null with fewer than 10, or if a sample gave none. */
  lognormal: Estimate | null;
}

export interface Driver {
  path: string;
  /** The standardised coefficient in a regression of the load's rank on the inputs' ranks, −1 to 1. */
  coefficient: number;
}

export interface ScatterResult {
  /** The listed case and variation that was sampled; empty if there is only one. */
  name: string;
  samples: number;
  /** Samples that ended without a failure load, and those that have yet to end. */
  withoutLoad: number;
  pending: number;
  /** Of the samples with a load; null or empty with fewer than two. */
  mean: Estimate | null;
  cov: number | null;
  fractiles: Fractile[];
  histogram: { fromKn: number; toKn: number; count: number }[];
  /** Strongest first; empty unless there are three more loads than inputs. */
  drivers: Driver[];
  /** The part of the variance of the load's rank that the drivers explain. */
  explained: number | null;
}

export interface Sample {
  loadKn: number | null;
  isPending: boolean;
  /** Where each input lies in its distribution, 0 to 1. */
  probabilities: Record<string, number>;
}

const PROBABILITIES = [0.05, 0.5, 0.95];
const TAIL = 0.025;
const FEWEST_FOR_A_FIT = 10;

const standardNormal = (probability: number): number => jStat.normal.inv(probability, 0, 1);

/** With Hazen's plotting positions, the middles of a Latin hypercube's strata. */
const empiricalFractile = (loads: number[], probability: number): number =>
  jStat.quantiles(loads, [probability], 0.5, 0.5)[0];

/** Holds for any distribution. A sample without a load counts as the weakest for one end, the strongest for the other. */
function orderInterval(sorted: number[], missing: number, probability: number): Interval {
  const count = sorted.length + missing;
  const rankFromEnd = (share: number): number => {
    let rank = 0;
    while (jStat.binomial.cdf(rank, count, share) <= TAIL) rank++;
    return rank - missing;
  };
  return [sorted[rankFromEnd(probability) - 1] ?? null, sorted[sorted.length - rankFromEnd(1 - probability)] ?? null];
}

/** The interval takes the mean and the deviation of the logarithms as normal, with variances 1/n and 1/(2(n − 1)). */
function lognormalFractile(loads: number[], probability: number): Estimate {
  const logs = loads.map(Math.log);
  const at = (factor: number): number => Math.exp(jStat.mean(logs) + factor * jStat.stdev(logs, true));
  const [z, confidence] = [standardNormal(probability), standardNormal(1 - TAIL)];
  const a = 1 - confidence ** 2 / (2 * (loads.length - 1));
  const root = Math.sqrt(z ** 2 - a * (z ** 2 - confidence ** 2 / loads.length));
  return { loadKn: at(z), interval: [at((z - root) / a), at((z + root) / a)] };
}

/** About √n bins of a round width. */
function histogram(sorted: number[]): ScatterResult["histogram"] {
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const rough = Math.max(most - least, 0.01 * most) / Math.ceil(Math.sqrt(sorted.length));
  const decade = 10 ** Math.floor(Math.log10(rough));
  const width = decade * ([1, 2, 5].find((factor) => factor * decade >= 0.7 * rough) ?? 10);
  const bins = sorted.map((load) => Math.floor(load / width));
  return Array.from({ length: bins[bins.length - 1] - bins[0] + 1 }, (_, k) => {
    const [fromKn, toKn] = [k, k + 1].map((edge) => Number(((bins[0] + edge) * width).toPrecision(12)));
    return { fromKn, toKn, count: bins.filter((bin) => bin === bins[0] + k).length };
  });
}

function standardRanks(values: number[]): number[] {
  const ranks = jStat.rank(values);
  const [mean, deviation] = [jStat.mean(ranks), jStat.stdev(ranks, true)];
  return ranks.map((rank) => (deviation > 0 ? (rank - mean) / deviation : 0));
}

function findDrivers(samples: Sample[], loads: number[]): Pick<ScatterResult, "drivers" | "explained"> {
  const paths = Object.keys(samples[0].probabilities);
  if (samples.length < paths.length + 3) return { drivers: [], explained: null };
  const columns = paths.map((path) => standardRanks(samples.map(({ probabilities }) => probabilities[path])));
  const inputs = new Matrix(columns).transpose();
  const coefficients = pseudoInverse(inputs).mmul(Matrix.columnVector(standardRanks(loads)));
  const drivers = paths.map((path, k) => ({ path, coefficient: coefficients.get(k, 0) }));
  return {
    drivers: drivers.sort((a, b) => Math.abs(b.coefficient) - Math.abs(a.coefficient)),
    explained: inputs.mmul(coefficients).norm("frobenius") ** 2 / (samples.length - 1),
  };
}

export function scatterResult(name: string, samples: Sample[]): ScatterResult {
  const loads = samples.flatMap(({ loadKn }) => loadKn ?? []);
  const missing = samples.length - loads.length;
  const pending = samples.filter(({ isPending }) => isPending).length;
  const counts = { name, samples: samples.length, withoutLoad: missing - pending, pending };
  if (loads.length < 2) {
    return { ...counts, mean: null, cov: null, fractiles: [], histogram: [], drivers: [], explained: null };
  }
  const sorted = loads.toSorted((a, b) => a - b);
  const [mean, deviation] = [jStat.mean(loads), jStat.stdev(loads, true)];
  const margin = (jStat.studentt.inv(1 - TAIL, loads.length - 1) * deviation) / Math.sqrt(loads.length);
  const loaded = samples.filter(({ loadKn }) => loadKn !== null);
  return {
    ...counts,
    mean: { loadKn: mean, interval: missing > 0 ? [null, null] : [mean - margin, mean + margin] },
    cov: deviation / mean,
    fractiles: PROBABILITIES.map((probability) => ({
      probability,
      loadKn: empiricalFractile(sorted, probability),
      interval: orderInterval(sorted, missing, probability),
      lognormal: missing === 0 && loads.length >= FEWEST_FOR_A_FIT ? lognormalFractile(loads, probability) : null,
    })),
    histogram: histogram(sorted),
    ...findDrivers(loaded, loads),
  };
}
