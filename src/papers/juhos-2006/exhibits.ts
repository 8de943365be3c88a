import { sum } from 'simple-statistics';
import { checksFigure } from '../../figures/curves.js';
import { axis } from '../../figures/figure.js';
import { formatCell } from '../../figures/table.js';
import { groupBy } from '../../stats/group-by.js';
import type { RunRecord } from '../../study/record.js';
import { ratio } from '../agreement.js';
import { meanOver, paired, successesOf, summarised } from '../cells.js';
import type { Cell, Pair } from '../cells.js';
import { curvesBeside, printedTrace } from '../figures.js';
import type { Series } from '../figures.js';
import {
  checksExhibit,
  densityOf,
  dipFigure,
  graphsInWords,
  RUNS_IN_PAPERS,
  successAndChecks,
} from '../merge-models.js';
import { publishedChecks, shortfalls, withChi } from '../paper.js';
import type { Circumstances, ExhibitPlan } from '../paper.js';
import { CAPS, COLUMNS, LABELS, PRINTED_SAVINGS, UNION } from './studies.js';
import type { StudyName } from './studies.js';

const GIVEN_K = [LABELS.dsaturImm, LABELS.dsaturPure];
const ALL_BUT_IMM_EA = [...Object.values(COLUMNS), ...GIVEN_K].filter((label) => label !== LABELS.imm);

/** A run on a graph that the reductions emptied measures nothing. */
export const curvesOf = (runs: RunRecord[]): Cell[] =>
  summarised(runs.filter(({ vertices }) => vertices !== 0));

/** Each algorithm on the merge table, beside itself on the matrix. */
export function modelPairs(cells: Cell[], { 'dsatur-imm': imm, 'dsatur-pure': pure } = COLUMNS): Pair[] {
  return [
    ...paired(cells, LABELS.imm, LABELS.pure),
    ...paired(cells, LABELS.immPlain, LABELS.purePlain),
    ...paired(cells, imm, pure),
  ];
}

/** With fewer in a run, the generation that its end cuts short would weigh too much. */
const FEWEST_GENERATIONS = 5;

/**
 * What the merge model saves on one and the same search. The two models of an evolutionary algorithm have seeds of their
 * own, and the cap stops the dearer sooner. So each is measured by its checks in a generation.
 */
export function savingOf(imm: Cell, pure: Cell): number | null {
  if (imm.solver !== 'imm-ea') {
    // A run that met the cap is not the whole search.
    const finished = new Set(successesOf(pure.own).map(({ instance }) => instance));
    const shared = imm.own.filter(({ instance }) => finished.has(instance));
    return ratio(
      pure.meanChecks,
      meanOver(shared, (run) => run.checks),
    );
  }
  const perGeneration = ({ own }: Cell): number | null => {
    const generations = sum(own.map((run) => run.iterations + 1));
    return generations < FEWEST_GENERATIONS * own.length
      ? null
      : sum(own.map((run) => run.checks)) / generations;
  };
  return ratio(perGeneration(pure), perGeneration(imm));
}

function capNote({ scale, isChanged }: Circumstances): string[] {
  return scale === 'paper' || isChanged
    ? []
    : [
        `Smaller than the paper: a run has ${formatCell(CAPS.quick)} checks, against its ${formatCell(CAPS.paper)}.`,
      ];
}

function curveNotes(runs: RunRecord[], circumstances: Circumstances): string[] {
  return [...shortfalls(runs, { graphs: 5, runs: RUNS_IN_PAPERS }), ...capNote(circumstances)];
}

export const isReduced = ({ group }: RunRecord): boolean => group.includes(' reduced');

function wholeNote(runs: RunRecord[], { isChanged }: Circumstances): string[] {
  const whole = runs.find((run) => !isReduced(run));
  if (!whole || !runs.some(isReduced)) return [];
  return [
    `Unlike the paper's, the graphs from p = ${densityOf(whole)} are not reduced.${isChanged ? '' : ' The reductions would remove at most five of their vertices.'}`,
  ];
}

function emptiedInWords(runs: RunRecord[]): string {
  const graphsIn = (own: RunRecord[]): number => new Set(own.map(({ instance }) => instance)).size;
  const emptied = runs.filter(({ vertices }) => vertices === 0);
  const highest = emptied.reduce((most, run) => Math.max(most, densityOf(run)), 0);
  return emptied.length === 0
    ? ''
    : `They leave nothing of ${graphsIn(emptied)} of the ${graphsIn(runs)} graphs, none denser than p = ${highest}, and those are left out. `;
}

