/** What the two papers by Juhos have in common: a table of checks on benchmarks, and curves across density. */
import { geometricMean } from 'simple-statistics';
import { checksFigure, successFigure } from '../figures/curves.js';
import { axis } from '../figures/figure.js';
import type { Figure } from '../figures/figure.js';
import { formatSuccess } from '../figures/summary-table.js';
import { formatCell } from '../figures/table.js';
import type { Cell as TableCell } from '../figures/table.js';
import type { RunRecord } from '../study/record.js';
import { agrees, ratio, sharesAgree, typicalRatio } from './agreement.js';
import { labelled, redrawn, runsIn, summarised } from './cells.js';
import type { Cell } from './cells.js';
import { judge } from './claims.js';
import type { Claim } from './claims.js';
import { agreementFigure } from './figures.js';
import type { Comparison } from './figures.js';
import { otherLabels, shortfalls } from './paper.js';
import type { CheckCounts, Exhibit } from './paper.js';

/** For each column of the published table, the label of the runs that are scored against it. */
export type Columns = Record<string, string>;

/** Both papers make ten runs of an evolutionary algorithm on each graph. */
export const RUNS_IN_PAPERS = 10;

/** The success ratios, on an axis that starts just below the lowest bar. */
export function dipFigure(cells: Cell[]): Figure {
  const figure = successFigure(cells);
  const lowest = Math.min(0.8, ...cells.map(({ successLow }) => successLow ?? 0));
  const bottom = Math.floor(10 * lowest) / 10;
  const margin = 0.04 * (1 - bottom);
  figure.layout.yaxis = axis('Success ratio', { range: [bottom - margin, 1 + margin] });
  return figure;
}

export const successAndChecks = (cells: Cell[]): Figure[] => [dipFigure(cells), checksFigure(cells)];

/** `Equipartite graphs with 200 vertices, and 3 colours`, or what a change has made of them. */
export function graphsInWords([{ group, graphParams, vertices, k }]: Cell[]): string {
  const [model] = group.split('(');
  return `${model[0].toUpperCase()}${model.slice(1)} graphs with ${formatCell(graphParams.n ?? vertices)} vertices, and ${formatCell(k)} colours`;
}

function withRatio(checks: number | null, successRatio = 1): TableCell {
  return successRatio === 1 || checks === null
    ? checks && Math.round(checks)
    : `${formatCell(Math.round(checks))} (${formatCell(successRatio)})`;
}

export function checksExhibit(
  published: CheckCounts[],
  runs: RunRecord[],
  columns: Columns,
  readings: string,
): Omit<Exhibit, 'id' | 'title'> {
  const cells = summarised(runs);
  const cellOf = (label: string, graph: string): Cell | undefined =>
    labelled(cells, label).find(({ group }) => group === graph);
  const ours = (label: string, graph: string): TableCell => {
    const cell = cellOf(label, graph);
    return cell ? withRatio(cell.meanChecks, cell.successRatio) : 'skipped';
  };
  const pairs = Object.entries(columns);
  const added = otherLabels(runs, Object.values(columns));
  const comparisons = pairs.map(([column, label]): [string, Comparison[]] => [
    column,
    published.map(({ graph, checks }) => ({
      graph,
      theirs: checks[column],
      ours: [cellOf(label, graph)?.meanChecks ?? null, null, null],
    })),
  ]);
  return {
    caption: `Mean checks of the runs that reached χ. A success ratio below 1 is in brackets, and a dash means that no run succeeded. ${readings}`,
    notes: shortfalls(runs, { runs: RUNS_IN_PAPERS }),
    figures: agreementFigure('Checks', 'cost', Object.fromEntries(comparisons)),
    table: {
      columns: [
        'Graph',
        'χ',
        ...pairs.flatMap(([column]) => [`${column}: paper`, `${column}: ours`]),
        ...added,
      ],
      rows: published.map(({ graph, chi, checks, successRatios }) => [
        ...[graph, chi],
        ...pairs.flatMap(([column, label]) => [
          column in checks ? withRatio(checks[column], successRatios?.[column]) : '',
          ours(label, graph),
        ]),
        ...added.map((label) => ours(label, graph)),
      ]),
    },
  };
}

