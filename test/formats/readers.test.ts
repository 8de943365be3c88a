import { describe, expect, test } from 'vitest';
import { parseGraph, parseGraphs, toEdgeList } from '../../src/core.js';
import type { ReadOptions } from '../../src/core.js';

function edgesOf(input: string | Uint8Array, options?: ReadOptions) {
  return toEdgeList(parseGraph(input, options).graph)
    .map((ends) => ends.toSorted().join('-'))
    .sort()
    .join(' ');
}

describe('a table of named edges', () => {
  const CLEAN = 'source,target\nZoë,Bœuf €\nBœuf €,Al\nAl,Di\n';
  const body = CLEAN.replace('source,target\n', '');
  test.each<[string, string | Uint8Array]>([
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['Windows-1252', Buffer.from(CLEAN.replaceAll('œ', '\x9c').replaceAll('€', '\x80'), 'latin1')],
    ['a loose accent', CLEAN.replace('Zoë', 'Zoe\u0308')],
    ['a stray byte', Buffer.concat([Buffer.from(`${CLEAN}# `), Buffer.of(0xe9)])],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['CRLF and no final break', CLEAN.trim().replaceAll('\n', '\r\n')],
    ['semicolons', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['spaces and quotes', CLEAN.replaceAll(',', '  ').replaceAll('Bœuf €', '"Bœuf €"')],
    ['quotes and padding', CLEAN.replace(/[^,\n]+/g, '"$&"').replaceAll(',', ', ')],
    ['capitals', `FROM,TO\n${body}`],
    ['empty rows and comments', `# made by hand\n${CLEAN.replaceAll('\n', '\n,\n\n% note\n')}`],
    ['a title', `Exam clashes, spring\n\n${CLEAN}`],
    ['a title and no header', `Exam clashes,\n${body}`],
    ['no header', body],
    ['numbered headings', `Exam 1,Exam 2\n${body}`],
    ['unknown headings above a weight', `exam,clashes with,students\n${body.replaceAll('\n', ',3\n')}`],
    ['columns in another order', `id,Target,note,Source\n${body.replace(/(.*),(.*)/g, '7,$2,"a, b",$1')}`],
    ['a margin', CLEAN.replace(/^(?=.)/gm, ',')],
    ['a matrix', ',Zoë,Bœuf €,Al,Di\nZoë,0,1,0,0\nBœuf €,1,0,1,0\nAl,0,1,0,1\nDi,0,0,1,0\n'],
    [
      'a triangle of crosses under a title',
      'Clashes\nexam;Zoë;Bœuf €;Al;Di\nZoë;;x;;\nBœuf €;;;X;\nAl;;;;x\nDi;;;;\n',
    ],
    [
      'a matrix with no corner',
      'Zoë,Bœuf €,Al,Di\nZoë,0,2.5,0,0\nBœuf €,2.5,0,1,0\nAl,0,1,0,1\nDi,0,0,1,0\n',
    ],
    ['a matrix with names above only', 'Zoë,Bœuf €,Al,Di\n0,1,0,0\n1,0,1,0\n0,1,0,1\n0,0,1,0\n'],
  ])('with %s', (_, input) => expect(edgesOf(input)).toBe(edgesOf(CLEAN)));
  test('as it is', () => expect(edgesOf(CLEAN)).toBe('Al-Bœuf € Al-Di Bœuf €-Zoë'));
});

test.each([
  '0 1\n1 2\n2 3\n',
  '3 4\n1 2\n3 2',
  '10\t20\r\n20\t30\r\n30\t40000000000\r\n',
  '# Nodes: 4 Edges: 3\n# FromNodeId\tToNodeId\n0\t1\n1 2\n2\t3\n',
  "0 1 {'weight': 2, 'kind': 'x'}\n1 2 {}\n2 3 {}\n",
  '0 1 0,5\n1 2 1,5\n2 3 2,5\n  3 2 1\n',
  'My small graph\nu v\n1 2\n2 3 # a note\n3 4\n',
  'person;friend\n1.0;2.0\n2.0;3.0\n3.0;4.0\n',
  ',a,b\n0,5,6\n1,6,7\n2,7,8\n',
  '0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n',
  '0,1,2,3\n0,1,0,0\n1,0,1,0\n0,1,0,1\n0,0,1,0\n',
  '4 3\n2\n1 3\n2 4\n3\n',
  '% weights\n4 3 011 2\n5 5 2 9\n5 5 1 9 3 9\n% late\n5 5 2 9 4 9\n5 5 3 9\n',
  '4 3\n\n2\n\n1 3\n\n2 4\n\n3\n',
  '%%MatrixMarket matrix coordinate real general\n%\n4 4 4\n1 2 1e3\n2 1 1\n3 2 -1\n4 3 2\n',
  '%%MatrixMarket matrix array real skew-symmetric\n4 4\n1\n0\n0\n1.5D0\n0\n2\n',
  '>>graph6<<Ch\n',
  ':Cdv\n',
  'strict DiGraph "g" { a:p:n -> b -> "c" [x="]", y=<<b>"</b>>][z=1]; /* } */ subgraph s { d } -> c // }\n}',
  '# 1 "file"\ngraph { 01 -- 1; 1.0; {01 "1" + ".0"} -- 1; 1.0 -- "two\nlines" }',
  'graph { rankdir=LR; a; b; a, c -- b; c -- d }',
  'Creator "me [x]"\ngraph [ node [ id 7 graphics [ id 1 ] ] node [ id 8 ] edge [ source 7 target 8 ]\n# ]\nnode [ id 9 ] node [ id 3 ] edge [ source 9 target 8 ] edge [ target 9 source 3 ] ]',
  '<graphml><graph><node id="a"/><node id="b"><graph><node id="c"/><edge source="c" target="d"/></graph></node><edge source="a" target="b"/><edge source="b" target="c"/><node id="d"/></graph></graphml>',
  '{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}, {"name": "d"}], "links": [{"source": 0, "target": 1}, {"source": 1, "target": 2}, {"source": 2, "target": 3}]}',
  '{"graph": {"nodes": {"a": {}, "b": {}, "c": {}, "d": {}}, "edges": [{"from": "a", "to": "b"}, ["b", "c"], {"data": {"source": "c", "target": "d"}}]}}',
  '[[1, 2], [2, 3], [3, 4]]',
])('%j is a path on four vertices', (input) => {
  expect(parseGraph(input).graph.toJSON()).toEqual({
    vertices: 4,
    edges: [
      [0, 1],
      [1, 2],
      [2, 3],
    ],
  });
});

test.each([
  'digraph { a -> b }',
  'graph [ directed 1 node [ id 0 ] node [ id 1 ] edge [ source 1 target 0 ] ]',
  '<graphml><graph edgedefault="directed"><edge source="a" target="b"/></graph></graphml>',
  '{"directed": true, "links": [["a", "b"]]}',
  '%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n',
  ',a,b\na,0,1\nb,0,0\n',
  '&AO\n',
])('the arc in %j is an edge, and is counted', (input) => {
  expect(parseGraph(input)).toMatchObject({
    graph: { edgeCount: 1 },
    warnings: ['ignored the direction of 1 edge'],
  });
});

test('the fast path for numbers counts as the general reader does', () => {
  for (const input of ['5 7\n9 9\n7 5\n', '5 7\n9 9\n"7" 5\n']) {
    expect(parseGraph(input)).toMatchObject({
      graph: { labels: ['5', '7', '9'] },
      dropped: { loops: 1, repeatedEdges: 1 },
    });
  }
  const long = Array.from({ length: 9000 }, (_, vertex) => `${vertex} ${vertex + 1}\n`).join('');
  expect(parseGraph(`${long}01 1\n`).graph.vertexCount).toBe(9002);
});

test('labels take the place of ids that are only numbers', () => {
  expect(
    edgesOf(
      'graph [ node [ id 0 label "A &amp; B" ] node [ id 1 label "&#233;" ] edge [ source 0 target 1 ] ]',
    ),
  ).toBe('A & B-é');
  const node = (id: string, name: string) => `<node id="${id}"><data key="k">${name}</data></node>`;
  expect(
    edgesOf(
      `<graphml><key id="k" attr.name="name"/><graph>${node('n0', 'x')}${node('n1', 'y')}<edge source="n0" target="n1"/></graph></graphml>`,
    ),
  ).toBe('x-y');
});

test.each<[string, string, ReadOptions, string]>([
  [
    'This,That\nMaths,Art\nArt,Music\n',
    '--header (3 vertices, 2 edges), or --no-header (5 vertices, 3 edges)',
    { header: true },
    'Art-Maths Art-Music',
  ],
  ['Ann,Bob\nCy,Di\nDi,Ed\n', '--no-header (5 vertices, 3 edges)', { header: false }, 'Ann-Bob Cy-Di Di-Ed'],
  ['4 2\n1 2\n1 3\n', '--header (4 vertices, 2 edges)', { header: true }, '1-2 1-3'],
  ['a b c\nb c\n', '--format adjacency-list', { format: 'adjacency-list' }, 'a-b a-c b-c'],
  [
    '1 2 5 6\n2 3 5 6\n3 4 5 6\n1 4 5 6\n',
    '--format matrix (4 vertices, 6 edges), or --format edges (4 vertices, 4 edges)',
    { format: 'edges' },
    '1-2 1-4 2-3 3-4',
  ],
  ['A_\nBw\n', 'Give --index, from 0 to 1', { index: 1 }, '0-1 0-2 1-2'],
])('%j is ambiguous, and the message names %s', (input, message, options, edges) => {
  expect(() => parseGraph(input)).toThrow(message);
  expect(edgesOf(input, options)).toBe(edges);
});

test('names that look alike stay apart, with a warning', () => {
  expect(parseGraph('from,to\nAl,Di\nDI,Ed\n').warnings).toEqual([
    '"Di" and "DI" look alike, and are two vertices',
  ]);
});

test('totals on both sides of a matrix get a warning', () => {
  expect(parseGraph(',a,b,Total\na,0,1,1\nb,1,0,1\nTotal,1,1,0\n').warnings).toEqual([
    expect.stringContaining('if it holds totals'),
  ]);
});

test('columns and the separator can be chosen', () => {
  expect(edgesOf('when,who,whom\nMon,a,b\n', { columns: ['Who', 'whom'] })).toBe('a-b');
  expect(edgesOf('9,1,2\n9,2,3\n', { columns: [2, 3] })).toBe('1-2 2-3');
  expect(edgesOf('a;1,b;2\n', { separator: 'comma' })).toBe('a;1-b;2');
  expect(parseGraphs('graph { a } graph { a -- b }').map(({ graph }) => graph.vertexCount)).toEqual([1, 2]);
});

test.each<[string | Uint8Array, string]>([
  ['', 'no edges and no vertices'],
  ['Hello.\nWorld.\n', 'no row has two fields'],
  ['a,b\nb,c\nc', 'cut short'],
  ['a,b\nb,"c\n', 'line 2: a quotation mark'],
  ['0 1 0 0\n1 0 1 0\n', 'cut short'],
  ['PK\x03\x04....[Content_Types].xml', 'a workbook or another office document: save the sheet as CSV'],
  [Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0]), 'old Excel workbook'],
  [',a,b,c,d\na,0,1,0,0\nb,1,0,1,0\nc,0,1,0,1\nd,0,0,1,0\nTotal,1,2,9,1\n', 'looks like a matrix'],
  [',a,b,c\na,0,1,0\nb,1,0,#REF!\nc,0,1,0\n', 'line 3: a cell is'],
  ['// mine\n{"links": [[1, 2]]}', 'not valid JSON'],
  ['*Vertices 3\n', 'no *Edges or *Arcs line'],
  ['<?xml version="1.0"?><gexf>', 'cut short'],
  ['version https://git-lfs.github.com/spec/v1\n', 'git lfs pull'],
  [
    '<!DOCTYPE graphml [<!ENTITY x SYSTEM "secret.txt">]><graphml><graph><node id="&x;"/></graph></graphml>',
    'not expanded',
  ],
  ['<graphml><graph><hyperedge/></graph></graphml>', 'hyperedge'],
  ['%%MatrixMarket matrix coordinate real general\n2 3 1\n1 3 1\n', 'only a square matrix'],
  [
    '%%MatrixMarket matrix coordinate pattern general\n4000000000 4000000000 1\n',
    'limit of 50000000 vertices',
  ],
  [':~~B~~~~~', 'limit of 50000000 vertices'],
  ['{"nodes": [{"id": "a"}], "links": [{"source": "a", "target": "b"}]}', 'edge 0 ends at "b"'],
  ['graph {\n a -- \n}', 'line 3: not valid DOT'],
  [`graph ${'{'.repeat(1000)}`, 'nested more than'],
  ['graph [ '.repeat(1000), 'nested more than'],
  [`<graphml>${'<a>'.repeat(1000)}`, 'nested more than'],
])('file %# is refused', (input, message) => expect(() => parseGraph(input)).toThrow(message));
