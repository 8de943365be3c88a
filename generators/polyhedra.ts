/** The two Platonic graphs that Marappan and Sethumadhavan colour. */
import { Graph } from '../src/graph/graph.js';

/** From LCF notation: a cycle through all vertices, and from each vertex the chords of the listed lengths. */
function cycleWithChords(vertexCount: number, chords: number[][]): Graph {
  const edges = Array.from({ length: vertexCount }, (_, vertex) =>
    [1, ...chords[vertex % chords.length]].map((length) => [
      vertex,
      (vertex + length + vertexCount) % vertexCount,
    ]),
  );
  return Graph.fromEdges(vertexCount, edges.flat());
}

export function dodecahedron(): Graph {
  return cycleWithChords(
    20,
    [10, 7, 4, -4, -7, 10, -4, 7, -7, 4].map((length) => [length]),
  );
}

/** A band of ten triangles, and a pole on each side of it. */
export function icosahedron(): Graph {
  const band = cycleWithChords(10, [[2]]);
  const spokes = Array.from({ length: 10 }, (_, vertex) => [vertex, 10 + (vertex % 2)]);
  return Graph.fromEdges(12, [...band.edges(), ...spokes]);
}
