import { TOUCH } from "../model/plan.js";

export type Interval = [low: number, high: number];

/** A length of bar, and the part of its section that it has lost. */
interface Loss {
  interval: Interval;
  part: number;
}

/** Divides a bar where its loss changes, and leaves out what is lost wholly. */
export function corroded([from, to]: Interval, losses: Loss[]): (Loss & { continues: boolean })[] {
  const crossed = losses.filter(({ interval: [low, high], part }) => part > 0 && high > low);
  const inner = crossed.flatMap(({ interval }) => interval).filter((at) => at > from + TOUCH && at < to - TOUCH);
  const stops = [from, ...inner.sort((a, b) => a - b), to];
  return stops
    .slice(1)
    .map((end, k): Loss => {
      const middle = (stops[k] + end) / 2;
      const here = crossed.filter(({ interval: [low, high] }) => middle > low && middle < high);
      return { interval: [stops[k], end], part: Math.max(0, ...here.map(({ part }) => part)) };
    })
    .filter(({ interval: [start, end], part }) => part < 1 && end - start > TOUCH)
    .map((length, k) => ({ ...length, continues: k > 0 }));
}
