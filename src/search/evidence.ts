/** A lower bound on the chromatic number, with what proved it. */
export interface Evidence {
  lowerBound: number;
  /**
   * `clique`: the vertices are all adjacent. `mycielski`: they hold a clique, extended by Mycielski's construction.
   * `fractional`: every independent set among them has less than 1 / (`lowerBound` − 1) of their total weight.
   * `subgraph`: an exhaustive search of the subgraph on the vertices. `search`: one of the whole graph.
   */
  kind: 'clique' | 'mycielski' | 'fractional' | 'subgraph' | 'search';
  vertices?: number[];
  /** For `fractional`: a whole number for each of the vertices. */
  weights?: number[];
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
