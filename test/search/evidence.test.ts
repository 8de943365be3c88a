import { expect, test } from 'vitest';
import { cliqueEvidence, joinEvidence, renumberEvidence } from '../../src/search/evidence.js';

const PLACES = Int32Array.of(10, 11, 12, 13, 14);

test('renumbering moves every vertex that evidence names, and no weight', () => {
  expect(renumberEvidence({ lowerBound: 3, kind: 'search' }, PLACES)).toEqual({
    lowerBound: 3,
    kind: 'subgraph',
    vertices: [10, 11, 12, 13, 14],
  });
  const parts = [
    { lowerBound: 1, kind: 'fractional', vertices: [4], weights: [2] },
    {
      lowerBound: 2,
      kind: 'mycielski',
      vertices: [0, 1, 2],
      clique: [0],
      steps: [{ apex: 2, shadows: [[0, 1]] }],
    },
  ];
  expect(
    renumberEvidence({ lowerBound: 3, kind: 'subgraph', vertices: [4, 0, 1, 2], parts }, PLACES),
  ).toEqual({
    lowerBound: 3,
    kind: 'subgraph',
    vertices: [14, 10, 11, 12],
    parts: [
      { ...parts[0], vertices: [14] },
      { ...parts[1], vertices: [10, 11, 12], clique: [10], steps: [{ apex: 12, shadows: [[10, 11]] }] },
    ],
  });
});

test('joined cliques are a clique, and other parts add up', () => {
  const [edge, vertex] = [cliqueEvidence([0, 1]), cliqueEvidence([2])];
  const cycle = renumberEvidence({ lowerBound: 3, kind: 'search' }, PLACES);
  expect(joinEvidence([edge, vertex])).toEqual(cliqueEvidence([0, 1, 2]));
  expect(joinEvidence([cycle])).toEqual(cycle);
  expect(joinEvidence([joinEvidence([edge, cycle]), vertex])).toEqual({
    lowerBound: 6,
    kind: 'subgraph',
    vertices: [0, 1, ...PLACES, 2],
    parts: [edge, cycle, vertex],
  });
  expect(() => joinEvidence([edge, { lowerBound: 3, kind: 'search' }])).toThrow('must list its vertices');
});
