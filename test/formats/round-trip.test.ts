import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import Graphology from 'graphology';
import { describe, expect, test } from 'vitest';
import { parseColouring } from '../../src/formats/colouring.js';
import { ENDINGS } from '../../src/formats/names.js';
import * as lab from '../../src/index.js';
import { readBytes } from '../../src/node/files.js';
import { AWKWARD_NAMES, scratchFolder } from '../support/files.js';
import { cycle, graphs, seeds } from '../support/graphs.js';

const FORMATS = Object.keys(ENDINGS) as (keyof typeof ENDINGS)[];
const WITH_NAMES = [
  'edges',
  'csv',
  'tsv',
  'matrix',
  'adjacency-list',
  'graphml',
  'gml',
  'dot',
  'json',
  'gexf',
  'pajek',
] as const;

const byNames = (graph: lab.Graph) => ({
  vertices: graph.labels.toSorted(),
  edges: lab
    .toEdgeList(graph)
    .map((ends) => JSON.stringify(ends.toSorted()))
    .sort(),
});
const named = (graph: lab.Graph, labels: string[]) =>
  lab.Graph.fromEdges(graph.vertexCount, graph.edges(), { labels });

test.each(FORMATS)('%s keeps any graph, and is told from its content or its ending', (format) => {
  const folder = scratchFolder();
  const property = fc.property(graphs(70), fc.constantFrom('', '.gz'), (graph, packing) => {
    const path = join(folder, `graph${ENDINGS[format][0] ?? '.csv'}${packing}`);
    lab.saveGraph(graph, path, { format });
    expect(lab.loadGraph(path).graph.toJSON()).toEqual(graph.toJSON());
    if (format === 'dimacs-binary' || format === 'adjacency-list' || graph.edgeCount === 0) return;
    expect(lab.parseGraph(lab.formatGraph(graph, format)).graph.toJSON()).toEqual(graph.toJSON());
  });
  fc.assert(property, { numRuns: 40 });
});

test.each(FORMATS.filter((format) => format !== 'matrix'))(
  '%s keeps the graph with no vertices',
  (format) => {
    const path = join(scratchFolder(), 'empty');
    lab.saveGraph(lab.Graph.fromEdges(0, []), path, { format });
    expect(lab.loadGraph(path, { format }).graph.vertexCount).toBe(0);
  },
);

describe.each(WITH_NAMES)('%s', (format) => {
  const names = [
    ...AWKWARD_NAMES,
    '#tag',
    '%',
    "'=x",
    '-1',
    'a;b',
    'a\tb',
    'café €',
    '😀',
    'a\\',
    '&amp;',
    'node',
    'source',
    '{x}',
    '1.5',
    'a b',
  ];
  test('keeps awkward names', () => {
    const property = fc.property(graphs(12), seeds, (shape, seed) => {
      const labels = Array.from(new lab.Random(seed).permutation(names.length), (index) => names[index]);
      const graph = named(shape, labels.slice(0, shape.vertexCount));
      expect(byNames(lab.parseGraph(lab.formatGraph(graph, format), { format }).graph)).toEqual(
        byNames(graph),
      );
    });
    fc.assert(property, { numRuns: 120 });
  });
});

test('a name that a format cannot hold is refused, and the old file stays', () => {
  const folder = scratchFolder({ 'old.csv': 'a,b\n' });
  const graph = named(cycle(3), [' a', 'b', '\0']);
  expect(() => lab.saveGraph(graph, join(folder, 'old.csv'))).toThrow('would not keep the name " a"');
  expect(lab.loadGraph(join(folder, 'old.csv')).graph.labels).toEqual(['a', 'b']);
  expect(() => lab.formatGraph(graph, 'graphml')).toThrow('XML cannot hold');
});

test("graph6 and sparse6 are written as in McKay's description", () => {
  expect(
    lab.formatGraph(
      lab.Graph.fromEdges(5, [
        [0, 2],
        [0, 4],
        [1, 3],
        [3, 4],
      ]),
      'graph6',
    ),
  ).toBe('DQc\n');
  expect(
    lab.formatGraph(
      lab.Graph.fromEdges(7, [
        [0, 1],
        [0, 2],
        [1, 2],
        [5, 6],
      ]),
      'sparse6',
    ),
  ).toBe(':Fa@x^\n');
  const huge = lab.Graph.fromEdges(300_000, [[0, 299_999]]);
  expect(lab.parseGraph(lab.formatGraph(huge, 'sparse6')).graph.toJSON()).toEqual(huge.toJSON());
});

const sample = named(
  lab.Graph.fromEdges(7, [
    [0, 1],
    [1, 2],
    [2, 0],
    [3, 4],
    [4, 5],
  ]),
  AWKWARD_NAMES,
);
const colouring = [0, 1, 2, 0, 1, 0, 0];

