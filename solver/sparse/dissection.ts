// Nested dissection. The cliques are split in two again and again; the nodes that both halves share are the
// separator, and are eliminated after either half.
import { coverWithCliques, invert, type Lists } from "./graph.js";
import { type Hypergraph, sweepOrders } from "./sweeps.js";

/** A range of places; it holds the same cliques in every sweep order. */
type Part = [from: number, to: number];

/** Parts the cliques before `middle` in `order` from the rest. */
interface Cut {
  order: Int32Array;
  middle: number;
  cost: number;
}

/** A node of a mesh lies in a dozen elements at most; one in many more cliques than that ties a whole face together. */
const MOST_CLIQUES = 48;

const longerThan = ({ start }: Lists, limit: number): Uint8Array =>
  new Uint8Array(start.length - 1).map((_, list) => Number(start[list + 1] - start[list] > limit));

/** Nodes tied to very many others would make every cut look alike, so these hubs are set aside and come last. */
function coverWithoutHubs(neighbours: Lists): { graph: Hypergraph; hubs: Uint8Array } {
  const cover = (hubs: Uint8Array): { graph: Hypergraph; hubs: Uint8Array } => {
    const nodesOf = coverWithCliques(neighbours, hubs);
    return { graph: { nodesOf, cliquesOf: invert(nodesOf, hubs.length) }, hubs };
  };
  const first = cover(longerThan(neighbours, 10 * Math.sqrt(neighbours.start.length - 1)));
  const stars = longerThan(first.graph.cliquesOf, MOST_CLIQUES);
  return stars.includes(1) ? cover(stars.map((isStar, node) => isStar | first.hubs[node])) : first;
}

/** The separator's size, weighed against the balance of the two sides. An empty separator still prefers balance. */
function cutCost(separator: number, left: number, right: number): number {
  const share = (left + separator / 2) / (left + right + separator);
  const balance = share * (1 - share);
  return (separator + 0.01) / (balance * balance);
}

class Dissector {
  /** 1 for the nodes of earlier separators. */
  private readonly placed: Uint8Array;
  // From `scan`: the part's nodes, and the first and last place at which each appears.
  private readonly nodes: Int32Array;
  private nodeCount = 0;
  private readonly firstSeen: Int32Array;
  private readonly lastSeen: Int32Array;
  /** [place][free nodes opened, closed, placed nodes opened, closed] */
  private readonly events: Int32Array;
  private readonly side: Uint8Array;
  private readonly spare: Int32Array;

  constructor(
    private readonly cliques: Lists,
    private readonly orders: Int32Array[],
    nodeCount: number,
  ) {
    this.placed = new Uint8Array(nodeCount);
    this.nodes = new Int32Array(nodeCount);
    this.firstSeen = new Int32Array(nodeCount).fill(-1);
    this.lastSeen = new Int32Array(nodeCount);
    this.events = new Int32Array(4 * orders[0].length);
    this.side = new Uint8Array(orders[0].length);
    this.spare = new Int32Array(orders[0].length);
  }

  /** Returns the separator, and the halves if any nodes are left in them. */
  split(from: number, to: number): { separator: number[]; halves: Part[] } {
    const cuts = this.orders.map((order) => this.bestCut(order, from, to));
    const { order, middle } = cuts.reduce((best, cut) => (cut.cost < best.cost ? cut : best));
    this.scan(order, from, to);
    const separator: number[] = [];
    const remaining = this.separate(separator, to - from === 1, middle);
    if (remaining === 0) return { separator, halves: [] };
    this.markSides(order, from, middle, to);
    for (const other of this.orders) this.partition(other, from, to);
    const lower: Part = [from, middle];
    return { separator, halves: [lower, [middle, to]] };
  }

  // Each long loop ends a method, for the reason given in solver/vectors.ts.

  /** Places the scanned nodes that lie on both sides of `middle`, or all, and returns how many are left. */
  private separate(separator: number[], takesAll: boolean, middle: number): number {
    let remaining = 0;
    for (let at = 0; at < this.nodeCount; at++) {
      const node = this.nodes[at];
      if (this.placed[node]) continue;
      if (takesAll || (this.firstSeen[node] < middle && this.lastSeen[node] >= middle)) {
        separator.push(node);
        this.placed[node] = 1;
      } else remaining++;
    }
    return remaining;
  }

  private markSides(order: Int32Array, from: number, middle: number, to: number): void {
    for (let place = from; place < to; place++) this.side[order[place]] = Number(place >= middle);
  }

  private scan(order: Int32Array, from: number, to: number): void {
    const { nodes, firstSeen, lastSeen } = this;
    const { start, items } = this.cliques;
    for (let at = 0; at < this.nodeCount; at++) firstSeen[nodes[at]] = -1;
    let found = 0;
    for (let place = from; place < to; place++) {
      for (let at = start[order[place]], end = start[order[place] + 1]; at < end; at++) {
        const node = items[at];
        lastSeen[node] = place;
        if (firstSeen[node] >= 0) continue;
        firstSeen[node] = place;
        nodes[found++] = node;
      }
    }
    this.nodeCount = found;
  }

  private countEvents(from: number, to: number): void {
    const { events, nodes, placed, nodeCount } = this;
    events.fill(0, 4 * from, 4 * to);
    for (let at = 0; at < nodeCount; at++) {
      const node = nodes[at];
      events[4 * this.firstSeen[node] + 2 * placed[node]]++;
      events[4 * this.lastSeen[node] + 2 * placed[node] + 1]++;
    }
  }

  /** Tries every prefix. A side's size includes the earlier separators that it touches, which widen its fronts. */
  private bestCut(order: Int32Array, from: number, to: number): Cut {
    this.scan(order, from, to);
    this.countEvents(from, to);
    const { events, nodeCount } = this;
    const best = { order, middle: (from + to) >> 1, cost: Infinity };
    for (let place = from, separator = 0, left = 0, right = nodeCount; place < to - 1; place++) {
      separator += events[4 * place] - events[4 * place + 1];
      left += events[4 * place + 1] + events[4 * place + 2];
      right -= events[4 * place] + events[4 * place + 3];
      const cost = cutCost(separator, left, right);
      if (cost >= best.cost) continue;
      best.cost = cost;
      best.middle = place + 1;
    }
    return best;
  }

  /** Moves the cliques of side 1 behind those of side 0, keeping their order. */
  private partition(order: Int32Array, from: number, to: number): void {
    let kept = from;
    let moved = 0;
    for (let place = from; place < to; place++) {
      if (this.side[order[place]]) this.spare[moved++] = order[place];
      else order[kept++] = order[place];
    }
    for (let at = 0; at < moved; at++) order[kept + at] = this.spare[at];
  }
}

/** Groups of nodes, in the order of their elimination. */
export function dissect(neighbours: Lists, coordinates: Float64Array): number[][] {
  const { graph, hubs } = coverWithoutHubs(neighbours);
  const orders = sweepOrders(graph, coordinates);
  const dissector = new Dissector(graph.nodesOf, orders, hubs.length);
  const groups = [[...hubs.keys()].filter((node) => hubs[node])];
  const parts: Part[] = [[0, orders[0].length]];
  for (let part = parts.pop(); part; part = parts.pop()) {
    const { separator, halves } = dissector.split(...part);
    groups.push(separator);
    parts.push(...halves);
  }
  return groups.filter((group) => group.length > 0).reverse();
}
