// The functions of jStat that are used. It has no types of its own.
import { createRequire } from "node:module";

interface Statistics {
  mean(values: number[]): number;
  stdev(values: number[], ofSample: true): number;
  /** At the plotting positions (k − alpha)/(n + 1 − alpha − beta). */
  quantiles(values: number[], probabilities: number[], alpha: number, beta: number): number[];
  /** From 1; equal values share their mean rank. */
  rank(values: number[]): number[];
  normal: { cdf(x: number, mean: number, sd: number): number; inv(p: number, mean: number, sd: number): number };
  studentt: { inv(p: number, degrees: number): number };
  binomial: { cdf(successes: number, trials: number, p: number): number };
}

export const jStat: Statistics = createRequire(import.meta.url)("jstat");
