import { mean } from 'simple-statistics';
import { formatInterval } from '../../figures/summary-table.js';
import { formatCell } from '../../figures/table.js';
import type { Cell } from '../../figures/table.js';
import { CRITICAL_PAPER } from '../../solvers/citations.js';
import { tInterval } from '../../stats/t-interval.js';
import type { RunRecord } from '../../study/record.js';
import { agrees, ratio, typicalRatio } from '../claims.js';
import type { Claim } from '../claims.js';
import type { Exhibit, Paper, Runs } from '../paper.js';
import { EXACT, OTHER_ORDERS, studies, tables } from './studies.js';
import type { StudyName } from './studies.js';

type Detail = 'backtracks' | 'subgraphSize';

const isProved = (run: RunRecord): boolean => run.status === 'optimal';

/** A solver's runs on the random graphs of a size, or on a named graph. */
function select(runs: RunRecord[], label: string, graph: number | string): RunRecord[] {
  return runs.filter((run) => run.label === label && (run.graphParams.n === graph || run.instance === graph));
}

/** Null unless every run ended in a proof: a mean of the quick ones alone would flatter. */
function meanOf(runs: RunRecord[], detail: Detail): number | null {
  return runs.length > 0 && runs.every(isProved) ? mean(runs.map((run) => run.details[detail])) : null;
}

function cellOf(runs: RunRecord[], detail: Detail): Cell {
  if (runs.length === 0) return 'not run';
  return meanOf(runs, detail) ?? (runs.length === 1 ? null : `(${runs.filter(isProved).length})`);
}

function exhibits({ random, benchmarks }: Runs<StudyName>): Exhibit[] {
  const { table1, table2 } = tables();
  const withinLimit = 'The paper allowed 24 hours a graph; our limit is stated with the studies.';
  return [
    {
      id: 'table-1',
      title: 'Table 1: random graphs G(n, ½)',
      caption: `Means. Where not every graph was solved, brackets give the number that were. ${withinLimit} A dash is an entry that we cannot read.`,
      table: {
        columns: [
          'n',
          'Subgraph size: paper',
          'ours',
          'Backtracks with the method: ours',
          'Backtracks of EXACT alone: paper',
          'ours',
        ],
        rows: table1.map(({ n, subgraphSize, exactBacktracks, exactSolved }) => [
          ...[
            n,
            subgraphSize,
            cellOf(select(random, 'critical', n), 'subgraphSize'),
            cellOf(select(random, 'critical', n), 'backtracks'),
          ],
          ...[exactBacktracks ?? `(${exactSolved})`, cellOf(select(random, EXACT, n), 'backtracks')],
        ]),
      },
    },
    {
      id: 'table-2',
      title: 'Table 2: benchmark graphs',
      caption: `A dash is a graph not solved in time. ${withinLimit}`,
      table: {
        columns: [
          'Graph',
          'χ',
          'Subgraph size: paper',
          'ours',
          'Backtracks with the method: paper',
          'ours',
          'EXACT alone: paper',
          'ours',
        ],
        rows: table2.map(({ graph, chi, subgraphSize, backtracks, exactBacktracks }) => [
          ...[graph, chi, subgraphSize, cellOf(select(benchmarks, 'critical', graph), 'subgraphSize')],
          ...[backtracks, cellOf(select(benchmarks, 'critical', graph), 'backtracks')],
          ...[exactBacktracks, cellOf(select(benchmarks, EXACT, graph), 'backtracks')],
        ]),
      },
    },
  ];
}

/** Compares a published column with ours, on the rows that we solved in time. */
function columnClaim(
  statement: string,
  detail: Detail,
  rows: { theirs: number | null; runs: RunRecord[] }[],
): Claim {
  const solved = rows.filter(({ theirs, runs }) => theirs !== null && meanOf(runs, detail) !== null);
  const ratios = solved.map(({ theirs, runs }) => ratio(meanOf(runs, detail), theirs));
  const isSize = detail === 'subgraphSize';
  const printed = rows.flatMap(({ theirs }) => theirs ?? []);
  return {
    statement,
    published: `${formatCell(Math.min(...printed))} to ${formatCell(Math.max(...printed))}`,
    measured: `${typicalRatio(ratios)} times the paper's, on ${solved.length} of its ${printed.length} rows`,
    test: `each row that we solved in time: ${isSize ? 'within a tenth' : 'the counts agree'}`,
    cases: ratios.map((each) => (isSize ? Math.abs((each ?? 0) - 1) <= 0.1 : agrees(each))),
    runs: solved.flatMap(({ runs }) => runs).length,
  };
}