export const EXHIBITS: ExhibitPlan<StudyName>[] = [
  {
    id: 'figure-6',
    title: 'Figure 6: the phase transition',
    studies: ['phase-transition'],
    omits: GIVEN_K,
    make: ({ 'phase-transition': runs }, circumstances) => ({
      caption: `${graphsInWords(summarised(runs))}${runs.some(isReduced) ? ", after Cheeseman's reductions" : ''}. ${emptiedInWords(runs)}pure-ea is imm-ea counted on the adjacency matrix.`,
      notes: [...curveNotes(runs, circumstances), ...wholeNote(runs, circumstances)],
      figures: curvesOf(runs).length > 0 ? successAndChecks(curvesOf(runs)) : [],
    }),
  },
  {
    id: 'table-1',
    title: 'Table 1: constraint checks on benchmark graphs',
    studies: ['benchmarks'],
    omits: [...GIVEN_K, UNION],
    instanceOf: withChi(),
    make({ benchmarks }, circumstances) {
      const exhibit = checksExhibit(
        publishedChecks('juhos-2006', circumstances.own),
        benchmarks,
        COLUMNS,
        'DSATUR minimises, and stops at χ.',
      );
      return { ...exhibit, notes: [...(exhibit.notes ?? []), ...capNote(circumstances)] };
    },
  },
  {
    id: 'saving',
    title: 'What the merge model saves',
    studies: ['phase-transition'],
    omits: GIVEN_K,
    make({ 'phase-transition': runs }, circumstances) {
      const series = groupBy(modelPairs(curvesOf(runs)), ([imm]) => imm.label).map((pairs): Series => ({
        name: pairs[0][0].label,
        x: pairs.map(([imm]) => densityOf(imm)),
        points: pairs.map((pair) => [savingOf(...pair), null, null]),
      }));
      const densities = series.flatMap(({ x }) => x);
      const [from, to] = [Math.min(...densities), Math.max(...densities)];
      const [least, most] = PRINTED_SAVINGS;
      const printed = printedTrace(
        `the paper's range, ${least} to ${most}`,
        [from, to, to, from, to],
        [least, least, null, most, most],
      );
      return {
        caption:
          'The checks on the adjacency matrix over those on the merge table, for the same search in Figure 6. An evolutionary algorithm is measured by its checks in a generation, where its runs last five or more.',
        notes: curveNotes(runs, circumstances),
        figures:
          series.length > 0
            ? [
                curvesBeside(
                  'Times fewer checks with the merge model',
                  axis('Edge density p'),
                  'Saving',
                  series,
                  circumstances.isChanged ? [] : [printed],
                ),
              ]
            : [],
      };
    },
  },
  {
    id: 'figure-5-selection',
    title: 'The selection of Figure 5',
    studies: ['figure-5-selection', 'phase-transition'],
    omits: ALL_BUT_IMM_EA,
    make(runs) {
      const cells = curvesOf([...runs['phase-transition'], ...runs['figure-5-selection']]);
      return {
        caption:
          "The text has tournaments choose the parents. The paper's Figure 5 has them choose the survivors, from parents and children together.",
        notes: shortfalls(runs['figure-5-selection'], { runs: RUNS_IN_PAPERS }).map(
          (note) => `${note} That is of the second reading.`,
        ),
        figures:
          cells.length > 0 ? [dipFigure(cells), checksFigure(cells, { measure: 'expectedChecks' })] : [],
      };
    },
  },
  {
    id: 'unreduced',
    title: 'The denser graphs without the reductions',
    studies: ['unreduced'],
    omits: GIVEN_K,
    make: ({ unreduced }, circumstances) => ({
      caption: 'The right half of Figure 6 on a scale of its own, with no graph reduced.',
      notes: curveNotes(unreduced, circumstances),
      figures: successAndChecks(summarised(unreduced)),
    }),
  },
  {
    id: 'dot-products',
    title: 'The work that the checks leave out',
    studies: ['benchmarks'],
    omits: [...ALL_BUT_IMM_EA, UNION],
    make: ({ benchmarks }) => ({
      caption:
        "Means over all runs of imm-ea. Each dot product reads one cell for each of a vertex's neighbours, and none is counted as a check.",
      table: {
        columns: ['Graph', 'Checks', 'Dot products', 'Dot products a check'],
        rows: groupBy(
          benchmarks.filter(({ label, error }) => label === LABELS.imm && !error),
          ({ group }) => group,
        ).map((own) => {
          const [checks, dotProducts] = [
            meanOver(own, (run) => run.checks),
            meanOver(own, (run) => run.details.dotProducts),
          ];
          return [own[0].group, checks, dotProducts, ratio(dotProducts, checks)];
        }),
      },
    }),
  },
];
