import { deviation, groups, mean } from "d3-array";

/** Of test/predicted. */
export interface RatioStatistics {
  /** Rows with a prediction, and rows without. */
  n: number;
  missing: number;
  /** Null without a row. */
  mean: number | null;
  /** From the sample's standard deviation; null with fewer than two rows. */
  cov: number | null;
  /** The 5 % fractile of a normal distribution: mean × (1 − 1.645 cov). */
  fractile: number | null;
}

const NORMAL_95 = 1.645;

export function ratioStatistics(all: (number | null)[]): RatioStatistics {
  const ratios = all.filter((ratio) => ratio !== null);
  const n = ratios.length;
  const counts = { n, missing: all.length - n };
  if (n < 2) return { ...counts, mean: ratios[0] ?? null, cov: null, fractile: null };
  const [average = 0, spread = 0] = [mean(ratios), deviation(ratios)];
  return { ...counts, mean: average, cov: spread / average, fractile: average - NORMAL_95 * spread };
}

/** The items of each key, in the order in which the keys first appear. */
export const groupBy: <Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key) => [Key, Item[]][] = groups;
