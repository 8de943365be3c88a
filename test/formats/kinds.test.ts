/** Files as other programs and people write them. Most hold a triangle with a tail. */
import { describe, expect, test } from 'vitest';
import { fromDataFrame, parseGraph, toEdgeList } from '../../src/core.js';
import type { Reading, ReadOptions } from '../../src/core.js';

const edgesOf = ({ graph }: Reading) =>
  toEdgeList(graph)
    .map((ends) => ends.toSorted().join('-'))
    .sort()
    .join(' ');
const NAMED = 'a-b a-c b-c c-d';
const NUMBERED = '1-2 1-3 2-3 3-4';

test.each([
  ['"p" "q"\n"7" "a" "b"\n"3" "a" "c"\n"9" "b" "c"\n"1" "c" "d"\n', NAMED],
  ['     [,1] [,2]\n[1,] "a"  "b"\n[2,] "a"  "c"\n[3,] "b"  "c"\n[4,] "c"  "d"\n', NAMED],
  [
    'IGRAPH 1 UN-- 4 4 --\n+ attr: name (v/c)\n+ edges from 1 (vertex names):\n[1] a--b a--c b--c\n[4] c--d\n',
    NAMED,
  ],
  [',Unnamed: 0,p,q\n0,0,a,b\n1,1,a,c\n2,2,b,c\n3,3,c,d\n', NAMED],
  ['u v\na b\na c\nb c\nc d\n', NAMED],
  ['| from | to |\n|---|---|\n| a | b |\n| a | c |\n| b | c |\n| c | d |\n', NAMED],
  ['from,to\na,b\na,c\nfrom,to\nb,c\nc,d\nTotal,4\n', NAMED],
  [
    '+------+----+\n| from | to |\n+------+----+\n| a | b |\n| a | c |\n| b | c |\n| c | d |\n+------+----+\n4 rows in set\n',
    NAMED,
  ],
  ['a:\n  - b\n  - c\nb:\n  - c\nc:\n  - d\nd: []\n', NAMED],
  ['---\nedges:\n  - [a, b]\n  - [a, c]\n  - [b, c]\n  - [c, d]\n', NAMED],
  ['{1 <-> 2, 1 <-> 3, 2 <-> 3, 3 <-> 4}', NUMBERED],
  ['flowchart LR\n  a[Art] --- b(Law)\n  a -->|also| c\n  b --- c\n  c --> d\n', NAMED],
  ['+--+--+\n|u|v|\n+--+--+\n|a|b|\n|b|c|\n|c|a|\n+--+--+\n3 rows in set (0.00 sec)\n', 'a-b a-c b-c'],
  ['1-2, 1-3, 2-3, 3-4\n', NUMBERED],
  ['E = [1 2; 1 3; 2 3; 3 4];\n', NUMBERED],
  ['A = [0 1 1 0; 1 0 1 0;\n 1 1 0 1; 0 0 1 0];\n', '0-1 0-2 1-2 2-3'],
  ['  (1, 2)\t1\n  (1, 3)\t1.0\n  (2, 3)\t1\n  (3, 4)\t1\n', NUMBERED],
  ['A =\n\n   (2,1)   1\n   (3,1)   1\n   (3,2)   1\n   (4,3)   1\n', NUMBERED],
  ['exam1,exam2,shared students\na,b,4\na,c,1\na,d,0\nb,c,2\nc,d,9\n', NAMED],
  ['from,to,meet\na,b,TRUE\na,c,TRUE\na,d,FALSE\nb,c,TRUE\nb,d,FALSE\nc,d,TRUE\n', NAMED],
  ['from,to,weight\na,b,0\na,c,1\nb,c,0\nc,d,9\n', NAMED],
  ['edge a b\nedge a c\nedge b c\nedge c d\n', NAMED],
  ['1 a\n2 b\n3 c\n4 d\n#\n1 2\n1 3\n2 3\n3 4 last\n', NAMED],
  ['a: b(3), c(4)\nb: c(1)\nc: d(2)\n', NAMED],
  ['neighbours,region\n"b,c",a\n"a,c",b\n"a,b,d",c\nc,d\n', NAMED],
  ['```python\n(a, b)\n(a, c)\n(b, c)\n(c, d)\n```\n', NAMED],
  ['a pp b c\nb pp c\nc pp d\n', NAMED],
  ['SUID,interaction,name\n7,pp,a (pp) b\n8,pp,a (pp) c\n9,pp,b (pp) c\n10,pp,c (pp) d\n', NAMED],
  ['a -> b, c\nb -> c\nc -> d\n', NAMED],
  ['a -> b c\nb -> c\nc -> d\n', NAMED],
  ['a - b\na - c\nb - c\nc - d\n', NAMED],
  ['Clashes\na: b, c\nb: c\nc: d\nd:\n', NAMED],
  ['exam,clash1,clash2,clash3\na,b,c,\nb,a,c,\nc,a,b,d\nd,c,,\n', NAMED],
  [`,n,list\n0,a,"['b', 'c']"\n1,b,['c']\n2,c,['d']\n3,d,[]\n`, NAMED],
  ["{'a': {'b': {}, 'c': {}}, 'b': {'c': {'weight': 2}}, 'c': {'d': {}}}", NAMED],
  ['edge(a,b). edge(a,c).\nedge(b,c). edge(c,d).\n', NAMED],
  ['[{"p": "a", "q": "b"}, {"p": "a", "q": "c"}, {"p": "b", "q": "c"}, {"p": "c", "q": "d"}]', NAMED],
  ['{"source": ["a", "a", "b", "c"], "target": ["b", "c", "c", "d"]}', NAMED],
  ['"","V1","V2","V3","V4"\n"a",NA,1,1,0\n"b",1,NA,1,0\n"c",1,1,NA,1\n"d",0,0,1,NA\n', NAMED],
  ['0 4 map ID\na 2\nb c\nb 2\na c\nc 3\na b d\nd 1\nc\n', NAMED],
  [
    '*Network x\n*Vertices 4\n1 "a"\n2 b\n3 "c"\n4 d\n*Arcslist\n1 2 3\n*Edges\n2 3 1\n3 4\n*Partition p\n*Vertices 4\n1\n1\n2\n2\n',
    NAMED,
  ],
  ['# id,u,v\n1,1,2\n2,1,3\n3,2,3\n4,3,4\n', NUMBERED],
  ['4\n4\n1 2\n1 3\n2 3\n3 4\n', NUMBERED],
  ['4 4 3\n1 2\n1 3\n2 3\n3 4\n', NUMBERED],
  ['A graph\n4 4\n1 2\n1 3\n2 3\n3 4\n0 0\n', NUMBERED],
  ['4\n1 2 2 3\n2 2 1 3\n3 3 1 2 4\n4 1 3\n', NUMBERED],
  ['1-2\n1-3\n2-3\n3-4\n', NUMBERED],
  ['4\n2 3 0\n1 3 0\n1 2 4 0\n3 0\n', NUMBERED],
  ['1 2 3 -1\n2 1 3 -1\n3 1 2 4 -1\n4 3 -1\n', NUMBERED],
  ['1 2 3 0\n2 1 3 0\n3 1 2 4\n4 3 0 0\n', NUMBERED],
  ['1 2 0\n2 1 0\n3 0\n0 1 2 3\n', '0-1 0-2 0-3 1-2'],
  ['4\n1 2\n1 3\n2 3\n3 4\n-1 -1\n', NUMBERED],
  ['c PACE\np tw 4 4\n1 2\n1 3\n2 3\n3 4\n', NUMBERED],
  ['Nodes\n1 2 3 4\nEdges\n1 2 3\n1 3 1\n2 3 4\n3 4 9\n', NUMBERED],
  ['[nodes]\nid,size\na,1\nb,1\nc,2\nd,5\n\n[edges]\nsource,target\na,b\na,c\nb,c\nc,d\n', NAMED],
  ['exam,clashes\na,"b, c"\nb,c\nc,d\nd,none\ne,-\n', NAMED],
  ['a: b, c\nb: c\nc: d\nd: (none)\n', NAMED],
  ['AO: NA, ZM\nZM: NA\n', 'AO-NA AO-ZM NA-ZM'],
  ['[[1 2]\n [1 3]\n [2 3]\n [3 4]]\n', NUMBERED],
  ['EdgeView([(1, 2), (1, 3), (2, 3), (3, 4)])\n', NUMBERED],
  ['"from","to"\n1,2\n1,3\n2,3\n3,4\n4,NA\n', NUMBERED],
  ['*Vertices 4\n*Matrix\n0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n', NUMBERED],
  ['4\n0110\n1010\n1101\n0010\n', '0-1 0-2 1-2 2-3'],
  ['[[1, 2], [0, 2], [0, 1, 3], [2]]', '0-1 0-2 1-2 2-3'],
  ['0,5,3,7\n5,0,2,0\n3,2,0,0\n7,0,0,0\n', '0-1 0-2 0-3 1-2'],
  ['1 2 3\n2 3 1\n3 1 2\n', '1-2 1-3 2-3'],
  ['% bip unweighted\n% 2 1 2\n1 1\n1 2\n', 'left 1-right 1 left 1-right 2'],
  ['(0, 0) (0, 1)\n(0, 1) (1, 1)\n', '(0, 0)-(0, 1) (0, 1)-(1, 1)'],
  ['San Jose El Paso {}\nEl Paso Reno {}\nReno San Jose {}\n', 'El Paso-Reno El Paso-San Jose Reno-San Jose'],
  ['Art\tLaw\tfriend\nMaths\tArt\tfoe\n', 'Art-Law Art-Maths'],
  ['4\t1\t1\t1600858090\n3\t2\t2\t1600010627\n', '1-4 2-3'],
  ['GO:1 GO:2\nGO:2 GO:3\n', 'GO:1-GO:2 GO:2-GO:3'],
  ['from,to\n"Lee, Ann","Ray, Bob"\n"Ray, Bob","Lee, Cy"\n', 'Lee, Ann-Ray, Bob Lee, Cy-Ray, Bob'],
  [
    'graph [ node [ id 1 label "&Eacute;&frac12;" ] node [ id 2 label "&nil;" ] edge [ source 1 target 2 ] ]',
    '&nil;-É½',
  ],
  [
    '<graphml><key id="k" attr.name="name"/><graph><node id="7"><data key="k">a</data></node><node id="8"><data key="k">b</data></node><edge source="7" target="8"/></graph></graphml>',
    'a-b',
  ],
])('%j', (text, edges) => {
  const reading = parseGraph(text);
  expect(edgesOf(reading)).toBe(edges);
  expect(reading.graph.labels.join()).not.toContain('rows');
});

