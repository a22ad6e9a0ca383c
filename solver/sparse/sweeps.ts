// Orders of the cliques along which a good cut is likely to be a prefix.
import type { Lists } from "./graph.js";

/** The cliques' nodes, and the nodes' cliques. */
export interface Hypergraph {
  nodesOf: Lists;
  cliquesOf: Lists;
}

/** Each clique's distance, in cliques, from the seed nodes. A part not connected to them continues the count. */
function hopsFrom({ nodesOf, cliquesOf }: Hypergraph, seeds: number[]): Float64Array {
  const nodeCount = cliquesOf.start.length - 1;
  const hops = new Float64Array(nodesOf.start.length - 1).fill(-1);
  const nodeHops = new Int32Array(nodeCount).fill(-1);
  const queue = [...seeds];
  for (const seed of seeds) nodeHops[seed] = 0;
  for (let head = 0, unseen = 0; head < nodeCount; head++) {
    if (head === queue.length) {
      while (nodeHops[unseen] >= 0) unseen++;
      nodeHops[unseen] = head;
      queue.push(unseen);
    }
    const node = queue[head];
    for (let at = cliquesOf.start[node]; at < cliquesOf.start[node + 1]; at++) {
      const clique = cliquesOf.items[at];
      if (hops[clique] >= 0) continue;
      hops[clique] = nodeHops[node];
      for (let pin = nodesOf.start[clique]; pin < nodesOf.start[clique + 1]; pin++) {
        const other = nodesOf.items[pin];
        if (nodeHops[other] >= 0) continue;
        nodeHops[other] = nodeHops[node] + 1;
        queue.push(other);
      }
    }
  }
  return hops;
}

function centroids({ start, items }: Lists, coordinates: Float64Array, axis: number): Float64Array {
  return new Float64Array(start.length - 1).map((_, clique) => {
    let sum = 0;
    for (let at = start[clique]; at < start[clique + 1]; at++) sum += coordinates[3 * items[at] + axis];
    return sum / (start[clique + 1] - start[clique]) || 0;
  });
}

/** The nodes at which `measure` is least. */
function lowest(nodeCount: number, measure: (node: number) => number): number[] {
  const values = Array.from({ length: nodeCount }, (_, node) => measure(node) || 0);
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  return [...values.keys()].filter((node) => values[node] <= least + 1e-9);
}

/** Along the axes, round the z axis, and outwards from it and from four sides by mesh lines rather than lengths. */
export function sweepOrders(graph: Hypergraph, coordinates: Float64Array): Int32Array[] {
  const nodeCount = graph.cliquesOf.start.length - 1;
  const [x, y, z] = [0, 1, 2].map((axis) => centroids(graph.nodesOf, coordinates, axis));
  const from = (measure: (node: number) => number): Float64Array => hopsFrom(graph, lowest(nodeCount, measure));
  const keys = [
    z,
    x,
    y,
    x.map((_, clique) => Math.atan2(y[clique], x[clique])),
    from((node) => Math.hypot(coordinates[3 * node], coordinates[3 * node + 1])),
    ...[1, -1].flatMap((side) => [0, 1].map((axis) => from((node) => side * coordinates[3 * node + axis]))),
  ];
  return keys.map((key) => Int32Array.from(key.keys()).sort((a, b) => key[a] - key[b] || a - b));
}
