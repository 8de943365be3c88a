import { axis } from '../../figures/figure.js';
import { formatCell } from '../../figures/table.js';
import type { Cell } from '../../figures/table.js';
import { wilsonInterval } from '../../stats/wilson.js';
import type { RunRecord } from '../../study/record.js';
import { geometricInterval } from '../agreement.js';
import { successesOf } from '../cells.js';
import { agreementFigure, curvesBeside, pointOf } from '../figures.js';
import type { Comparison } from '../figures.js';
import { shortfalls, withChi } from '../paper.js';
import type { ExhibitPlan, OwnGraph } from '../paper.js';
import {
  byColours,
  byRates,
  changesBy,
  EXTRA_COLOURS,
  generationsOf,
  ofSuccesses,
  RATE_CATEGORIES,
  readingOf,
  shareSolved,
} from './cells.js';
import type { Lookup, Measure } from './cells.js';
import { RUNS_IN_PAPER, tables, UNEQUAL_RATES } from './studies.js';
import type { PublishedRow, StudyName } from './studies.js';

const TWO_READINGS =
  'Two readings: the two fittest breed, as its steps say; or the last two children do, as its Section III suggests.';

interface Row extends Pick<PublishedRow, 'graph' | 'chi'> {
  successRatios: Cell[];
  generations: Cell;
  byRates: Record<keyof PublishedRow['byRates'][number], Cell>[];
}

/** The paper's cells are empty for a user's graph. */
function rowsWith(own: OwnGraph[] = []): Row[] {
  const byRates = RATE_CATEGORIES.map(() => ({
    successRatio: '',
    generations: '',
    crossovers: '',
    mutations: '',
  }));
  const empty = { successRatios: ['', '', ''], generations: '', byRates };
  return [...tables(), ...own.map(({ graph, chi }) => ({ graph, chi, ...empty }))];
}

const labelsIn = (runs: RunRecord[], nameOf = (run: RunRecord): string => run.label): string[] => [
  ...new Set(runs.map(nameOf)),
];

const headings = (measures: string[], readings: string[]): string[] =>
  measures.flatMap((measure) => ['paper', ...readings].map((source) => `${measure}: ${source}`));

/** The paper's value, and then that of each reading. */
function compared(theirs: Cell, readings: RunRecord[][], measure: Measure): Cell[] {
  return [theirs, ...readings.map((own) => (own.length > 0 ? measure(own) : 'skipped'))];
}

function successes(
  readings: string[],
  lookup: Lookup,
  printed: (row: PublishedRow) => number[],
): Record<string, Comparison[]> {
  const cellsOf = (reading: string): Comparison[] =>
    tables().flatMap((row) =>
      printed(row).map((theirs, column) => {
        const own = lookup(reading, row, column);
        return {
          graph: row.graph,
          theirs,
          ours: pointOf(own.length > 0 ? wilsonInterval(successesOf(own).length, own.length) : null),
        };
      }),
    );
  return Object.fromEntries(readings.map((reading) => [reading, cellsOf(reading)]));
}

export const EXHIBITS: ExhibitPlan<StudyName>[] = [
  {
    id: 'table-1',
    title: 'Table I: success ratios with χ, χ + 1 and χ + 2 colours',
    studies: ['colourable'],
    instanceOf: withChi([0, 1, 2]),
    make({ colourable }, { own }) {
      const [lookup, readings] = [byColours(colourable), labelsIn(colourable)];
      const runsOf = (row: Row, extra: number): RunRecord[][] =>
        readings.map((reading) => lookup(reading, row, extra));
      return {
        caption: `${TWO_READINGS} Generations are the mean of the successful runs with χ colours.`,
        notes: shortfalls(colourable, { runs: RUNS_IN_PAPER.table1 }),
        figures: agreementFigure(
          'Success ratio',
          'share',
          successes(readings, lookup, (row) => row.successRatios),
        ),
        table: {
          columns: ['Graph', 'χ', ...headings(['χ', 'χ + 1', 'χ + 2', 'Generations'], readings)],
          rows: rowsWith(own).map((row) => [
            ...[row.graph, row.chi],
            ...row.successRatios.flatMap((theirs, extra) =>
              compared(theirs, runsOf(row, extra), shareSolved),
            ),
            ...compared(row.generations, runsOf(row, 0), generationsOf),
          ]),
        },
      };
    },
  },
  {
    id: 'table-2',
    title: 'Table II: χ colours, by the crossover and mutation probabilities',
    studies: ['rates'],
    instanceOf: withChi(),
    make({ rates }, circumstances) {
      const rows = rowsWith(circumstances.own);
      const [lookup, readings] = [byRates(rates), labelsIn(rates, readingOf)];
      const sizes = RATE_CATEGORIES.map((_, category) =>
        Math.max(...rows.map((row) => lookup(readings[0], row, category).length)),
      );
      const inWords = (counts: number[]): string => counts.map(formatCell).join(', ');
      return {
        caption: `${TWO_READINGS} The last three measures are means of the successful runs.`,
        notes:
          sizes[0] < RUNS_IN_PAPER.table2[0]
            ? [
                `Smaller than the paper: the runs of a graph's three rows are ${inWords(sizes)}, against its ${inWords(RUNS_IN_PAPER.table2)}.`,
              ]
            : [],
        figures: agreementFigure(
          'Success ratio',
          'share',
          successes(readings, lookup, (row) => row.byRates.map(({ successRatio }) => successRatio)),
        ),
        table: {
          columns: [
            'Graph',
            'Rates',
            ...headings(['Success ratio', 'Generations', 'Crossovers', 'Mutations'], readings),
          ],
          rows: rows.flatMap((row) =>
            row.byRates.map((theirs, category) => {
              const own = readings.map((reading) => lookup(reading, row, category));
              return [
                ...[row.graph, RATE_CATEGORIES[category], ...compared(theirs.successRatio, own, shareSolved)],
                ...compared(theirs.generations, own, generationsOf),
                ...compared(theirs.crossovers, own, ofSuccesses(changesBy('crossovers'))),
                ...compared(theirs.mutations, own, ofSuccesses(changesBy('mutations'))),
              ];
            }),
          ),
        },
      };
    },
  },
  {
    id: 'figure-2',
    title: 'Figure 2: crossovers and mutations around χ',
    studies: ['around-chi'],
    instanceOf: withChi(EXTRA_COLOURS),
    make({ 'around-chi': runs }, { isChanged, own }) {
      const lookup = byColours(runs);
      const series = labelsIn(runs).flatMap((reading) =>
        ['crossovers', 'mutations'].map((operator) => ({
          name: `${operator}, ${reading}`,
          x: EXTRA_COLOURS,
          points: EXTRA_COLOURS.map((extra) =>
            pointOf(
              geometricInterval(rowsWith(own).map((row) => changesBy(operator)(lookup(reading, row, extra)))),
            ),
          ),
        })),
      );
      const rates = ` The paper gives no rates. Its Table I matches the rows pc>pm of Table II, so these are at pc = ${UNEQUAL_RATES.crossover} and pm = ${UNEQUAL_RATES.mutation}.`;
      return {
        caption: TWO_READINGS + (isChanged ? '' : rates),
        notes: shortfalls(runs, { runs: RUNS_IN_PAPER.table1 }),
        figures: [
          curvesBeside(
            'Geometric mean over the graphs, with 95% intervals',
            axis('Colours allowed, minus χ', { dtick: 1 }),
            'Genes changed in a run',
            series.filter(({ points }) => points.some(([value]) => value !== null)),
          ),
        ],
      };
    },
  },
];