test.each([5, 150])('a melted matrix of %i rows has no edge where it has 0', (size) => {
  const rows = Array.from({ length: size * size }, (_, cell) => {
    const [row, column] = [cell % size, Math.floor(cell / size)];
    return `${row + 1},${column + 1},${Math.abs(row - column) === 1 ? 2 : 0}\n`;
  });
  const text = `Var1,Var2,value\n${rows.join('')}`;
  const { graph, warnings } = parseGraph(text);
  expect([graph.vertexCount, graph.edgeCount]).toEqual([size, size - 1]);
  expect(warnings.join()).toContain('no edge; to read it otherwise, give --format edges');
  expect(parseGraph(text, { format: 'edges' }).graph.edgeCount).toBe((size * (size - 1)) / 2);
});

test('a complete graph keeps an edge that weighs nothing, with a warning', () => {
  const { graph, warnings } = parseGraph('from,to,weight\na,b,0\na,c,4\nb,c,2\n');
  expect([graph.edgeCount, warnings]).toEqual([3, [expect.stringContaining('every pair is listed')]]);
});

test('stated sizes add the vertices that no edge mentions', () => {
  for (const text of [
    '6\n1 2\n2 3\n',
    '# Nodes: 6 Edges: 2\n0 1\n1 2\n',
    'n = 6; edges = [| 1, 2 | 2, 3 |];',
  ])
    expect(parseGraph(text).graph).toMatchObject({ vertexCount: 6, edgeCount: 2 });
});

