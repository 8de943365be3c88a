import { checksFigure } from '../../figures/curves.js';
import { formatInterval } from '../../figures/summary-table.js';
import { formatCell } from '../../figures/table.js';
import { BINARY_MERGE_PAPER } from '../../solvers/citations.js';
import { summarise } from '../../stats/summary.js';
import type { SummaryRow } from '../../stats/summary.js';
import { agrees, cheaperClaim, labelled, paired, ratio, runsIn, typicalRatio } from '../claims.js';
import type { Claim } from '../claims.js';
import { alwaysSolvesClaim, checksExhibit, countsClaim } from '../merge-models.js';
import { curvesExhibit, densityOf, dipClaim, successClaim } from '../merge-models.js';
import { publishedChecks } from '../paper.js';
import type { Exhibit, Paper, Runs } from '../paper.js';
import { studies, wholeGenerations } from './studies.js';
import type { StudyName } from './studies.js';

const ID = 'juhos-2004';

const benchmarksOf = (runs: Runs<StudyName>): SummaryRow[] =>
  summarise([...runs.benchmarks, ...runs.queen6, ...runs.queens]);

function exhibits(runs: Runs<StudyName>): Exhibit[] {
  const curves = summarise(runs['phase-transition']);
  const readings = summarise(runs['saw-readings']);
  const inPaper = curves.filter(({ label }) => label !== 'tabucol');
  const readingsExhibit = (): Exhibit => ({
    id: 'saw-readings',
    title: 'What the gap to SAW is made of',
    caption:
      'Three of these curves are one search, with three ideas of a check: a cell of the adjacency matrix (the default), ' +
      'a coloured neighbour, or a cell of a merge table. The last has weights on edges, and is another search.',
    figures: [checksFigure([...inPaper.filter(({ label }) => label !== 'clq-dsatur'), ...readings])],
  });
  return [
    ...curvesExhibit(
      'figure-3',
      'Figure 3: the phase transition',
      'Equipartite 3-colourable graphs with 200 vertices. Intervals come from resampling the graphs.',
      inPaper,
    ),
    checksExhibit(publishedChecks(ID), benchmarksOf(runs)),
    ...(readings.length > 0 ? [readingsExhibit()] : []),
    {
      id: 'today',
      title: 'Beside TabuCol',
      caption:
        'The same graphs, with failed runs counted in the cost. TabuCol is not in the paper. Seconds measure our implementations.',
      figures: [
        checksFigure(curves, { measure: 'expectedChecks' }),
        checksFigure(curves, { measure: 'expectedSeconds' }),
      ],
    },
  ];
}

function rankingClaim(curves: SummaryRow[]): Claim {
  const [lower, upper] = [paired(curves, 'clq-dsatur', 'pbmm-dgs'), paired(curves, 'pbmm-dgs', 'saw')];
  const gap = (pairs: typeof lower): string =>
    typicalRatio(pairs.map(([first, second]) => ratio(second.meanChecks, first.meanChecks)));
  const isClearlyBelow = ([first, second]: SummaryRow[]): boolean =>
    (first.checksHigh ?? Infinity) < (second.checksLow ?? 0);
  return {
    statement: 'Figure 3: by checks, clq-dsatur beats pbmm-dgs, which beats saw',
    published: 'a clear ranking',
    measured: `pbmm-dgs needs ${gap(lower)} times the checks of clq-dsatur, and saw ${gap(upper)} times those of pbmm-dgs`,
    test: 'each density and each step of the ranking: the intervals do not overlap',
    cases: [...lower, ...upper].map(isClearlyBelow),
    runs: runsIn([...new Set([...lower, ...upper].flat())]),
  };
}

