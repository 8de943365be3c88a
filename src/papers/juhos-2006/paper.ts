import { sum } from 'simple-statistics';
import { formatCell } from '../../figures/table.js';
import { INTEGER_MERGE_PAPER } from '../../solvers/citations.js';
import { groupBy } from '../../stats/group-by.js';
import { summarise } from '../../stats/summary.js';
import type { SummaryRow } from '../../stats/summary.js';
import type { RunRecord } from '../../study/record.js';
import { cheaperClaim, labelled, paired, ratio, runsIn, typicalRatio } from '../claims.js';
import type { Claim } from '../claims.js';
import { alwaysSolvesClaim, checksExhibit, countsClaim, curvesExhibit } from '../merge-models.js';
import { densityOf, dipClaim, successClaim } from '../merge-models.js';
import { publishedChecks } from '../paper.js';
import type { Exhibit, Paper, Runs } from '../paper.js';
import { LABELS, studies } from './studies.js';
import type { StudyName } from './studies.js';

const ID = 'juhos-2006';

/** The paper's own curves start here: below it, the reductions leave next to nothing. */
const LOWEST_DRAWN_DENSITY = 0.025;

const curvesOf = (runs: Runs<StudyName>): SummaryRow[] =>
  summarise(runs['phase-transition']).filter((row) => densityOf(row) >= LOWEST_DRAWN_DENSITY);

function modelPairs(rows: SummaryRow[]): [SummaryRow, SummaryRow][] {
  return [
    ...paired(rows, LABELS.imm, LABELS.pure),
    ...paired(rows, LABELS.immPlain, LABELS.purePlain),
    ...paired(rows, LABELS.dsaturImm, LABELS.dsaturPure),
  ];
}

function uncountedWork(runs: RunRecord[]): Exhibit {
  const graphs = groupBy(
    runs.filter(({ label, error }) => label === LABELS.imm && !error),
    ({ group }) => group,
  );
  const rows = graphs.map((own) => {
    const checks = sum(own.map((run) => run.checks)) / own.length;
    const dotProducts = sum(own.map((run) => run.details.dotProducts)) / own.length;
    return [own[0].group, checks, dotProducts, dotProducts / checks];
  });
  return {
    id: 'dot-products',
    title: 'The work that the checks leave out',
    caption:
      "Means over all runs of imm-ea. Each dot product reads one cell for each of a vertex's neighbours, and none is counted as a check.",
    table: { columns: ['Graph', 'Checks', 'Dot products', 'Dot products a check'], rows },
  };
}

function exhibits(runs: Runs<StudyName>): Exhibit[] {
  const caption =
    "Equipartite 3-colourable graphs with 200 vertices, after Cheeseman's reductions. " +
    'Below p = 0.025, and from about 0.06, they leave nothing to search, which takes no checks. ' +
    'pure-ea is imm-ea counted on the adjacency matrix.';
  return [
    ...curvesExhibit('figure-6', 'Figure 6: the phase transition', caption, curvesOf(runs)),
    ...curvesExhibit(
      'unreduced',
      'Figure 6, continued: the denser graphs',
      "The same graphs without the reductions. The paper's own reductions do not remove them.",
      summarise(runs.unreduced),
    ),
    checksExhibit(publishedChecks(ID), summarise(runs.benchmarks)),
    uncountedWork(runs.benchmarks),
  ];
}

function reductionClaim(runs: RunRecord[]): Claim {
  const sparse = runs.filter(
    (run) => run.label === LABELS.dsaturImm && Number(run.graphParams.p) < LOWEST_DRAWN_DENSITY,
  );
  return {
    statement: 'The reductions remove the graphs of density 0.010 to 0.020',
    published: 'nothing is left',
    measured: `at most ${Math.max(...sparse.map((run) => run.vertices ?? 0))} vertices are left`,
    test: 'each graph: no vertex is left',
    cases: sparse.map((run) => run.vertices === 0),
    runs: sparse.length,
  };
}

function savingClaim(curves: SummaryRow[]): Claim {
  const pairs = modelPairs(curves).filter(([imm, pure]) => imm.meanChecks && pure.meanChecks);
  const savings = pairs.map(([imm, pure]) => ratio(pure.meanChecks, imm.meanChecks) as number);
  return {
    statement: 'Figure 6: the merge model saves checks',
    published: '6 to 48 times',
    measured: `${formatCell(Math.min(...savings))} to ${formatCell(Math.max(...savings))} times, typically ${typicalRatio(savings)}`,
    test: 'each density and algorithm with successes on both models: the saving is within the published range',
    cases: savings.map((saving) => saving >= 6 && saving <= 48),
    runs: runsIn(pairs.flat()),
    readings: `averaged over the densities, ${groupBy(pairs, ([imm]) => imm.label)
      .map(
        (own) =>
          `${own[0][0].label} saves ${typicalRatio(own.map(([imm, pure]) => ratio(pure.meanChecks, imm.meanChecks)))}`,
      )
      .join('; ')}`,
  };
}

function claims(runs: Runs<StudyName>): Claim[] {
  const curves = curvesOf(runs);
  const benchmarks = summarise(runs.benchmarks);
  const table = publishedChecks(ID);
  const hardGraphs = table
    .filter(({ checks }) => (checks[LABELS.immPlain] ?? Infinity) > 1e4)
    .map(({ graph }) => graph);
  const hard = benchmarks.filter(({ group }) => hardGraphs.includes(group));
  const critical = curves.filter((row) =>
    labelled(curves, LABELS.immPlain).some(
      ({ group, successRatio }) => group === row.group && successRatio < 1,
    ),
  );
  const inDip = 'each density at which imm-ea without heuristics sometimes fails';
  return [
    ...Object.values(LABELS).map((label) => countsClaim(table, benchmarks, label)),
    successClaim(table, benchmarks),
    cheaperClaim(
      'Table 1: every algorithm gains from the merge model',
      'significantly',
      'each graph and algorithm',
      modelPairs(benchmarks),
    ),
    cheaperClaim(
      'Table 1: imm-ea beats dsatur-imm',
      'on every graph',
      'each graph',
      paired(benchmarks, LABELS.imm, LABELS.dsaturImm),
    ),
    cheaperClaim(
      'Table 1: the heuristics help on the harder graphs',
      'in every such row',
      'each graph that took the paper over 10,000 checks without them',
      paired(hard, LABELS.imm, LABELS.immPlain),
    ),
    reductionClaim(runs['phase-transition']),
    dipClaim('Figure 6', curves, [LABELS.imm, LABELS.immPlain]),
    alwaysSolvesClaim('Figure 6', curves, [LABELS.dsaturImm, LABELS.dsaturPure]),
    savingClaim(curves),
    cheaperClaim(
      'Figure 6: the heuristics help',
      'clearly',
      inDip,
      paired(critical, LABELS.imm, LABELS.immPlain),
    ),
    {
      ...cheaperClaim(
        'Figure 6: imm-ea beats dsatur-pure in the critical region',
        '50% better on average',
        inDip,
        paired(critical, LABELS.imm, LABELS.dsaturPure),
      ),
      readings: `counting only its successful runs, as the paper does, gives ${typicalRatio(
        paired(critical, LABELS.imm, LABELS.dsaturPure).map(([ea, dsatur]) =>
          ratio(dsatur.meanChecks, ea.meanChecks),
        ),
      )}`,
    },
  ];
}

export const juhos2006: Paper<StudyName> = {
  id: ID,
  citation: INTEGER_MERGE_PAPER,
  studies,
  exhibits,
  claims,
};
