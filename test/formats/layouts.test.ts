import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Graph, gnm, InputError, parseGraph, Random, toEdgeList } from '../../src/core.js';
import type { ReadOptions } from '../../src/core.js';
import { LAYOUTS } from './layouts.js';
import type { Layout, Written } from './layouts.js';

const WORDS = 'Art Law Maths Music Drama Latin Logic Greek Physics Biology French History'.split(' ');
const NAMINGS = [
  (vertex: number) => `${vertex}`,
  (vertex: number) => `${vertex + 1}`,
  (vertex: number) => WORDS[vertex] ?? `Exam${vertex}`,
];

/** Each with no isolated vertex, which a list of edges cannot hold. */
const SHAPES: Record<string, (n: number, random: Random, seed: number) => number[][]> = {
  tree: (n, random) => Array.from({ length: n - 1 }, (_, vertex) => [random.below(vertex + 1), vertex + 1]),
  regular(n, random) {
    const steps = 1 + random.below(Math.min(3, Math.floor((n - 1) / 2)));
    const ring = Array.from({ length: n * steps }, (_, index) => [
      index % n,
      ((index % n) + 1 + Math.floor(index / n)) % n,
    ]);
    const across =
      n % 2 === 0 && random.below(2) === 0
        ? Array.from({ length: n / 2 }, (_, vertex) => [vertex, vertex + n / 2])
        : [];
    return [...ring, ...across];
  },
  random: (n, random, seed) => [...SHAPES.tree(n, random, seed), ...gnm({ n, m: n, seed }).graph.edges()],
};

function written(n: number, seed: number): Written {
  const random = new Random(seed);
  const order = random.below(2) === 0 ? random.permutation(n) : [...Array(n).keys()];
  const shape = Object.values(SHAPES)[seed % 3](n, random, seed);
  const graph = Graph.fromEdges(
    n,
    shape.map((edge) => edge.map((end) => order[end])),
  );
  const name = NAMINGS[Math.floor(seed / 3) % 3];
  const sorted = [...graph.edges()];
  const edges =
    random.below(2) === 0
      ? sorted
      : Array.from(random.permutation(sorted.length), (index) =>
          index % 2 ? sorted[index] : sorted[index].toReversed(),
        );
  const names = Array.from({ length: n }, (_, vertex) => name(vertex));
  return {
    names,
    edges: edges.map(([from, to]) => [name(from), name(to)]),
    lists: names.map((each, vertex) => [each, graph.neighbours(vertex).map(name)]),
  };
}

const keyOf = (vertices: number, edges: string[][]) =>
  `${vertices}: ${edges
    .map((edge) => edge.toSorted().join('-'))
    .sort()
    .join(' ')}`;

/** The options in a message's advice. */
function adviceIn(message: string): ReadOptions[] {
  return Array.from(message.matchAll(/(?:give|, or) (--[^(]+) \(\d/g), ([, flags]) => ({
    format: /--format (\S+)/.exec(flags)?.[1] as ReadOptions['format'],
    header: flags.includes('header') ? flags.includes('--header') : undefined,
    groupBy: /--group-by (\S+)/.exec(flags)?.[1],
    columns: /--columns (\S+)/
      .exec(flags)?.[1]
      .split(',')
      .map((column) => Number(column) || column),
  }));
}

function outcomeOf(layout: Layout, graph: Written): string {
  const text = layout.write(graph);
  const place = new Map(
    graph.names.map((name, index) => [
      name,
      layout.countsFrom === undefined ? name : `${index + layout.countsFrom}`,
    ]),
  );
  const expected = keyOf(
    graph.names.length,
    graph.edges.map((edge) => edge.map((end) => place.get(end)!)),
  );
  const isRight = (found: Graph) => keyOf(found.vertexCount, toEdgeList(found)) === expected;
  const leadsRight = (message: string) =>
    adviceIn(message).some((advice) => isRight(parseGraph(text, { ...layout.options, ...advice }).graph));
  try {
    const { graph: found, warnings } = parseGraph(text, layout.options);
    if (isRight(found)) return 'same';
    const rows = text
      .trim()
      .split('\n')
      .map((line) => line.split(/[ ,]/));
    const isPlainList = rows.every(
      (row) =>
        row.length === rows[0].length &&
        row.length <= 3 &&
        row.slice(2).every((weight) => /^\d+$/.test(weight)),
    );
    return isPlainList && warnings.some(leadsRight)
      ? 'warned'
      : `different: ${text.slice(0, 200)}${warnings.join()}`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return leadsRight(error.message) ? 'refused' : `no way out: ${text.slice(0, 200)}${error.message}`;
  }
}

/** A tree and a regular graph, with numbers and with names. */
const LARGE_SEEDS = [1, 7, 3, 6];

test.each(Object.entries(LAYOUTS))(
  '%s comes back the same, or with advice that leads to it',
  (name, layout) => {
    const small = [3, 4, 5, 6, 10].flatMap((n) =>
      Array.from({ length: 18 }, (_, seed) => [n, 27 * n + seed]),
    );
    const large = [
      [40, 0],
      [41, 4],
      [42, 8],
      // A matrix grows with the square; the command's tests read one of 6,000 rows.
      [/matrix$/.test(name) ? 1000 : 5000, LARGE_SEEDS[Object.values(LAYOUTS).indexOf(layout) % 4]],
    ];
    const outcomes = [...small, ...large].flatMap(([n, seed]) => {
      const graph = written(n, seed);
      return layout.needsNumbers && graph.names[0] !== '1' ? [] : [outcomeOf(layout, graph)];
    });
    expect(
      outcomes.filter((outcome) => !['same', 'warned', 'refused'].includes(outcome)).slice(0, 3),
    ).toEqual([]);
    // Refusing everything would pass the test above.
    expect(outcomes.filter((outcome) => outcome === 'same').length).toBeGreaterThan(outcomes.length / 4);
  },
);

test.each(Object.entries(LAYOUTS))('damaged %s gives a graph or our own error', (_, layout) => {
  const byte = fc.oneof(fc.constantFrom(...Buffer.from('\n\n \t,;"\'0199-#%[]{}()<>:*|=')), fc.nat(255));
  const edit = fc.tuple(fc.nat(), fc.nat(6), fc.array(byte, { maxLength: 3 }));
  const told = fc.constantFrom<ReadOptions>(
    {},
    {},
    {},
    { header: true },
    { groupBy: 1 },
    { columns: [2, 3] },
    { groupBy: '1+2', columns: [3] },
    ...(
      [
        'groups',
        'matrix',
        'adjacency-list',
        'gal',
        'edge-rows',
        'incidence',
        'rosters',
        'multiline-list',
        'literals',
        'pajek',
      ] as const
    ).map((format) => ({ format })),
  );
  const clean = [4, 8].map((seed) => Buffer.from(layout.write(written(4, seed))));
  const property = fc.property(
    fc.constantFrom(...clean),
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    told,
    (original, edits, options) => {
      const bytes = [...original];
      for (const [start, removed, inserted] of edits)
        bytes.splice(start % original.length, removed, ...inserted);
      try {
        expect(parseGraph(Uint8Array.from(bytes), { ...layout.options, ...options }).graph).toBeInstanceOf(
          Graph,
        );
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    },
  );
  fc.assert(property, { numRuns: 150 });
});