test('the reading says how it was made', () => {
  expect(parseGraph('Borders\nid;from;to;km\n1;a;b;7\n2;b;c;9\n')).toMatchObject({
    format: 'csv',
    layout: 'edges',
    columns: ['from', 'to'],
    unused: ['column "id"', 'column "km"', 'the title "Borders"'],
    warnings: [],
  });
  expect(parseGraph('p edge 2 1\ne 1 2\n').format).toBe('dimacs');
});

test.each([
  ['student,exam\ns1,Art\ns1,Law\ns2,Law\n', 'give --group-by student (2 vertices, 1 edge)'],
  ['student,exam\n1,1\n1,2\n2,3\n', 'look like memberships'],
  ['1,Art\n2,Law\n3,Art\n', 'column 1 counts up like row numbers'],
  ['0 5 -1 2\n5 0 3 -1\n-1 3 0 1\n2 -1 1 0\n', 'the graph is complete'],
  ['a: b\nb: none\n', 'took "none" for no neighbours'],
  ['edge,a\nedge,b\n', 'column 1 holds only "edge"'],
  ['1 2 3\n1 2 4\n3 4 5\n2 4 5\n', '--format groups (5 vertices, 9 edges)'],
])('%j is read with a warning', (text, warning) =>
  expect(parseGraph(text).warnings.join()).toContain(warning),
);

