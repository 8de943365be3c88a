import { axis } from '../../figures/figure.js';
import type { Cell } from '../../figures/table.js';
import { summarise } from '../../stats/summary.js';
import type { RunRecord } from '../../study/record.js';
import { agreementFigure, curvesBeside, printedTrace } from '../figures.js';
import type { Comparison, Series } from '../figures.js';
import { otherLabels } from '../paper.js';
import type { Circumstances, ExhibitPlan } from '../paper.js';
import { isProved, meanOf, select } from './proofs.js';
import type { Detail } from './proofs.js';
import { EXACT, LIMITS_IN_WORDS, NAMED_IN_TEXT, tables } from './studies.js';
import type { StudyName } from './studies.js';

function cellOf(runs: RunRecord[], detail: Detail): Cell {
  if (runs.length === 0) return 'not run';
  if (runs.every(isProved)) return meanOf(runs, detail) ?? 'solved';
  return runs.length === 1 && runs[0].graphParams.n === undefined
    ? null
    : `(${runs.filter(isProved).length})`;
}

function backtracksSeries(runs: RunRecord[], sizes: number[], label: string, name: string): Series {
  const x = sizes.filter((n) => meanOf(select(runs, label, n), 'backtracks') !== null);
  const points = x.map((n): Series['points'][number] => {
    const [row] = summarise(
      select(runs, label, n).map((run) => ({ ...run, checks: run.details.backtracks })),
    );
    return [row.meanChecks, row.checksLow, row.checksHigh];
  });
  return { name, x, points };
}

const limitNote = (table: 'random' | 'benchmarks', { scale, isChanged }: Circumstances): string[] =>
  isChanged
    ? []
    : [`Smaller than the paper, which allowed a day for each graph: ${LIMITS_IN_WORDS[scale][table]}.`];

export const EXHIBITS: ExhibitPlan<StudyName>[] = [
  {
    id: 'table-1',
    title: 'Table 1: random graphs',
    studies: ['random', 'large'],
    make({ random, large }, circumstances) {
      const runs = [...random, ...large];
      const { table1 } = tables();
      const ownSizes = runs.map(({ graphParams }) => Number(graphParams.n));
      const sizes = [
        ...new Set([...(circumstances.isChanged ? [] : table1.map(({ n }) => n)), ...ownSizes]),
      ].sort((first, second) => first - second);
      const unrun = sizes.filter((n) => !ownSizes.includes(n));
      const added = otherLabels(runs, ['critical', EXACT]);
      const series = [
        backtracksSeries(runs, sizes, EXACT, 'EXACT alone'),
        backtracksSeries(runs, sizes, 'critical', 'with the method'),
        ...added.map((label) => backtracksSeries(runs, sizes, label, label)),
      ];
      const legible = table1.filter(({ exactBacktracks }) => exactBacktracks !== null);
      const printed = printedTrace(
        'EXACT alone, in the paper',
        legible.map(({ n }) => n),
        legible.map(({ exactBacktracks }) => exactBacktracks),
        0,
      );
      return {
        caption:
          'Means; the paper has ten graphs G(n, ½) of each size. Where not every graph was solved, brackets give the number that were. A dash is an entry that we cannot read.',
        notes: [
          ...limitNote('random', circumstances),
          ...(unrun.length > 0 ? [`Not run: n = ${unrun.join(', ')}.`] : []),
        ],
        figures: [
          curvesBeside(
            'Mean backtracks, with 95% intervals',
            axis('Number of vertices'),
            'Backtracks',
            series,
            [printed],
          ),
        ],
        table: {
          columns: [
            'n',
            'Our graphs',
            'Subgraph size: paper',
            'Subgraph size: ours',
            'Backtracks with the method: ours',
            'Backtracks of EXACT alone: paper',
            'Backtracks of EXACT alone: ours',
            ...added.map((label) => `Backtracks of ${label}`),
          ],
          rows: sizes.map((n) => {
            const theirs = table1.find((row) => row.n === n);
            const method = select(runs, 'critical', n);
            return [
              ...[
                n,
                new Set(method.map(({ instance }) => instance)).size,
                theirs?.subgraphSize ?? null,
                cellOf(method, 'subgraphSize'),
                cellOf(method, 'backtracks'),
              ],
              theirs ? (theirs.exactBacktracks ?? `(${theirs.exactSolved})`) : null,
              ...[EXACT, ...added].map((label) => cellOf(select(runs, label, n), 'backtracks')),
            ];
          }),
        },
      };
    },
  },
  {
    id: 'table-2',
    title: 'Table 2: benchmark graphs',
    studies: ['benchmarks', 'named-in-text'],
    instanceOf: ({ source }) => source,
    make({ benchmarks, 'named-in-text': named }, circumstances) {
      const runs = [...benchmarks, ...named];
      const { table2 } = tables();
      const added = otherLabels(runs, ['critical', EXACT]);
      const unread = NAMED_IN_TEXT.map(({ graph, chi }) => ({
        graph,
        chi,
        subgraphSize: 'unread',
        backtracks: 'unread',
        exactBacktracks: 'unread',
      }));
      const own = (circumstances.own ?? []).map(({ graph, lowerBound, chi }) => ({
        graph,
        chi: lowerBound < chi ? `${lowerBound} to ${chi}` : chi,
        ...{ subgraphSize: '', backtracks: '', exactBacktracks: '' },
      }));
      const compared = (label: string, column: 'backtracks' | 'exactBacktracks'): Comparison[] =>
        table2.map((row) => ({
          graph: row.graph,
          theirs: row[column],
          ours: [meanOf(select(runs, label, row.graph), 'backtracks'), null, null],
        }));
      return {
        caption:
          'A dash is a graph not solved in time. The text names the graphs that are unread, but our copy of the table ends before them.',
        notes: limitNote('benchmarks', circumstances),
        figures: agreementFigure('Backtracks', 'cost', {
          'EXACT alone': compared(EXACT, 'exactBacktracks'),
          'with the method': compared('critical', 'backtracks'),
        }),
        table: {
          columns: [
            'Graph',
            'χ',
            ...['Subgraph size', 'Backtracks with the method', 'Backtracks of EXACT alone'].flatMap(
              (name) => [`${name}: paper`, `${name}: ours`],
            ),
            ...added.map((label) => `Backtracks of ${label}`),
          ],
          rows: [...table2, ...unread, ...own].map(
            ({ graph, chi, subgraphSize, backtracks, exactBacktracks }) => [
              ...[graph, chi, subgraphSize, cellOf(select(runs, 'critical', graph), 'subgraphSize')],
              ...[backtracks, cellOf(select(runs, 'critical', graph), 'backtracks'), exactBacktracks],
              ...[EXACT, ...added].map((label) => cellOf(select(runs, label, graph), 'backtracks')),
            ],
          ),
        },
      };
    },
  },
];
