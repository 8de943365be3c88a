import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verifyColouring } from '../../src/graph/colouring.js';
import { Graph } from '../../src/graph/graph.js';
import { reduce } from '../../src/graph/reductions.js';
import type { ReductionRule } from '../../src/graph/reductions.js';
import { solve } from '../../src/solvers/solve.js';
import { complete, cycle, graphs, isColourable } from '../support/graphs.js';

const RULE_SETS: ReductionRule[][] = [['degree'], ['subsumed'], ['clique'], ['degree', 'subsumed', 'clique']];

test.each(RULE_SETS.map((rules) => ({ rules })))(
  '$rules keeps k-colourability, and lifts colourings',
  async ({ rules }) => {
    let shrunk = 0;
    const property = fc.asyncProperty(graphs(11), fc.integer({ min: 1, max: 5 }), async (graph, k) => {
      const reduction = reduce(graph, k, rules);
      const colourable = isColourable(graph, k);
      if (reduction.graph.vertexCount < graph.vertexCount) shrunk++;
      expect(isColourable(reduction.graph, k)).toBe(colourable);
      expect(
        reduce(reduction.graph, k, rules).graph.vertexCount === reduction.graph.vertexCount ||
          reduction.infeasible,
      ).toBe(true);
      if (!colourable) return;
      expect(reduction.infeasible).toBe(false);
      const lifted = reduction.lift((await solve(reduction.graph, { solver: 'dsatur-imm', k })).colouring!);
      expect(verifyColouring(graph, lifted).proper).toBe(true);
      expect(Math.max(...lifted)).toBeLessThan(k);
    });
    await fc.assert(property, { numRuns: 600 });
    expect(shrunk).toBeGreaterThan(50);
  },
);

test('each rule does its own work', () => {
  const diamond = Graph.fromEdges(4, [...complete(3).edges(), [3, 0], [3, 1]]);
  expect(reduce(cycle(5), 3, ['degree']).graph.vertexCount).toBe(0);
  expect(reduce(cycle(4), 2, ['subsumed']).graph.vertexCount).toBe(2);
  expect(reduce(diamond, 3, ['clique']).graph.vertexCount).toBe(3);
  expect(reduce(complete(4), 3).infeasible).toBe(true);
});
