/** These need the standard DIMACS graphs in the folder that CHROMALAB_INSTANCES names. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { geometricMean } from 'simple-statistics';
import { describe, expect, test } from 'vitest';
import { constructByName } from '../../generators/table.js';
import { canonicalChecksum, loadGraph, runStudy, solve } from '../../src/index.js';
import type { SolverEntry } from '../../src/index.js';
import { publishedChecks } from '../../src/papers/paper.js';

const folder = process.env.CHROMALAB_INSTANCES ?? '';
const index = join(folder, 'index.tsv');

test.skipIf(!folder || !existsSync(index))(
  "every file gives the counts and the checksum in its folder's index",
  () => {
    const [columns, ...lines] = readFileSync(index, 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split('\t'));
    let constructed = 0;
    for (const line of lines) {
      const row = Object.fromEntries(columns.map((column, position) => [column, line[position]]));
      const expected = [row.name, Number(row.vertices), Number(row.distinct_edges), row.canonical_sha256];
      const twin = constructByName(row.name);
      if (twin) constructed++;
      for (const graph of [loadGraph(join(folder, `${row.name}.col`)).graph, twin ?? []].flat()) {
        expect([row.name, graph.vertexCount, graph.edgeCount, canonicalChecksum(graph)]).toEqual(expected);
      }
    }
    expect(constructed).toBe(43);
  },
);

describe.skipIf(!folder)('on the benchmark graphs', () => {
  test.each<[string, SolverEntry, string[], number]>([
    [
      'juhos-2004',
      { name: 'pbmm-dgs', params: { population: 2 } },
      ['anna', 'homer', 'miles250', 'miles500', 'miles1000', 'mulsol.i.2'],
      2.5,
    ],
    [
      'juhos-2006',
      { name: 'imm-ea' },
      ['fpsol2.i.3', 'inithx.i.2', 'homer', 'miles750', 'mulsol.i.5', 'myciel6'],
      1.5,
    ],
  ])('%s: %o reaches χ with about the published checks', async (paper, solver, names, factor) => {
    const rows = publishedChecks(paper).filter(({ graph }) => names.includes(graph));
    const instances = rows.map(({ graph, chi }) => ({ name: graph, k: chi }));
    const summary = (await runStudy({ instances, solvers: [solver], runs: 10 })).summary();
    expect(summary.map(({ successRatio }) => successRatio)).toEqual(names.map(() => 1));
    const ratio = geometricMean(
      summary.map(({ meanChecks }, row) => meanChecks! / rows[row].checks[solver.name]!),
    );
    expect(Math.max(ratio, 1 / ratio)).toBeLessThan(factor);
  });

  test.each(Object.entries({ anna: 11, huck: 11, jean: 10, games120: 9, miles500: 20 }))(
    'critical reduces %s to a clique of %i',
    async (name, size) => {
      const result = await solve(loadGraph(name).graph, { solver: 'critical' });
      expect(result).toMatchObject({ status: 'optimal', evidence: { kind: 'clique', lowerBound: size } });
    },
  );

  test('head colours DSJC250.5 with 28', async () => {
    expect((await solve(loadGraph('DSJC250.5').graph, { solver: 'head', k: 28 })).colours).toBe(28);
  });
});