/** Compares the runs under `label` with the published `column`. */
export function countsClaim(published: CheckCounts[], cells: Cell[], column: string, label = column): Claim {
  const entries = labelled(cells, label).flatMap((cell) => {
    const theirs = published.find(({ graph }) => graph === cell.group)?.checks[column];
    return theirs ? [{ cell, theirs }] : [];
  });
  return {
    statement: `Table 1: the checks of ${column}`,
    published: `geometric mean ${formatCell(geometricMean(published.flatMap(({ checks }) => checks[column] ?? [])))}`,
    measured: `${typicalRatio(entries.map(({ cell, theirs }) => ratio(cell.meanChecks, theirs)))} times the paper's`,
    test: 'each graph that the paper solved: the means agree',
    ...judge(entries, ({ cell, theirs }, draw) => agrees(ratio(redrawn(cell, draw).meanChecks, theirs))),
    runs: runsIn(entries.map(({ cell }) => cell)),
  };
}

export function successClaim(published: CheckCounts[], cells: Cell[], columns: Columns): Claim {
  const printed = published.flatMap(({ graph, checks, successRatios }) =>
    Object.entries(columns).map(([column, label]) => ({
      theirs: successRatios?.[column] ?? (checks[column] === null ? 0 : 1),
      cell: labelled(cells, label).find(({ group }) => group === graph),
    })),
  );
  const entries = printed.flatMap(({ theirs, cell }) => (cell ? [{ theirs, cell }] : []));
  return {
    statement: 'Table 1: nearly every run reaches χ',
    published: `always, in ${printed.filter(({ theirs }) => theirs === 1).length} of ${printed.length} cells`,
    measured: `always, in ${entries.filter(({ cell }) => cell.successRatio === 1).length} of ${entries.length} cells`,
    test: 'each graph and solver: the success ratios agree',
    ...judge(entries, ({ cell, theirs }, draw) =>
      cell.runs === 1
        ? cell.successRatio === theirs
        : sharesAgree(redrawn(cell, draw), { successRatio: theirs, runs: RUNS_IN_PAPERS }),
    ),
    runs: runsIn(entries.map(({ cell }) => cell)),
  };
}

export function densityOf({ graphParams }: Pick<RunRecord, 'graphParams'>): number {
  return 'p' in graphParams
    ? Number(graphParams.p)
    : Number(graphParams.degree) / (Number(graphParams.n) - 1);
}

export function dipClaim(figure: string, cells: Cell[], labels: string[]): Claim {
  const curves = labels.map((label) => labelled(cells, label)).filter((curve) => curve.length > 0);
  const troughOf = (curve: Cell[]): Cell =>
    curve.reduce((lowest, cell) => (cell.successRatio < lowest.successRatio ? cell : lowest));
  return {
    statement: `${figure}: the evolutionary algorithms' success ratio dips in the phase transition`,
    published: 'a sharp dip',
    measured: curves
      .map(troughOf)
      .map((cell) => `${cell.label} falls to ${formatSuccess(cell)} at p = ${densityOf(cell)}`)
      .join('; '),
    test: "each solver: the lowest point's interval is below the success ratio at both ends",
    ...judge(curves, (given, draw) => {
      const curve = given.map((cell) => redrawn(cell, draw));
      return [curve[0], curve[curve.length - 1]].every(
        (end) => (troughOf(curve).successHigh ?? 1) < end.successRatio,
      );
    }),
    runs: runsIn(curves.flat()),
  };
}

export function alwaysSolvesClaim(figure: string, solver: string, cells: Cell[], labels: string[]): Claim {
  const runs = cells.filter(({ label }) => labels.includes(label)).flatMap(({ own }) => own);
  return {
    statement: `${figure}: ${solver} always finds a colouring`,
    published: 'success ratio 1',
    measured: `${formatCell(runs.filter((run) => run.success).length)} successes`,
    test: 'every run succeeds',
    isUniversal: true,
    cases: runs.map((run) => run.success),
    runs: runs.length,
  };
}