function gapClaim(curves: SummaryRow[], readings: SummaryRow[]): Claim {
  const gapsOf = (label: string): (number | null)[] =>
    paired([...curves, ...readings], label, 'pbmm-dgs').map(([saw, pbmm]) =>
      ratio(saw.meanChecks, pbmm.meanChecks),
    );
  const ends = (gaps: (number | null)[]): (number | null)[] => [gaps[0], gaps[gaps.length - 1]];
  const inWords = (gaps: (number | null)[]): string =>
    `${ends(gaps).map(formatCell).join(' to ')}, over all densities ${typicalRatio(gaps)}`;
  const gaps = gapsOf('saw');
  return {
    statement: 'Figure 3: saw needs many times the checks of pbmm-dgs, and fewer times as density rises',
    published: 'from 34 to 7',
    measured: `from ${inWords(gaps)}`,
    test: 'the lowest and the highest density: the ratios agree',
    cases: ends(gaps).map((gap, index) => agrees(ratio(gap, [34, 7][index]))),
    runs: runsIn(paired(curves, 'saw', 'pbmm-dgs').flat()),
    readings: [...new Set(readings.map(({ label }) => label))]
      .map((label) => `${label} gives ${inWords(gapsOf(label))}`)
      .join('; '),
  };
}

function spikeClaim(curves: SummaryRow[]): Claim {
  const curve = labelled(curves, 'clq-dsatur');
  const [before, last] = curve.slice(-2);
  const peak = curve.reduce((highest, row) =>
    (row.meanChecks ?? 0) > (highest.meanChecks ?? 0) ? row : highest,
  );
  const inWords = (row: SummaryRow): string =>
    `${formatInterval(row.meanChecks, row.checksLow, row.checksHigh)} at ${formatCell(row.edges)} edges (p = ${densityOf(row)})`;
  return {
    statement: 'Figure 3: the checks of clq-dsatur rise suddenly at the highest density',
    published: 'a rise at 814 edges',
    measured: `${inWords(last)}; its peak is ${inWords(peak)}`,
    test: 'the mean there is above the interval at the density before',
    cases: [(last.meanChecks ?? 0) > (before.checksHigh ?? Infinity)],
    runs: runsIn(curve),
  };
}

function claims(runs: Runs<StudyName>): Claim[] {
  const curves = summarise(runs['phase-transition']);
  const benchmarks = benchmarksOf(runs);
  const table = publishedChecks(ID);
  const large = benchmarks.filter(({ vertices }) => (vertices ?? 0) > 400);
  const hard = benchmarks.filter(({ group }) => /^(miles|queen)/.test(group));
  return [
    dipClaim('Figure 3', curves, ['pbmm-dgs', 'saw']),
    alwaysSolvesClaim('Figure 3', curves, ['clq-dsatur']),
    rankingClaim(curves),
    gapClaim(curves, summarise(runs['saw-readings'])),
    spikeClaim(curves),
    countsClaim(table, benchmarks, 'clq-dsatur'),
    countsClaim(table, benchmarks, 'saw'),
    ...['pbmm-swap', 'pbmm-dgs'].flatMap((name) => [
      {
        ...countsClaim(table, benchmarks, name),
        readings: 'the next row, where a run ends only with its generation',
      },
      countsClaim(table, benchmarks, name, wholeGenerations(name)),
    ]),
    successClaim(table, benchmarks),
    cheaperClaim(
      'Table 1: on large graphs pbmm-dgs beats saw and clq-dsatur',
      'much faster',
      'each graph of over 400 vertices, and each rival',
      [...paired(large, 'pbmm-dgs', 'saw'), ...paired(large, 'pbmm-dgs', 'clq-dsatur')],
    ),
    cheaperClaim(
      'Table 1: guided swap beats plain swap on the miles and queen graphs',
      '2.3 to 9.4 times',
      'each of those graphs',
      paired(hard, 'pbmm-dgs', 'pbmm-swap'),
    ),
  ];
}

export const juhos2004: Paper<StudyName> = {
  id: ID,
  citation: BINARY_MERGE_PAPER,
  studies,
  exhibits,
  claims,
};
