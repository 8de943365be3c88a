const FAN_OUT_BITS = 4;
const FAN_OUT = 1 << FAN_OUT_BITS;

/** A key is a priority plus one, and 0 where there is no vertex. */
type Keys = Uint8Array | Uint16Array | Float64Array;

/** The priority of a vertex that is not in the queue. */
export const ABSENT = -1;

/**
 * A priority queue of vertices: the highest priority first, and the lowest index among equals.
 *
 * It is a tournament tree with sixteen children to a node. A node holds an upper bound on the
 * keys below it, so lowering a priority is a single write, which `pop` makes good only if it has to.
 * On a large sparse graph the time goes to cache misses, so keys are bytes until one needs more.
 */
export class VertexQueue {
  /** The priority that the vertex last popped had. */
  poppedPriority = ABSENT;
  private levels: Keys[] = [];
  private leaves: Keys;
  private largestKey = 0xff;

  constructor(vertexCount: number) {
    let nodes = vertexCount;
    do {
      nodes = Math.max(1, Math.ceil(nodes / FAN_OUT));
      this.levels.push(new Uint8Array(nodes * FAN_OUT));
    } while (nodes > 1);
    this.leaves = this.levels[0];
  }

  has(vertex: number): boolean {
    return this.leaves[vertex] !== 0;
  }

  priorityOf(vertex: number): number {
    return this.leaves[vertex] - 1;
  }

  /** Inserts a vertex, or changes its priority, which must be whole and not negative. */
  set(vertex: number, priority: number): void {
    const key = priority + 1;
    if (key > this.largestKey) this.widenFor(key);
    const levels = this.levels;
    this.leaves[vertex] = key;
    for (
      let depth = 1, node = vertex >> FAN_OUT_BITS;
      depth < levels.length;
      depth++, node >>= FAN_OUT_BITS
    ) {
      if (levels[depth][node] >= key) return;
      levels[depth][node] = key;
    }
  }

  /** Takes one from a positive priority, and returns what is left. */
  lower(vertex: number): number {
    return --this.leaves[vertex] - 1;
  }

  remove(vertex: number): void {
    this.leaves[vertex] = 0;
  }

  /** Removes and returns the first vertex, or returns `ABSENT` if there is none. */
  pop(): number {
    const levels = this.levels;
    const top = levels.length - 1;
    let depth = top;
    let parent = 0;
    for (;;) {
      const node = firstMaximum(levels[depth], parent << FAN_OUT_BITS);
      const bound = levels[depth][node];
      if (depth < top && bound < levels[depth + 1][parent]) {
        // The parent promised more than is here: correct it, and choose again among its siblings.
        levels[++depth][parent] = bound;
        parent >>= FAN_OUT_BITS;
      } else if (bound === 0) {
        return ABSENT;
      } else if (depth > 0) {
        depth--;
        parent = node;
      } else {
        this.poppedPriority = bound - 1;
        this.remove(node);
        return node;
      }
    }
  }

  private widenFor(key: number): void {
    const Wider = key > 0xffff ? Float64Array : Uint16Array;
    this.largestKey = key > 0xffff ? Infinity : 0xffff;
    this.levels = this.levels.map((level) => new Wider(level));
    this.leaves = this.levels[0];
  }
}

function firstMaximum(keys: Keys, start: number): number {
  if (!(keys instanceof Float64Array)) return firstSmallMaximum(keys, start);
  let best = start;
  for (let index = start + 1; index < start + FAN_OUT; index++) if (keys[index] > keys[best]) best = index;
  return best;
}

/** Packs each key with its place, and keeps the greatest by arithmetic: the processor could not predict a branch. */
function firstSmallMaximum(keys: Uint8Array | Uint16Array, start: number): number {
  const last = start + FAN_OUT - 1;
  let best = 0;
  for (let index = start; index <= last; index++) {
    const lead = (keys[index] << FAN_OUT_BITS) + (last - index) - best;
    best += lead & ~(lead >> 31);
  }
  return last - (best & (FAN_OUT - 1));
}
