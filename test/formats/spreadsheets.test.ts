/** Pivot tables, totals, merged cells, class lists and incidence matrices. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gnp, InputError, parseGraph, toEdgeList } from '../../src/core.js';

const listed = (edges) =>
  edges
    .map((ends) => ends.toSorted().join('-'))
    .sort()
    .join(' ');
const edgesOf = (text, options = {}) => listed(toEdgeList(parseGraph(text, options).graph));
const csv = (rows) => rows.map((row) => `${row.join()}\n`).join('');
function adviceFor(text) {
  try {
    return parseGraph(text).warnings.join();
  } catch (error) {
    return error.message;
  }
}
const TAILED = 'ash-bay ash-elm bay-elm elm-fir';

test.each([
  ['source,bay,elm,fir\nash,1,1,0\nbay,0,1,0\nelm,0,0,1\n', TAILED],
  [',bay,elm,fir\nash,2.0,7.0,\nbay,,1.0,\nelm,,,3.0\n', TAILED],
  [',w,w,w\ntarget,bay,elm,fir\nsource,,,\nash,2,7,\nbay,,1,\nelm,,,3\n', TAILED],
  ['target  bay  elm  fir\nsource\nash  1  1  0\nbay  0  1  0\nelm  0  0  1\n', TAILED],
  ['"bay" "elm" "fir"\n"ash" 1 1 0\n"bay" 0 1 0\n"elm" 0 0 1\n', TAILED],
  ['source,2,3,4\n1,1,1,0\n2,0,1,0\n3,0,0,1\n', '1-2 1-3 2-3 3-4'],
  [
    'Count of to,Column Labels,,,\nRow Labels,bay,elm,fir,Grand Total\nash,1,1,,2\nbay,,1,,1\nelm,,,1,1\nGrand Total,1,2,1,4\n',
    TAILED,
  ],
  [',ash,bay,elm,fir,Degree\nash,0,5,1,0,2\nbay,5,0,1,0,2\nelm,1,1,0,1,3\nfir,0,0,1,0,1\n', TAILED],
  [',ash,bay,elm,fir\nash,0,5,1,0\nbay,5,0,1,0\nelm,1,1,0,1\nfir,0,0,1,0\nSum,6,6,3,1\n', TAILED],
  [',ash,bay,All\nash,0,1,1\nbay,1,0,1\nAll,1,1,0\n', 'All-ash All-bay ash-bay'],
  ['Exam,Clashes with\nash,bay\n,elm\nelm,bay\n,fir\n', TAILED],
  ['source,target\nash,bay\n,elm\n,fir\n', 'ash-bay'],
  ['4\n1 2\n1 3\n2 3\n3 4\n0 0\n', '1-2 1-3 2-3 3-4'],
  ['{"0": {"from": "ash", "to": "bay"}, "1": {"from": "bay", "to": "elm"}}', 'ash-bay bay-elm'],
])('%j is read with no flag', (text, edges) => {
  expect(edgesOf(text)).toBe(edges);
});

test('enrolments may have merged cells or totals, and each is said', () => {
  const merged = parseGraph('student,exam\ns1,ash\n,bay\n,elm\ns2,elm\n,fir\n', { groupBy: 'student' });
  expect(listed(toEdgeList(merged.graph))).toBe(TAILED);
  expect(merged.warnings).toEqual(['took each empty cell of column "student" for the name above it']);
  const sheet = 'student,ash,bay,elm,fir,Total\ns1,x,x,x,,3\ns2,,,x,x,2\nTotal,1,1,2,1,5\n';
  expect(edgesOf(sheet, { format: 'groups' })).toBe(TAILED);
  expect(parseGraph(sheet, { format: 'groups' }).unused).toContain('the totals');
});

test.each([
  ['cut short', ',ash,bay,elm,fir\nash,0,1,1,0\nbay,0,0,1,0\n'],
  ['with a row of notes', ',ash,bay,elm\nash,0,1,1\nbay,1,0,0\nelm,1,0,0\nroom,4,4,7\n'],
  ['whose totals are wrong', 'source,bay,elm,fir,All\nash,0,1,0,2\nbay,0,1,0,1\nelm,0,0,1,1\nAll,1,2,1,4\n'],
  ['of numbered students and exams', 'student,1,2,3\n1,1,1,0\n2,0,1,1\n3,1,0,1\n4,1,1,1\n'],
])('a matrix %s is no pivot table', (_, text) => {
  expect(() => parseGraph(text)).toThrow(InputError);
});

describe('enrolments as an office keeps them', () => {
  const LONG = '7,ash\n7,bay\n7,elm\n8,elm\n8,fir\n9,fir\n';

  test.each([
    ['ash: 7\nbay: 7\nelm: 7 8\nfir: 8 9\n', { format: 'rosters' }, '--format rosters'],
    ['ash,bay,elm,fir\n7,7,8.0,9\n,,7.0,8\n', { format: 'rosters' }, '--format rosters'],
    ['exam,7,8,9\nash,1,0,0\nbay,1,0,0\nelm,1,1,0\nfir,0,1,1\n', { format: 'rosters' }, '--format rosters'],
    ['{"ash": [7], "bay": [7], "elm": [7, 8], "fir": [8, 9]}', { format: 'rosters' }, '--format rosters'],
    ['exam,students\nash,7\nbay,7\nelm,7;8\noak,\nfir,8;9\n', { groupBy: 'students' }, '--group-by students'],
    ['student,ash,bay,elm,fir\n7,A,B,A,\n8,,,C,B\n9,,,,A\n', { format: 'groups' }, '--format groups'],
    [
      'Time,Name,Exams\n2027/01/04 9:00,P1,"ash, bay, elm"\n2027/01/04 9:05,P2,"elm, fir"\n2027/01/05 8:00,P3,fir\n',
      { groupBy: 'Time', columns: ['Exams'] },
      '--group-by Time --columns Exams',
    ],
  ])('are told their flag, which reads them: %j', (text, options, flag) => {
    expect(adviceFor(text)).toContain(flag);
    expect(edgesOf(text, options)).toBe(TAILED);
  });

  test.each([
    `student,exam\n${LONG.replace('8,elm', 'student,exam\n8,elm')}`,
    `student,exam\n${LONG.replace('8,elm', '7 Total,3\n8,elm')}Subtotal,3\nGrand Total,6\n`,
  ])('lose their headings and subtotals: %j', (text) => {
    const { graph, warnings } = parseGraph(text, { groupBy: 'student' });
    expect(graph.labels).toEqual(['ash', 'bay', 'elm', 'fir']);
    expect(warnings).toEqual([expect.stringContaining('headings or totals')]);
  });

  test('keep an exam whose name ends in Total, and a withdrawal, which is pointed out', () => {
    expect(edgesOf('exam,student\nash,7\nSum Total,7\nash,8\n', { groupBy: 'student' })).toBe(
      'Sum Total-ash',
    );
    const text = 'student,exam,status\n7,ash,Enrolled\n7,bay,Withdrawn\n';
    const { graph, warnings } = parseGraph(text, { groupBy: 'student', columns: ['exam'] });
    expect([graph.edgeCount, warnings]).toEqual([1, [expect.stringContaining('says "Withdrawn"')]]);
  });

  test('as class lists may have a title, but no column of notes', () => {
    const rosters = { format: 'rosters' };
    expect(edgesOf('Winter\n\nash,bay,elm,fir\n7,7,8,9\n,,7e+00,8\n', rosters)).toBe(TAILED);
    expect(edgesOf('Winter\nexam,7,8,9\nash,1,0,0\nbay,1,0,0\nelm,1,1,0\nfir,0,1,1\n', rosters)).toBe(TAILED);
    expect(() => edgesOf('exam,7,8,9\nash,1,1,1\nroom,4,5,6\n', rosters)).toThrow(
      'line 2: this row has marks',
    );
    expect(() => edgesOf('exam,students,note\nash,7;8;9,ok\nbay,9,ok\nelm,6,ok\n', rosters)).toThrow(
      '--group-by students --columns exam (3 vertices, 1 edge)',
    );
  });

  test('may spread a name over columns', () => {
    const text = 'first,last,subject,number\nAnn,Lee,CS,1\nAnn,Lee,MA,1\nAnn,Roe,CS,2\nAnn,Roe,MA,1\n';
    const joined = parseGraph(text, { groupBy: 'first+last', columns: ['subject+number'] });
    expect([listed(toEdgeList(joined.graph)), joined.unused]).toEqual(['CS 1-MA 1 CS 2-MA 1', []]);
    expect(edgesOf(text, { groupBy: '1+2', columns: ['3+4'], header: true })).toBe('CS 1-MA 1 CS 2-MA 1');
    expect(parseGraph(text, { groupBy: 'last', columns: ['subject', 'number'] }).warnings).toEqual([
      expect.stringContaining('"subject+number"'),
    ]);
  });
});

test('JSON that states its number of vertices keeps those with no edge', () => {
  expect(parseGraph('{"n": 5, "edges": [[0, 1], [1, 2]]}').graph.vertexCount).toBe(5);
});

describe('random graphs', () => {
  const graphs = fc
    .record({ n: fc.integer({ min: 5, max: 40 }), p: fc.constantFrom(0.2, 0.5, 0.9), seed: fc.nat(1000) })
    .map((params) => gnp(params).graph)
    .filter((graph) => graph.edgeCount > 4);

  /** The right edges come with no flag, or with one that the refusal or a warning gives. */
  function expectEdges(text, edges, format) {
    let advice;
    try {
      const { graph, warnings } = parseGraph(text);
      if (listed(toEdgeList(graph)) === listed(edges)) return;
      advice = warnings.join();
    } catch (error) {
      advice = error.message;
    }
    expect(advice).toContain(`--format ${format}`);
    expect(edgesOf(text, { format })).toBe(listed(edges));
  }

  test('come back from a pivot table', () => {
    fc.assert(
      fc.property(graphs, fc.constantFrom('', 'v'), fc.boolean(), (graph, prefix, hasTotals) => {
        const edges = [...graph.edges()].map((ends) => ends.map((end) => prefix + end));
        const [rows, columns] = [0, 1].map((side) => [...new Set(edges.map((ends) => ends[side]))].sort());
        fc.pre(rows.length > 2 && columns.length > 2 && rows.some((name) => columns.includes(name)));
        const count = (from, to) =>
          edges.filter(([one, other]) => [one, 'All'].includes(from) && [other, 'All'].includes(to)).length;
        if (hasTotals) for (const names of [rows, columns]) names.push('All');
        const cells = rows.map((from) => [from, ...columns.map((to) => count(from, to))]);
        expectEdges(csv([['source', ...columns], ...cells]), edges, 'matrix');
      }),
    );
  });

  test('come back from an incidence matrix', () => {
    fc.assert(
      fc.property(graphs, fc.constantFrom(1, -1), fc.boolean(), (graph, sign, isTurned) => {
        const edges = [...graph.edges()];
        const vertices = [...Array(graph.vertexCount).keys()];
        fc.pre(edges.length !== vertices.length);
        const cell = (vertex, [from, to]) => (vertex === from ? sign : Number(vertex === to));
        const rows = isTurned
          ? edges.map((edge) => vertices.map((vertex) => cell(vertex, edge)))
          : vertices.map((vertex) => edges.map((edge) => cell(vertex, edge)));
        expectEdges(
          csv(rows),
          edges.map((ends) => ends.map(String)),
          'incidence',
        );
      }),
    );
  });

  test('come back from merged cells, at any length', () => {
    for (const n of [12, 400]) {
      const edges = [...gnp({ n, p: 0.4, seed: 1 }).graph.edges()].map((ends) => ends.map(String));
      const rows = edges.map(([from, to], row) => [edges[row - 1]?.[0] === from ? '' : from, to]);
      expect(edgesOf(csv([['from', 'to'], ...rows]))).toBe(listed(edges));
    }
  });
});
