import { extent, max, quantile } from 'simple-statistics';
import { InputError } from '../input/errors.js';
import { checked, choice } from '../input/parameters.js';
import type { TracePoint } from '../solvers/solve.js';
import { groupBy } from '../stats/group-by.js';
import { withLoneTick } from './curves.js';
import { axis, BAND, escapeMarkup, figureOf, layoutOf, logAxis, seriesStyle } from './figure.js';
import type { Figure, Trace } from './figure.js';

type Clock = 'iterations' | 'checks' | 'seconds';
type Quality = 'colours' | 'faults';

/** A result of `solve`, or a run of a study. */
export interface Traced extends Record<Clock, number> {
  solver: string;
  label?: string;
  trace?: TracePoint[] | null;
}

export interface ConvergenceOptions {
  x?: Clock;
  /** By default the faults, if the runs worked at one number of colours, and otherwise the colours. */
  y?: Quality;
  title?: string;
}

const SAMPLES = 80;
const X_TITLES = { iterations: 'Iterations + 1', checks: 'Constraint checks', seconds: 'Seconds' };
const Y_TITLES = { colours: 'Fewest colours so far', faults: 'Fewest faults so far' };

/** The best that a run had reached by a moment, or undefined if it had nothing yet. A finished run keeps its last value. */
export function standingAt(
  { trace }: Traced,
  clock: Clock,
  moment: number,
  quality: Quality,
): number | undefined {
  // A search that descends tries colourings that are not yet proper. Those are no achievement in colours.
  return trace?.findLast((point) => point[clock] <= moment && (quality === 'faults' || point.faults === 0))?.[
    quality
  ];
}

/** For each solver, the median of its runs' best so far, in a band from the lower quartile to the upper. */
export function convergenceFigure(runs: readonly Traced[], options: ConvergenceOptions = {}): Figure {
  const traced = runs.filter((run) => run.trace?.length);
  if (traced.length === 0)
    throw new InputError('no run has a trace: run an iterative solver with trace: true');
  const points = traced.flatMap((run) => run.trace ?? []);
  const isFixedK =
    points.some((point) => point.faults > 0) && points.every((point) => point.colours === points[0].colours);
  const clock = checked('x', choice('x', ['iterations', 'checks', 'seconds']), options.x);
  const quality = checked(
    'y',
    choice('y', ['colours', 'faults']),
    options.y ?? (isFixedK ? 'faults' : 'colours'),
  );
  // Iterations count from zero, which a log scale cannot show.
  const shift = clock === 'iterations' ? 1 : 0;

  const nameOf = (run: Traced): string => run.label ?? run.solver;
  const series = groupBy(traced, nameOf);
  const data = series.flatMap((members, index): Trace[] => {
    const start = Math.max(1e-6, max(members.map(({ trace }) => (trace?.[0][clock] ?? 0) + shift)));
    const end = Math.max(start, max(members.map((run) => run[clock] + shift)));
    const x = Array.from({ length: SAMPLES + 1 }, (_, step) => start * (end / start) ** (step / SAMPLES));
    const quartiles = x.map((moment) => {
      const values = members.flatMap(
        (run) => standingAt(run, clock, moment * (1 + 1e-9) - shift, quality) ?? [],
      );
      return values.length < members.length ? [null, null, null] : quantile(values, [0.25, 0.5, 0.75]);
    });
    const { colour, dash } = seriesStyle(index);
    const name = escapeMarkup(nameOf(members[0]));
    const line = (column: number, style: object): Trace => ({
      type: 'scatter',
      mode: 'lines',
      legendgroup: name,
      x,
      y: quartiles.map((row) => row[column]),
      ...style,
    });
    const edge = { ...BAND, opacity: 1, line: { width: 0, shape: 'hv' } };
    return [
      line(0, edge),
      line(2, { ...edge, fill: 'tonexty', fillcolor: `${colour}30` }),
      line(1, {
        name,
        // Runs that end where they start make no line.
        ...(start === end && { mode: 'lines+markers', marker: { color: colour, size: 7 } }),
        customdata: quartiles.map(([low, , high]) => [low, high]),
        line: { color: colour, dash, width: 2, shape: 'hv' },
      }),
    ];
  });

  const [least, most] = extent(data.flatMap(({ y }) => y.filter((value) => typeof value === 'number')));
  const axes = {
    xaxis: withLoneTick(
      logAxis(
        X_TITLES[clock],
        data.flatMap(({ x }) => x as number[]),
      ),
      data,
    ),
    // Plotly would put halves on a short axis.
    yaxis: axis(Y_TITLES[quality], most - least < 10 ? { dtick: 1 } : {}),
  };
  const names = series.map(([run]) => nameOf(run));
  return figureOf(data, layoutOf(options.title ?? 'Convergence: median and quartiles', names, axes));
}