test.each([
  [
    'Student ID,Name,Exam\n1,Ann,Art\n1,Ann,Law\n2,Bob,Law\n',
    "--group-by 'Student ID' --columns Exam (2 vertices, 1 edge)",
  ],
  ['s1,Art,Law\ns2,Law,Maths,Music\ns3,Art\n', '--format groups --columns 2- (4 vertices, 4 edges)'],
  ['1 2 2 3 3 1\n', 'one long row'],
  ['n=3 $=0 g\n0: 1 2;\n1: 2.\n', 'dretog'],
  ['<table border="1">\n<tr><td>a</td><td>b</td></tr>\n</table>', 'a table in HTML'],
])('%j is refused', (text, message) => expect(() => parseGraph(text)).toThrow(message));

test('advice holds only flags that work on the file', () => {
  expect(() => parseGraph('a b c\nd a\n')).toThrow(
    /: give --format edges \(3 vertices, 2 edges\), or --format adjacency-list \(4 vertices, 3 edges\), or --format groups \(4 vertices, 4 edges\)$/,
  );
});

describe('the verdict does not depend on the length', () => {
  const ring = (n: number, row: (vertex: number) => string) =>
    Array.from({ length: n }, (_, index) => `${row(index + 1)}\n`).join('');
  test.each<[string, (n: number) => string]>([
    ['sizes', (n) => `${n + 1} ${n}\n${ring(n, (vertex) => `${vertex} ${vertex + 1}`)}`],
    [
      'sizes with isolated vertices',
      (n) => `${n + 9} ${n}\n${ring(n, (vertex) => `${vertex} ${vertex + 1}`)}`,
    ],
    ['a long row at the end', (n) => `${ring(n, (vertex) => `${vertex} ${vertex + 1}`)}1 3 5\n`],
    ['two sides', (n) => ring(n, (vertex) => `${vertex >> 1} ${n + (vertex % 7)}`)],
    ['headings of pandas', (n) => `0,1\n${ring(n, (vertex) => `${vertex} ${vertex + 1}`.replace(' ', ','))}`],
    ['weights', (n) => ring(n, (vertex) => `${vertex >> 1} ${vertex + 1} 0.${vertex}`)],
  ])('%s', (_, write) => {
    const [short, long] = [20, 6000].map((n) => {
      try {
        const { format, columns, warnings } = parseGraph(write(n));
        return JSON.stringify([format, columns, warnings]).replace(/\d+/g, 'N');
      } catch (error) {
        return String(error).replace(/\d+/g, 'N');
      }
    });
    expect(long).toBe(short);
  });
});

describe('memberships', () => {
  test.each<[string, ReadOptions]>([
    ['a b c\nc d\nd\n', { format: 'groups' }],
    ['s1: a b c\ns2: c d\n', { format: 'groups' }],
    ['s1,a,b,c\ns2,c,d\n', { format: 'groups', columns: ['2-'] }],
    ['student,exam 1,exam 2,exam 3\ns1,a,b,c\ns2,c,d,NA\n', { format: 'groups' }],
    ['student,a,b,c,d\ns1,x,x,x,\ns2,,,x,x\n', { format: 'groups' }],
    ['[["a", "b", "c"], ["c", "d"]]', { format: 'groups' }],
    ['Spring\nexam;who\na;1\nc;2\nb;1\nc;1\nd;2\nd;2\n', { groupBy: 'who' }],
    ['1 a\n1 b\n1 c\n2 c\n2 d\n', { groupBy: 1 }],
    ['student,exams\ns1,"a, b, c"\ns2,"c, d"\n', { groupBy: 'Student' }],
    [
      'student,room,exam\ns1,7,a\ns1,7,b\ns1,8,c\ns2,8,c\ns2,9,d\n',
      { groupBy: 'student', columns: ['exam'] },
    ],
  ])('%j with %j', (text, options) => expect(edgesOf(parseGraph(text, options))).toBe(NAMED));

  test('in a DataFrame', () => {
    const frame = {
      columns: ['student', 'exam'],
      values: [
        [1, 'a'],
        [1, 'b'],
        [2, 'c'],
        [NaN, 'd'],
        [NaN, 'a'],
      ],
    };
    expect(fromDataFrame(frame, { groupBy: 'student' }).graph).toMatchObject({
      labels: [...'abcd'],
      edgeCount: 1,
    });
  });

  test('with several columns, the items must be named', () => {
    expect(() => parseGraph('student,room,exam\ns1,7,a\ns1,7,b\n', { groupBy: 'student' })).toThrow(
      'give --columns exam (2 vertices, 1 edge), or --columns room',
    );
    expect(() => parseGraph('p edge 1 0\n', { groupBy: 'student' })).toThrow('groupBy is for tables');
  });
});
