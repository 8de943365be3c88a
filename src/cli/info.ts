import { formatCell } from '../figures/table.js';
import { canonicalChecksum } from '../graph/checksum.js';
import { print, printFields, readGraph } from './common.js';

export async function run(source: string, flags: { json?: boolean }): Promise<void> {
  const { graph, dropped, warnings } = await readGraph(source);
  const { vertexCount: vertices, edgeCount: edges, density, maxDegree } = graph;
  const checksum = canonicalChecksum(graph);
  if (flags.json)
    return print(JSON.stringify({ vertices, edges, density, maxDegree, dropped, warnings, checksum }));
  printFields({
    vertices,
    edges,
    density: formatCell(density),
    'highest degree': maxDegree,
    'dropped loops': dropped.loops,
    'repeated edges': dropped.repeatedEdges,
    checksum,
  });
}
