import { GraphBuilder } from '../src/graph/graph.js';
import type { Graph } from '../src/graph/graph.js';
import type { Random } from '../src/random/random.js';

/**
 * Joins each pair of vertices from different classes with probability `p`.
 *
 * `members` lists the vertices class by class, and `classEnd(position)` says where the class of the vertex
 * at that position ends. The gaps between edges are drawn instead of the pairs, so time is linear in the
 * edges made (Batagelj and Brandes, "Efficient generation of large random networks").
 */
export function independentEdges(
  members: Int32Array,
  classEnd: (position: number) => number,
  p: number,
  random: Random,
): Graph {
  const vertexCount = members.length;
  const builder = new GraphBuilder(vertexCount);
  const logOfMiss = Math.log1p(-p);
  const drawGap = (): number => (p === 0 ? Infinity : Math.floor(Math.log1p(-random.float()) / logOfMiss));

  let gap = drawGap();
  for (let position = 0; position < vertexCount; position++) {
    let partner = classEnd(position) + gap;
    for (; partner < vertexCount; partner += 1 + drawGap())
      builder.addEdge(members[position], members[partner]);
    gap = partner - vertexCount;
  }
  return builder.build();
}
