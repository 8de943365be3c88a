/** A lower bound on the chromatic number, with what proved it. */
export interface Evidence {
  lowerBound: number;
  /**
   * `clique`: the vertices are all adjacent. `mycielski`: they hold a clique, extended by Mycielski's construction.
   * `fractional`: every independent set among them has less than 1 / (`lowerBound` − 1) of their total weight.
   * `subgraph`: an exhaustive search of the subgraph on the vertices. `search`: one of the whole graph.
   * A `subgraph` with `parts` is a join instead: those can share no colour, so their bounds add up.
   */
  kind: 'clique' | 'mycielski' | 'fractional' | 'subgraph' | 'search';
  vertices?: number[];
  /** For `fractional`: a whole number for each of the vertices. */
  weights?: number[];
  /** For `mycielski`: the clique that the construction starts from. */
  clique?: number[];
  /** For `mycielski`: each step raises the bound by one. */
  steps?: MycielskiStep[];
  /** For a join: each lists its own `vertices`, and each of those is adjacent to every vertex of the other parts. */
  parts?: Evidence[];
}

/** Each vertex built so far has a shadow, which is adjacent to the apex and to all that the vertex was linked to. */
export interface MycielskiStep {
  apex: number;
  /** Pairs of a vertex and its shadow. A vertex that is left out is its own shadow. */
  shadows: [number, number][];
}

export function cliqueEvidence(vertices: number[]): Evidence {
  return { lowerBound: vertices.length, kind: 'clique', vertices };
}

/** From an exhaustive search of some of a graph's vertices, or all. */
export function searchEvidence(lowerBound: number, vertices: number[], vertexCount: number): Evidence {
  return vertices.length === vertexCount
    ? { lowerBound, kind: 'search' }
    : { lowerBound, kind: 'subgraph', vertices };
}

/** Moves evidence about `graph.induced(vertices)` into the numbering of `graph`. The result always lists its vertices. */
export function renumberEvidence(evidence: Evidence, vertices: ArrayLike<number>): Evidence {
  const { lowerBound, kind, weights, clique, steps, parts } = evidence;
  const renumber = (vertex: number): number => vertices[vertex];
  const renumberStep = ({ apex, shadows }: MycielskiStep): MycielskiStep => ({
    apex: renumber(apex),
    shadows: shadows.map(([vertex, shadow]) => [renumber(vertex), renumber(shadow)]),
  });
  return {
    lowerBound,
    kind: kind === 'search' ? 'subgraph' : kind,
    vertices: evidence.vertices?.map(renumber) ?? Array.from(vertices),
    ...(weights && { weights }),
    ...(clique && { clique: clique.map(renumber) }),
    ...(steps && { steps: steps.map(renumberStep) }),
    ...(parts && { parts: parts.map((part) => renumberEvidence(part, vertices)) }),
  };
}

/** Adds up the bounds of parts that are all joined to each other. Each must list its vertices, as `renumberEvidence` does. */
export function joinEvidence(parts: readonly Evidence[]): Evidence {
  const vertices = parts.flatMap((part) => {
    if (!part.vertices) throw new Error('a part of a join must list its vertices');
    return part.vertices;
  });
  if (parts.every(({ kind }) => kind === 'clique')) return cliqueEvidence(vertices);
  if (parts.length === 1) return parts[0];
  const lowerBound = parts.reduce((sum, part) => sum + part.lowerBound, 0);
  return { lowerBound, kind: 'subgraph', vertices, parts: parts.flatMap((part) => part.parts ?? part) };
}
