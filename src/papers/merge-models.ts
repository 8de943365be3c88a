/** What the two papers by Juhos have in common: a table of checks on benchmarks, and curves across density. */
import { geometricMean } from 'simple-statistics';
import { checksFigure, successFigure } from '../figures/curves.js';
import { formatSuccess } from '../figures/summary-table.js';
import { formatCell } from '../figures/table.js';
import type { Table } from '../figures/table.js';
import type { SummaryRow } from '../stats/summary.js';
import { agrees, labelled, ratio, runsIn, typicalRatio } from './claims.js';
import type { Claim } from './claims.js';
import type { CheckCounts, Exhibit } from './paper.js';

export function curvesExhibit(id: string, title: string, caption: string, rows: SummaryRow[]): Exhibit[] {
  return rows.length === 0
    ? []
    : [{ id, title, caption, figures: [successFigure(rows), checksFigure(rows)] }];
}

function withRatio(checks: number | null, successRatio = 1): string {
  return successRatio === 1 || checks === null
    ? formatCell(checks)
    : `${formatCell(checks)} (${formatCell(successRatio)})`;
}

export function checksExhibit(published: CheckCounts[], rows: SummaryRow[]): Exhibit {
  const labels = Object.keys(published[0].checks);
  const table: Table = {
    columns: ['Graph', 'χ', ...labels.flatMap((label) => [`${label}: paper`, 'ours'])],
    rows: published.map(({ graph, chi, checks, successRatios }) => [
      graph,
      chi,
      ...labels.flatMap((label) => {
        const row = labelled(rows, label).find(({ group }) => group === graph);
        return [
          withRatio(checks[label], successRatios?.[label]),
          row ? withRatio(row.meanChecks, row.successRatio) : 'skipped',
        ];
      }),
    ]),
  };
  const caption =
    'Mean checks of the runs that reached χ. A success ratio below 1 is in brackets, and a dash means that no run succeeded.';
  return { id: 'table-1', title: 'Table 1: constraint checks on benchmark graphs', caption, table };
}

/** Compares the runs under `label` with the published `column`. */
export function countsClaim(
  published: CheckCounts[],
  rows: SummaryRow[],
  column: string,
  label = column,
): Claim {
  const ratios = labelled(rows, label).flatMap((row) => {
    const theirs = published.find(({ graph }) => graph === row.group)?.checks[column];
    return theirs ? [ratio(row.meanChecks, theirs)] : [];
  });
  return {
    statement: `Table 1: the checks of ${label}`,
    published: `geometric mean ${formatCell(geometricMean(published.flatMap(({ checks }) => checks[column] ?? [])))}`,
    measured: `${typicalRatio(ratios)} times the paper's`,
    test: 'each graph that the paper solved: the means agree',
    cases: ratios.map(agrees),
    runs: runsIn(labelled(rows, label)),
  };
}

export function successClaim(published: CheckCounts[], rows: SummaryRow[]): Claim {
  const cells = published.flatMap(({ graph, checks, successRatios }) =>
    rows
      .filter(({ group, label }) => group === graph && label in checks)
      .map((row) => ({ row, theirs: successRatios?.[row.label] ?? 1 })),
  );
  const theirCells = published.flatMap(({ checks, successRatios }) =>
    Object.keys(checks).map((label) => successRatios?.[label] ?? 1),
  );
  return {
    statement: 'Table 1: nearly every run reaches χ',
    published: `always, in ${theirCells.filter((each) => each === 1).length} of ${theirCells.length} cells`,
    measured: `always, in ${cells.filter(({ row }) => row.successRatio === 1).length} of ${cells.length} cells`,
    test: 'each graph and solver: the published success ratio is within our interval',
    cases: cells.map(
      ({ row, theirs }) => theirs >= (row.successLow ?? 0) && theirs <= (row.successHigh ?? 1),
    ),
    runs: runsIn(cells.map(({ row }) => row)),
  };
}

export function densityOf(row: SummaryRow): number {
  return Number(row.graphParams.p);
}

export function dipClaim(figure: string, rows: SummaryRow[], labels: string[]): Claim {
  const curves = labels.map((label) => labelled(rows, label)).filter((curve) => curve.length > 0);
  const troughs = curves.map((curve) =>
    curve.reduce((lowest, row) => (row.successRatio < lowest.successRatio ? row : lowest)),
  );
  return {
    statement: `${figure}: the evolutionary algorithms' success ratio dips in the phase transition`,
    published: 'a sharp dip',
    measured: troughs
      .map((row) => `${row.label} falls to ${formatSuccess(row)} at p = ${densityOf(row)}`)
      .join('; '),
    test: "each solver: the lowest point's interval is below the success ratio at both ends",
    cases: curves.map((curve, index) =>
      [curve[0], curve[curve.length - 1]].every(
        (end) => (troughs[index].successHigh ?? 1) < end.successRatio,
      ),
    ),
    runs: runsIn(curves.flat()),
  };
}

export function alwaysSolvesClaim(figure: string, rows: SummaryRow[], labels: string[]): Claim {
  const own = rows.filter(({ label }) => labels.includes(label));
  return {
    statement: `${figure}: every graph is coloured by ${labels.join(' and ')}`,
    published: 'success ratio 1',
    measured: `${own.reduce((sum, row) => sum + row.successes, 0)} successes`,
    test: 'each density: every run succeeds',
    cases: own.map((row) => row.successRatio === 1),
    runs: runsIn(own),
  };
}
