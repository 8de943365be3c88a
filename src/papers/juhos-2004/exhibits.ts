import { checksFigure } from '../../figures/curves.js';
import type { Point } from '../../figures/curves.js';
import { axis } from '../../figures/figure.js';
import { quantile } from 'simple-statistics';
import { UPPER_TAIL } from '../../stats/estimate.js';
import { ratio } from '../agreement.js';
import { paired, redrawn, summarised } from '../cells.js';
import type { Pair } from '../cells.js';
import { asRun, resampled } from '../draws.js';
import type { Draw } from '../draws.js';
import { curvesBeside, printedTrace } from '../figures.js';
import {
  checksExhibit,
  densityOf,
  dipFigure,
  graphsInWords,
  RUNS_IN_PAPERS,
  successAndChecks,
} from '../merge-models.js';
import { publishedChecks, shortfalls, withChi } from '../paper.js';
import type { ExhibitPlan } from '../paper.js';
import {
  COLUMNS,
  GIVEN_K,
  PRINTED_GAPS,
  STEADY_STATES,
  steadyState,
  TABLE_STUDIES,
  TRICK,
  VARIANTS,
} from './studies.js';
import type { StudyName } from './studies.js';

const SIZE = { graphs: 25, runs: RUNS_IN_PAPERS };

export function gapOf([saw, pbmm]: Pair, draw: Draw = asRun): number | null {
  return ratio(redrawn(saw, draw).meanChecks, redrawn(pbmm, draw).meanChecks);
}

function gapPoint(pair: Pair): Point {
  const gaps = resampled((draw) => gapOf(pair, draw)).filter((gap) => gap !== null);
  const [low, high] = gaps.length > 0 ? quantile(gaps, [1 - UPPER_TAIL, UPPER_TAIL]) : [null, null];
  return [gapOf(pair), low, high];
}

export const EXHIBITS: ExhibitPlan<StudyName>[] = [
  {
    id: 'figure-3',
    title: 'Figure 3: the phase transition',
    studies: ['phase-transition'],
    omits: [GIVEN_K, 'tabucol'],
    make({ 'phase-transition': runs }) {
      const cells = summarised(runs);
      return {
        caption: `${graphsInWords(cells)}. Intervals come from resampling the graphs. An arrow marks a mean that one or two graphs carry, so that the sample cannot bound it.`,
        notes: shortfalls(runs, SIZE),
        figures: successAndChecks(cells),
      };
    },
  },
  {
    id: 'table-1',
    title: 'Table 1: constraint checks on benchmark graphs',
    studies: TABLE_STUDIES,
    omits: [
      GIVEN_K,
      ...VARIANTS.flatMap((name) => [name, ...STEADY_STATES.map((victim) => steadyState(name, victim))]),
    ],
    instanceOf: withChi(),
    make: (runs, { own }) =>
      checksExhibit(
        publishedChecks('juhos-2004', own),
        TABLE_STUDIES.flatMap((name) => runs[name]),
        COLUMNS,
        "clq-dsatur minimises and counts as Trick's program does, and a run of pbmm ends only with its generation.",
      ),
  },
  {
    id: 'gap',
    title: 'The gap to SAW',
    studies: ['phase-transition'],
    omits: [GIVEN_K, TRICK, 'tabucol'],
    make({ 'phase-transition': runs }, { isChanged }) {
      const cells = summarised(runs);
      const rivals = [...new Set(cells.map(({ label }) => label))].filter((label) => label !== 'pbmm-dgs');
      const series = rivals.map((name) => {
        const pairs = paired(cells, name, 'pbmm-dgs');
        return { name, x: pairs.map(([cell]) => densityOf(cell)), points: pairs.map(gapPoint) };
      });
      const { x } = series[0];
      const printed = isChanged
        ? []
        : [printedTrace('saw, as the paper prints it', [x[0], x[x.length - 1]], PRINTED_GAPS, 0)];
      return {
        caption:
          'The mean checks of Figure 3, over those of pbmm-dgs. The paper prints this ratio at the two ends.',
        notes: shortfalls(runs, SIZE),
        figures: [
          curvesBeside(
            'Times the checks of pbmm-dgs, with 95% intervals',
            axis('Edge density p'),
            'Ratio',
            series,
            printed,
          ),
        ],
      };
    },
  },
  {
    id: 'spike',
    title: 'What the spike of CLQ-DSATUR is made of',
    studies: ['spike'],
    make({ spike }) {
      const cells = summarised(spike);
      return {
        caption:
          "Trick's program is not told k, and tightens its bound from above. The plain clq-dsatur is given k. The last curve minimises too, but with our own clique search and count. " +
          `There are ${cells[0].instances} graphs at each density. A few of them carry a mean, so the medians are beside it.`,
        figures: [checksFigure(cells), checksFigure(cells, { measure: 'medianChecks' })],
      };
    },
  },
  {
    id: 'saw-readings',
    title: 'What the gap to SAW is made of',
    studies: ['saw-readings', 'phase-transition'],
    omits: [GIVEN_K, TRICK, 'tabucol'],
    make: (runs) => ({
      caption:
        'Three of these curves are one search, with three ideas of a check: a cell of the adjacency matrix (the default), ' +
        'a coloured neighbour, or a cell of a merge table. The last has weights on edges, and is another search.',
      notes: shortfalls(runs['saw-readings'], SIZE).map(
        (note) => `${note} That is of the three other readings.`,
      ),
      figures: [checksFigure(summarised([...runs['phase-transition'], ...runs['saw-readings']]))],
    }),
  },
  {
    id: 'steady-state',
    title: 'Steady-state replacement',
    studies: ['steady-state', 'phase-transition'],
    omits: [GIVEN_K, TRICK, 'saw', 'tabucol'],
    make: (runs) => ({
      caption:
        'The default replaces a whole generation. The paper says steady-state, and not whom a child replaces. All have the same number of births.',
      notes: shortfalls(runs['steady-state'], SIZE).map(
        (note) => `${note} That is of the two steady-state readings.`,
      ),
      figures: [dipFigure(summarised([...runs['phase-transition'], ...runs['steady-state']]))],
    }),
  },
  {
    id: 'today',
    title: 'Beside TabuCol',
    studies: ['phase-transition'],
    omits: [GIVEN_K],
    make({ 'phase-transition': runs }) {
      const cells = summarised(runs);
      return {
        caption:
          'The same graphs, with failed runs counted in the cost. TabuCol is not in the paper. Seconds measure our implementations.',
        figures: [
          checksFigure(cells, { measure: 'expectedChecks' }),
          checksFigure(cells, { measure: 'expectedSeconds' }),
        ],
      };
    },
  },
];
