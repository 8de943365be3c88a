/** Success ratio and cost across the groups of a study, with their 95% intervals. */
import { InputError } from '../input/errors.js';
import { checked, choice, describeValues } from '../input/parameters.js';
import type { ParameterValues } from '../input/parameters.js';
import { groupBy } from '../stats/group-by.js';
import type { SummaryRow } from '../stats/summary.js';
import type { ErrorBars } from './attributes.js';
import { axis, escapeMarkup, figureOf, layoutOf, logAxis, seriesStyle } from './figure.js';
import type { Figure, Trace } from './figure.js';

export interface CurveOptions {
  /** By default the density or the degree, if every instance was generated with one, and otherwise the instance. */
  x?: 'density' | 'degree' | 'edges' | 'vertices' | 'instance';
  title?: string;
}

export interface CostOptions extends CurveOptions {
  /** `checks` and `seconds` are means of the successful runs. The `expected` and `median` ones count the failures too. */
  measure?: 'checks' | 'seconds' | 'expectedChecks' | 'expectedSeconds' | 'medianChecks' | 'medianSeconds';
}

interface Abscissa {
  title: string;
  of(row: SummaryRow): number | string | null;
  /** The generators' parameters that it stands for, which therefore do not split a solver into several curves. */
  absorbs: string[];
}

const DENSITIES = ['p', 'degree', 'm'];

const ABSCISSAE = {
  density: { title: 'Edge density p', of: densityOf, absorbs: DENSITIES },
  degree: { title: 'Mean degree', of: degreeOf, absorbs: DENSITIES },
  edges: { title: 'Mean number of edges', of: (row) => row.edges, absorbs: DENSITIES },
  vertices: { title: 'Number of vertices', of: (row) => row.vertices, absorbs: ['n'] },
  instance: { title: '', of: (row) => escapeMarkup(row.group), absorbs: [] },
} satisfies Record<string, Abscissa>;

/** A value, and the ends of its interval. */
export type Point = [number | null, number | null, number | null];

const MEASURES = {
  checks: {
    title: 'Mean checks of successful runs',
    of: (row) => [row.meanChecks, row.checksLow, row.checksHigh],
  },
  seconds: {
    title: 'Mean seconds of successful runs',
    of: (row) => [row.meanSeconds, row.secondsLow, row.secondsHigh],
  },
  expectedChecks: {
    title: 'Expected checks per success',
    of: (row) => [row.expectedChecks, row.expectedChecksLow, row.expectedChecksHigh],
  },
  expectedSeconds: {
    title: 'Expected seconds per success',
    of: (row) => [row.expectedSeconds, row.expectedSecondsLow, row.expectedSecondsHigh],
  },
  medianChecks: {
    title: 'Median checks to a success',
    of: (row) => [row.medianChecks ?? null, row.medianChecksLow ?? null, row.medianChecksHigh ?? null],
  },
  medianSeconds: {
    title: 'Median seconds to a success',
    of: (row) => [row.medianSeconds ?? null, row.medianSecondsLow ?? null, row.medianSecondsHigh ?? null],
  },
} satisfies Record<string, { title: string; of(row: SummaryRow): Point }>;

function densityOf({ graphParams, vertices, edges }: SummaryRow): number | null {
  if ('p' in graphParams) return Number(graphParams.p);
  return vertices === null || edges === null || vertices < 2
    ? null
    : (2 * edges) / (vertices * (vertices - 1));
}

function degreeOf({ graphParams, vertices, edges }: SummaryRow): number | null {
  if ('degree' in graphParams) return Number(graphParams.degree);
  return vertices && edges !== null ? (2 * edges) / vertices : null;
}

function usualAbscissa(rows: readonly SummaryRow[]): keyof typeof ABSCISSAE {
  const allHave = (name: string): boolean => rows.every((row) => name in row.graphParams);
  return allHave('p') ? 'density' : allHave('degree') ? 'degree' : allHave('m') ? 'edges' : 'instance';
}

function pick<Table extends object>(
  name: string,
  table: Table,
  given: string | undefined,
): Table[keyof Table] {
  return table[checked(name, choice(name, Object.keys(table)), given) as keyof Table];
}

/** The solver's label, and whatever else differs between the curves. */
function seriesNamer(rows: readonly SummaryRow[], abscissa: Abscissa): (row: SummaryRow) => string {
  const settingsOf = ({ graphParams, group, k }: SummaryRow): ParameterValues => {
    const own =
      abscissa === ABSCISSAE.instance
        ? {}
        : { ...(group.includes('(') && { model: group.split('(')[0] }), ...graphParams };
    return { ...own, k: k ?? 'none' };
  };
  const rowsAtOneX = groupBy(rows, (row) => `${row.label}\n${String(abscissa.of(row))}`);
  const isGenerated =
    abscissa !== ABSCISSAE.instance &&
    rows.every((row) => abscissa.absorbs.some((name) => name in row.graphParams));
  const differs = (name: string): boolean =>
    !abscissa.absorbs.includes(name) &&
    (isGenerated ? [rows] : rowsAtOneX).some(
      (peers) => new Set(peers.flatMap((row) => settingsOf(row)[name] ?? [])).size > 1,
    );
  const differing = new Set(
    [...new Set(rows.flatMap((row) => Object.keys(settingsOf(row))))].filter(differs),
  );
  return (row) => {
    const settings = Object.entries(settingsOf(row)).filter(([name]) => differing.has(name));
    return settings.length > 0 ? `${row.label}, ${describeValues(Object.fromEntries(settings))}` : row.label;
  };
}