function savingClaim(random: RunRecord[]): Claim {
  const savings = tables().table1.flatMap(
    ({ n }) =>
      ratio(
        meanOf(select(random, EXACT, n), 'backtracks'),
        meanOf(select(random, 'critical', n), 'backtracks'),
      ) ?? [],
  );
  return {
    statement: 'Table 1: the method saves backtracks on random graphs',
    published: 'except at n = 60',
    measured: `EXACT alone needs ${typicalRatio(savings)} times as many`,
    test: 'each n that both solved in time: fewer backtracks',
    cases: savings.map((saving) => saving > 1),
    runs: random.length,
  };
}

function orderClaim(runs: Runs<StudyName>): Claim {
  const others = runs['scan-orders'].filter(isProved);
  const growth = OTHER_ORDERS.map((order) => {
    const extraVertices = others
      .filter(({ label }) => label === order)
      .flatMap((run) => {
        const usual = select(runs.random, 'critical', run.instance).find(isProved);
        return usual ? [run.details.subgraphSize - usual.details.subgraphSize] : [];
      });
    return extraVertices.length > 0 ? [{ order, ...tInterval(extraVertices) }] : [];
  }).flat();
  return {
    statement: 'Scanning the vertex of smallest remaining degree first is best',
    published: 'systematically',
    measured: growth
      .map(
        ({ order, value, low, high }) => `${order} leaves ${formatInterval(value, low, high)} more vertices`,
      )
      .join('; '),
    test: 'each other order: larger subgraphs on the same graphs, with the interval above zero',
    cases: growth.map(({ low }) => (low ?? 0) > 0),
    runs: others.length,
  };
}

function claims(runs: Runs<StudyName>): Claim[] {
  const { table1, table2 } = tables();
  const { random, benchmarks } = runs;
  const proofs = [...random, ...benchmarks].filter((run) => run.label === 'critical' && isProved(run));
  const fromTable2 = (
    column: Detail | 'exactBacktracks',
    label: string,
  ): { theirs: number | null; runs: RunRecord[] }[] =>
    table2.map((row) => ({ theirs: row[column], runs: select(benchmarks, label, row.graph) }));
  return [
    columnClaim(
      'Table 1: the backtracks of EXACT alone',
      'backtracks',
      table1.map(({ n, exactBacktracks }) => ({ theirs: exactBacktracks, runs: select(random, EXACT, n) })),
    ),
    columnClaim(
      'Table 1: the size of the critical subgraph',
      'subgraphSize',
      table1.map(({ n, subgraphSize }) => ({ theirs: subgraphSize, runs: select(random, 'critical', n) })),
    ),
    savingClaim(random),
    {
      statement: 'Table 1: at n = 90 to 100 the method solves graphs that EXACT cannot',
      published: 'ten against two at n = 95',
      ...{ measured: '', test: 'it needs up to a day for each graph', cases: [], runs: 0 },
    },
    columnClaim(
      'Table 2: the size of the critical subgraph',
      'subgraphSize',
      fromTable2('subgraphSize', 'critical'),
    ),
    columnClaim(
      'Table 2: the backtracks with the method',
      'backtracks',
      fromTable2('backtracks', 'critical'),
    ),
    columnClaim('Table 2: the backtracks of EXACT alone', 'backtracks', fromTable2('exactBacktracks', EXACT)),
    {
      statement: 'With tabu search as HEURISTIC, the augmenting phase is not needed',
      published: 'it never ran',
      measured: `it ran in ${proofs.filter((run) => run.details.augmentations > 0).length} of ${proofs.length} proofs`,
      test: 'no proof adds a vertex back',
      cases: [proofs.every((run) => run.details.augmentations === 0)],
      runs: proofs.length,
    },
    orderClaim(runs),
  ];
}

export const herrmann2002: Paper<StudyName> = {
  id: 'herrmann-2002',
  citation: CRITICAL_PAPER,
  studies,
  exhibits,
  claims,
};
