import type { Graph, GraphBuilder } from '../graph/graph.js';

/** A graph read from a file, with an account of what the reader left out. */
export interface Reading {
  graph: Graph;
  /** The planted colouring, if the file gives one. */
  hidden: number[] | null;
  dropped: { loops: number; repeatedEdges: number };
  /** One sentence for each thing that the user should know. */
  warnings: string[];
}

/** Builds the graph, and words what was dropped on the way. */
export function finishReading(builder: GraphBuilder): Reading {
  const graph = builder.build();
  const dropped = { loops: builder.droppedLoops, repeatedEdges: builder.addedEdges - graph.edgeCount };
  const counts = [counted(dropped.loops, 'loop'), counted(dropped.repeatedEdges, 'repeated edge')].flat();
  return { graph, hidden: null, dropped, warnings: counts.length ? [`dropped ${counts.join(' and ')}`] : [] };
}

function counted(count: number, noun: string): string[] {
  return count === 0 ? [] : [`${count} ${noun}${count === 1 ? '' : 's'}`];
}