test('graphology, edge lists and danfo keep the graph', () => {
  const theirs = Graphology.from(lab.toGraphology(sample, colouring));
  expect([theirs.order, theirs.size, theirs.getNodeAttribute('1', 'colour')]).toEqual([7, 5, 2]);
  const copies = [
    lab.fromGraphology(theirs),
    lab.fromEdgeList(lab.toEdgeList(sample), sample.labels),
    lab.fromDataFrame(lab.toDataFrame(sample)),
  ];
  for (const { graph } of copies) expect(byNames(graph)).toEqual(byNames(sample));
  expect(
    lab.fromEdgeList([
      [3, 1],
      [1, 2],
    ]).graph.labels,
  ).toEqual(['1', '2', '3']);
  expect(() => lab.fromEdgeList([['a']])).toThrow('a pair of names');
});

test('a colouring is saved in every format', () => {
  const folder = scratchFolder();
  const saved = (ending: string) => {
    lab.saveColouring(sample, colouring, join(folder, `out.${ending}`));
    return readBytes(join(folder, `out.${ending}`));
  };
  for (const ending of ['csv', 'tsv', 'json', 'sol'])
    expect(parseColouring(saved(ending), sample).colouring).toEqual(colouring);
  for (const ending of ['dot', 'graphml']) {
    expect(byNames(lab.parseGraph(saved(ending)).graph)).toEqual(byNames(sample));
    expect(new Set(String(saved(ending)).match(/#[\da-f]{6}/g)).size).toBe(3);
  }
  expect(String(saved('csv'))).toContain(`"'=1+1",0`);
});

test.each(FORMATS)('damaged %s gives a graph or our own error', (format) => {
  const path = join(scratchFolder(), 'graph');
  lab.saveGraph(
    named(
      lab.gnp({ n: 9, p: 0.4 }).graph,
      [...'123456789'].map((digit) => (format === 'tsv' ? `v${digit}` : digit)),
    ),
    path,
    { format },
  );
  const clean = readBytes(path);
  const byte = fc.oneof(fc.constantFrom(...Buffer.from('\n\n \t,;"0199-#%[]{}<>~?:e')), fc.nat(255));
  const edit = fc.tuple(fc.nat(clean.length), fc.nat(4), fc.array(byte, { maxLength: 3 }));
  const property = fc.property(
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    fc.boolean(),
    (edits, isTold) => {
      const bytes = [...clean];
      for (const [start, removed, inserted] of edits) bytes.splice(start, removed, ...inserted);
      try {
        for (const { graph } of lab.parseGraphs(Uint8Array.from(bytes), isTold ? { format } : {}))
          expect(graph).toBeInstanceOf(lab.Graph);
      } catch (error) {
        if (!(error instanceof lab.InputError)) throw error;
      }
    },
  );
  fc.assert(property, { numRuns: 500 });
});

test.each([
  'dimacs',
  'dimacs-binary',
  'edges',
  'matrix',
  'matrix-market',
  'metis',
  'graph6',
  'graphml',
  'gml',
  'dot',
  'json',
  'gexf',
] as const)('%s that is cut anywhere is never read silently as a smaller graph', (format) => {
  const path = join(scratchFolder(), 'graph');
  const { graph } = lab.gnp({ n: 9, p: 0.6 });
  lab.saveGraph(graph, path, { format });
  const bytes = readBytes(path);
  const silent = [...bytes.keys()].filter((length) => {
    try {
      const reading = lab.parseGraph(bytes.subarray(0, length), { format });
      return reading.warnings.length === 0 && reading.graph.edgeCount < graph.edgeCount;
    } catch {
      return false;
    }
  });
  expect(silent).toEqual([]);
});

test.each(['col', 'edges', 'csv', 'mtx', 'graph', 'col.b', 's6'])(
  'a .%s file too large for one piece keeps the graph',
  (ending) => {
    const { graph } = lab.gnm(
      ending === 'col.b' ? { n: 7000, m: 9000 } : { n: 60_000, m: ending === 's6' ? 800_000 : 250_000 },
    );
    const path = join(scratchFolder(), `graph.${ending}`);
    lab.saveGraph(graph, path);
    expect(readBytes(path).length).toBeGreaterThan(2 ** 21);
    expect(lab.canonicalChecksum(lab.loadGraph(path).graph)).toBe(lab.canonicalChecksum(graph));
    if (ending !== 'col') return;
    writeFileSync(path, `${String(readBytes(path)).replaceAll('\n', '\r\n')}e 1 x`);
    expect(() => lab.loadGraph(path)).toThrow('line 250002:');
  },
);
