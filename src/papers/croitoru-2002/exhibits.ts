import { extent } from 'simple-statistics';
import { convergenceFigure } from '../../figures/convergence.js';
import { counted } from '../../figures/descriptions.js';
import { figureOf, layoutOf } from '../../figures/figure.js';
import type { Figure } from '../../figures/figure.js';
import { formatCell } from '../../figures/table.js';
import type { Cell } from '../../figures/table.js';
import { groupBy } from '../../stats/group-by.js';
import type { RunRecord } from '../../study/record.js';
import { agreementFigure, printedTrace } from '../figures.js';
import type { Comparison } from '../figures.js';
import { otherLabels, shortfalls } from '../paper.js';
import type { Circumstances, Exhibit, ExhibitPlan } from '../paper.js';
import { CURVE_GRAPH, GENERATIONS_IN_PAPER, RANDOM_ORDERINGS, SIZES, table1 } from './studies.js';
import type { StudyName } from './studies.js';

const HEURISTICS = ['breadth-first', 'sequential'];

export function runsOn(runs: RunRecord[], label: string, graph: string): RunRecord[] {
  return runs.filter((run) => run.label === label && run.group === graph);
}

export function fewestColours(runs: RunRecord[]): number | null {
  const counts = runs.flatMap(({ colours }) => colours ?? []);
  return counts.length > 0 ? Math.min(...counts) : null;
}

function withEntry({ data, layout }: Figure, colours: number): Figure {
  const x = data.flatMap((trace) => trace.x as number[]);
  const all = [
    ...data,
    printedTrace("the paper's entry in Table 1", [Math.min(...x), Math.max(...x)], [colours, colours]),
  ];
  const { height } = layoutOf(
    '',
    all.flatMap(({ name }) => name ?? []),
  );
  return figureOf(all, { ...layout, height });
}

function curves(
  runs: RunRecord[],
  { scale, isChanged }: Circumstances,
  column?: 'badEdges' | 'heuristics',
): Omit<Exhibit, 'id' | 'title'> {
  const figure = convergenceFigure(runs, { y: 'colours' });
  const entry =
    column && !isChanged ? table1().find(({ graph }) => graph === CURVE_GRAPH)?.[column] : undefined;
  const isShort = column !== 'heuristics' && scale !== 'paper' && !isChanged;
  const [fewest, most] = extent(groupBy(runs, ({ label }) => label).map(({ length }) => length));
  return {
    caption: `${runs[0].group}, ${fewest < most ? `${fewest} to ` : ''}${counted(most, 'run')} of each setting. An iteration is a generation. Evaluated by bad edges, an ordering has one bad edge fewer than colours.`,
    notes: isShort
      ? [
          `Smaller than the paper: ${formatCell(SIZES.quick.curve)} generations, against its ${formatCell(GENERATIONS_IN_PAPER)}.`,
        ]
      : [],
    figures: [entry === undefined ? figure : withEntry(figure, entry)],
  };
}

export const EXHIBITS: ExhibitPlan<StudyName>[] = [
  {
    id: 'table-1',
    title: 'Table 1: colours on benchmark graphs',
    studies: ['benchmarks', 'long-benchmarks'],
    instanceOf: ({ source }) => source,
    make({ benchmarks, 'long-benchmarks': long }, { scale, isChanged, own = [] }) {
      const ownRows = own.map(({ graph, chi }) => ({ graph, bestKnown: chi, badEdges: '', heuristics: '' }));
      const added = otherLabels(benchmarks, ['bad-edges', ...HEURISTICS, RANDOM_ORDERINGS]);
      const ours = (label: string, graph: string): Cell =>
        fewestColours(runsOn(benchmarks, label, graph)) ?? 'skipped';
      const longGraphs = new Set(long.map(({ group }) => group)).size;
      const longColumn = (cell: Cell): Cell[] => (longGraphs > 0 ? [cell] : []);
      const compared = (runs: RunRecord[], label: string, column: 'badEdges' | 'heuristics'): Comparison[] =>
        table1().map((row) => ({
          graph: row.graph,
          theirs: row[column],
          ours: [fewestColours(runsOn(runs, label, row.graph)), null, null],
        }));
      const generations = `Perhaps smaller than the paper, whose only stated number of generations is ${formatCell(GENERATIONS_IN_PAPER)}: a heuristic has ${formatCell(SIZES[scale].heuristic)}, and bad edges ${formatCell(SIZES[scale].badEdges)}`;
      return {
        caption:
          'The fewest colours of any run. The paper does not say which heuristic it used. "Random orderings" is breadth-first with no generation bred.',
        notes: [
          ...shortfalls(benchmarks, { runs: 8 }),
          ...(isChanged
            ? []
            : [
                `${generations}.${longGraphs > 0 ? ` The long runs have all ${formatCell(GENERATIONS_IN_PAPER)}, on ${longGraphs} of the ${table1().length} graphs.` : ''}`,
              ]),
        ],
        figures: agreementFigure('Colours', 'size', {
          'bad edges': compared(benchmarks, 'bad-edges', 'badEdges'),
          'bad edges, long runs': compared(long, 'bad-edges', 'badEdges'),
          'breadth-first': compared(benchmarks, 'breadth-first', 'heuristics'),
        }),
        table: {
          columns: [
            ...[
              'Graph',
              'Best known',
              'Bad edges: paper',
              'Bad edges: ours',
              ...(longColumn('Bad edges: ours, long runs') as string[]),
            ],
            ...['Heuristics: paper', 'Breadth-first: ours', 'Sequential: ours', 'Random orderings', ...added],
          ],
          rows: [...table1(), ...ownRows].map(({ graph, bestKnown, badEdges, heuristics }) => [
            ...[graph, bestKnown, badEdges, ours('bad-edges', graph)],
            ...longColumn(fewestColours(runsOn(long, 'bad-edges', graph)) ?? 'not run'),
            ...[
              heuristics,
              ...[...HEURISTICS, RANDOM_ORDERINGS, ...added].map((label) => ours(label, graph)),
            ],
          ]),
        },
      };
    },
  },
  {
    id: 'figure-1',
    title: 'Figure 1: convergence by bad edges',
    studies: ['evaluations'],
    omits: HEURISTICS,
    make: ({ evaluations }, circumstances) => curves(evaluations, circumstances, 'badEdges'),
  },
  {
    id: 'figure-2',
    title: 'Figure 2: convergence by heuristics',
    studies: ['evaluations'],
    omits: ['bad-edges'],
    make: ({ evaluations }, circumstances) => curves(evaluations, circumstances, 'heuristics'),
  },
  {
    id: 'figure-3',
    title: 'Figure 3: the operators',
    studies: ['operators'],
    make: ({ operators }, circumstances) => curves(operators, circumstances, 'badEdges'),
  },
];