/** With no colour of their own, they follow the line's. */
export function errorBars(points: Point[]): ErrorBars {
  const reach = (end: 1 | 2): (number | null)[] =>
    points.map((point) =>
      point[0] === null || point[end] === null ? null : Math.abs(point[end] - point[0]),
    );
  return { type: 'data', symmetric: false, arrayminus: reach(1), array: reach(2), thickness: 1, width: 3 };
}

/** One series, with error bars. A null leaves a gap in its line. */
export function intervalTrace(
  name: string,
  index: number,
  x: Trace['x'],
  points: Point[],
  joined = true,
): Trace {
  const { colour, symbol, dash } = seriesStyle(index);
  return {
    type: 'scatter',
    mode: joined ? 'lines+markers' : 'markers',
    name: escapeMarkup(name),
    legendgroup: escapeMarkup(name),
    offsetgroup: String(index),
    x,
    y: points.map(([value]) => value),
    customdata: points.map(([, low, high]) => [low, high]),
    hovertemplate: '%{x}: %{y:.3~g} (%{customdata[0]:.3~g} to %{customdata[1]:.3~g})',
    error_y: errorBars(points),
    line: { color: colour, dash, width: 1.75 },
    marker: { color: colour, symbol, size: 7 },
  };
}

/** How far above its value an arrow ends, on a log scale. */
const ARROW_FACTOR = 4;

const isUnbounded = ([value, low, high]: Point): boolean => value !== null && low !== null && high === null;

/** What an axis must hold of a point. */
export const extentOf = (point: Point): (number | null)[] =>
  isUnbounded(point) ? [...point, ARROW_FACTOR * Number(point[0])] : point;

/** For each series that needs it, a trace with an arrow up from each value that the sample cannot bound. */
export function arrowsOf(series: readonly Trace[]): Trace[] {
  return series.flatMap(({ x, y, customdata = [], line, legendgroup, offsetgroup }) => {
    const tips = customdata.map((ends, index) =>
      isUnbounded([y[index], ...ends] as Point) ? ARROW_FACTOR * Number(y[index]) : null,
    );
    if (tips.every((tip) => tip === null)) return [];
    const color = line?.color as string;
    return {
      ...{ type: 'scatter', mode: 'markers', meta: 'arrows', showlegend: false, hoverinfo: 'skip' },
      ...{ legendgroup, offsetgroup, x, y: tips },
      marker: { color, symbol: 'arrow-up', size: 8 },
      error_y: { ...errorBars(tips.map((tip, index) => [tip, y[index], tip] as Point)), width: 0, color },
    };
  });
}

/** Sets the series a little apart along x, so that none hides another's bars. Their data stay as they are. */
export const SIDE_BY_SIDE = { scattermode: 'group', scattergap: 0.6 };

/** With one x, Plotly sets the series a whole unit apart, and any other tick would give them values that they do not have. */
export function withLoneTick(xaxis: object, data: readonly Trace[]): object {
  const places = [...new Set(data.flatMap(({ x }) => x))];
  return places.length === 1 ? { ...xaxis, tickmode: 'array', tickvals: places, zeroline: false } : xaxis;
}

export function curves(
  rows: readonly SummaryRow[],
  options: CurveOptions & { title: string },
  yaxis: object,
  pointOf: (row: SummaryRow) => Point,
): Figure {
  if (rows.length === 0) throw new InputError('there are no runs to draw');
  const abscissa: Abscissa = pick('x', ABSCISSAE, options.x ?? usualAbscissa(rows));
  const isNumeric = abscissa !== ABSCISSAE.instance;
  const nameOf = seriesNamer(rows, abscissa);
  const series = groupBy(rows, nameOf);
  const lines = series.map((members, index) => {
    if (isNumeric) members.sort((first, second) => Number(abscissa.of(first)) - Number(abscissa.of(second)));
    return intervalTrace(
      nameOf(members[0]),
      index,
      members.map((row) => abscissa.of(row)),
      members.map(pointOf),
      isNumeric,
    );
  });
  const data = [...lines, ...arrowsOf(lines)];
  const names = series.map(([row]) => nameOf(row));
  if (isNumeric)
    return figureOf(
      data,
      layoutOf(options.title, names, {
        xaxis: withLoneTick(axis(abscissa.title), lines),
        yaxis,
        ...SIDE_BY_SIDE,
      }),
    );

  const labelHeight = Math.max(0, 5 * Math.max(...rows.map((row) => row.group.length)) - 20);
  const xaxis = axis('', { type: 'category', tickangle: -45, dtick: 1 });
  const grouped = { xaxis, yaxis, ...SIDE_BY_SIDE };
  return figureOf(data, layoutOf(options.title, names, grouped, labelHeight));
}

export function successFigure(rows: readonly SummaryRow[], options: CurveOptions = {}): Figure {
  const yaxis = axis('Success ratio', { range: [-0.04, 1.04] });
  const title = options.title ?? 'Success ratio, with 95% intervals';
  return curves(rows, { ...options, title }, yaxis, (row) => [
    row.successRatio,
    row.successLow,
    row.successHigh,
  ]);
}

/** On a log scale. A group in which no run succeeded is a gap, and an interval with no upper end is an arrow. */
export function checksFigure(rows: readonly SummaryRow[], options: CostOptions = {}): Figure {
  const measure = pick('measure', MEASURES, options.measure);
  const pointOf = (row: SummaryRow): Point => (measure.of(row)[0] ? measure.of(row) : [null, null, null]);
  const unit = /seconds/i.test(options.measure ?? '') ? 'Seconds' : 'Constraint checks';
  const title = options.title ?? `${measure.title}, with 95% intervals`;
  return curves(
    rows,
    { ...options, title },
    logAxis(
      unit,
      rows.map((row) => pointOf(row)[0]),
      rows.map(pointOf).flatMap(extentOf),
    ),
    pointOf,
  );
}
