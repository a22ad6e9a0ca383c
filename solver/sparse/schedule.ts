// Shares the tree of fronts out among threads.
import { type FrontTree, pivotNodes, solveCost, stripsFor, triangle } from "./symbolic.js";

export interface Schedule {
  /** Ranges of fronts, first to root inclusive, that one thread works through alone; the dearest first. */
  subtrees: [number, number][];
  /** The fronts above them, in postorder, on which all threads work together. */
  shared: number[];
}

/** The part of the whole work for which threads may be left waiting at the end of the subtrees. */
const IDLE_SHARE = 0.02;

function idleTime(costs: number[], threads: number): number {
  const loads = new Array<number>(threads).fill(0);
  for (const cost of costs) loads[loads.indexOf(Math.min(...loads))] += cost;
  const longest = Math.max(...loads);
  return loads.reduce((idle, load) => idle + longest - load, 0);
}

/** Each thread has a workspace for the largest subtree, so none may have more than this part of a factorisation. */
const LARGEST_SUBTREE = 1 / 8;

type Cost = (pivots: number, rows: number) => number;

/** Takes the root off the dearest subtree until the subtrees keep all threads equally busy, and are small enough. */
function splitTree(tree: FrontTree, threads: number, cost: Cost, largest = 1): Schedule {
  const below = tree.rows.map((rows, front) => cost(pivotNodes(tree, front), rows.length));
  const total = below.reduce((sum, own) => sum + own, 0);
  const first = Array.from(below.keys());
  tree.parent.forEach((parent, front) => {
    if (parent < 0) return;
    below[parent] += below[front];
    first[parent] = Math.min(first[parent], first[front]);
  });
  let roots = [...below.keys()].filter((front) => tree.parent[front] < 0);
  const shared: number[] = [];
  for (;;) {
    const costs = roots.sort((a, b) => below[b] - below[a]).map((root) => below[root]);
    if (idleTime(costs, threads) <= IDLE_SHARE * total && !(costs[0] > largest * total)) break;
    shared.push(roots[0]);
    roots = roots.slice(1).concat(tree.children[roots[0]]);
  }
  return { subtrees: roots.map((root) => [first[root], root]), shared: shared.sort((a, b) => a - b) };
}

/** In products of two tiles; passing a tile on to the parent costs about six. */
function factorCost(pivots: number, rows: number): number {
  const [width, height] = [stripsFor(pivots), stripsFor(rows)];
  return width ** 3 / 6 + height * triangle(width) + (width + 6) * triangle(height);
}

export function scheduleFactorization(tree: FrontTree, threads: number): Schedule {
  // Only the shared fronts' workspace can lie where later parts of the factor will go, so one thread "shares" all.
  if (threads === 1) return { subtrees: [], shared: Array.from(tree.parent.keys()) };
  return splitTree(tree, threads, factorCost, LARGEST_SUBTREE);
}

export interface SolveSchedule {
  subtrees: [number, number][];
  /** The fronts above the subtrees, by depth, the deepest first. Those of one level are independent. */
  levels: number[][];
}

export function scheduleSolve(tree: FrontTree, threads: number): SolveSchedule {
  const { subtrees, shared } = splitTree(tree, threads, solveCost);
  const depth = new Map<number, number>();
  const levels: number[][] = [];
  for (const front of shared.toReversed()) {
    const level = (depth.get(tree.parent[front]) ?? -1) + 1;
    depth.set(front, level);
    levels[level] ??= [];
    levels[level].push(front);
  }
  for (const level of levels) level.sort((a, b) => pivotNodes(tree, b) - pivotNodes(tree, a));
  return { subtrees, levels: levels.reverse() };
}
