/** Figures that put what a paper printed beside what we measured. */
import { extent } from 'simple-statistics';
import { arrowsOf, extentOf, intervalTrace, SIDE_BY_SIDE, withLoneTick } from '../figures/curves.js';
import type { Point } from '../figures/curves.js';
import { axis, escapeMarkup, figureOf, layoutOf, logAxis, seriesStyle } from '../figures/figure.js';
import type { Figure, Trace } from '../figures/figure.js';
import type { Estimate } from '../stats/estimate.js';
import { AGREEMENT, SIZE_TOLERANCE } from './agreement.js';

export const pointOf = (estimate: Estimate | null): Point =>
  estimate ? [estimate.value, estimate.low, estimate.high] : [null, null, null];

export interface Series {
  name: string;
  x: number[];
  points: Point[];
}

/** A paper's own values: hollow marks in the colour of our series `index`, or a black line if there is none. */
export function printedTrace(name: string, x: number[], y: (number | null)[], index?: number): Trace {
  const common = { type: 'scatter', name: escapeMarkup(name), x, y };
  if (index === undefined)
    return { ...common, mode: 'lines', line: { color: '#222', width: 1, dash: 'dash' } };
  const { colour, symbol } = seriesStyle(index);
  return {
    ...common,
    mode: 'markers',
    marker: { color: colour, symbol: `${symbol}-open`, size: 13, line: { width: 1.5 } },
  };
}

/** The paper's marks are larger than ours. */
const HOLLOW_MARGIN = 0.04;

/** Our curves on a log scale, and the paper's values among them. */
export function curvesBeside(
  title: string,
  xaxis: object,
  yTitle: string,
  series: Series[],
  printed: Trace[] = [],
): Figure {
  const ours = series.map(({ name, x, points }, index) => intervalTrace(name, index, x, points));
  const data = [...ours, ...printed];
  const yaxis = logAxis(
    yTitle,
    data.flatMap(({ y }) => y as (number | null)[]),
    series.flatMap(({ points }) => points.flatMap(extentOf)),
    printed.length > 0 ? HOLLOW_MARGIN : undefined,
  );
  return figureOf(
    [...data, ...arrowsOf(ours)],
    layoutOf(
      title,
      data.map(({ name = '' }) => name),
      { xaxis: withLoneTick(xaxis, data), yaxis, ...(printed.length === 0 && SIDE_BY_SIDE) },
    ),
  );
}

export interface Comparison {
  graph: string;
  theirs: number | null | undefined;
  ours: Point;
}

const BANDS = {
  cost: [1 / AGREEMENT, AGREEMENT],
  size: [1 - SIZE_TOLERANCE, 1 + SIZE_TOLERANCE],
  share: [1, 1],
};

/** A mark for each cell of a table: ours against the paper's. The diagonal is equality, and the band is agreement. */
export function agreementFigure(
  quantity: string,
  kind: keyof typeof BANDS,
  series: Record<string, Comparison[]>,
): Figure[] {
  const isLog = kind !== 'share';
  const isDrawn = (value: number | null | undefined): boolean =>
    typeof value === 'number' && (value > 0 || !isLog);
  const data = Object.entries(series).flatMap(([name, all], index): Trace[] => {
    const cells = all.filter(({ theirs, ours }) => isDrawn(theirs) && isDrawn(ours[0]));
    if (cells.length === 0) return [];
    const trace = intervalTrace(
      name,
      index,
      cells.map(({ theirs }) => theirs ?? null),
      cells.map(({ ours }) => ours),
      false,
    );
    return [
      {
        ...trace,
        text: cells.map(({ graph }) => escapeMarkup(graph)),
        hovertemplate: '%{text}: %{y:.3~g}, against %{x:.3~g}',
      },
    ];
  });
  if (data.length === 0) return [];
  const values = data.flatMap(({ x, y }) => [...x, ...y] as number[]);
  const [least, most] = isLog ? extent(values) : [0, 1];
  const ends = isLog ? [least / 2, most * 2] : [0, 1];
  const axisOf = (title: string): object =>
    isLog ? logAxis(title, values) : axis(title, { range: [-0.04, 1.04], dtick: 0.2 });
  const guide = (factor: number, style: object): Trace => ({
    ...{
      type: 'scatter',
      mode: 'lines',
      meta: 'guide',
      showlegend: false,
      hoverinfo: 'skip',
      x: ends,
      y: ends.map((end) => factor * end),
    },
    ...{ line: { width: 0 }, ...style },
  });
  const guides = [
    guide(BANDS[kind][0], {}),
    guide(BANDS[kind][1], { fill: 'tonexty', fillcolor: 'rgba(0,0,0,0.08)' }),
    guide(1, { line: { color: '#777', width: 1 } }),
  ];
  const axes = { xaxis: axisOf(`${quantity}: the paper's`), yaxis: axisOf(`${quantity}: ours`) };
  const title = isLog ? "Ours against the paper's; those in the band agree" : "Ours against the paper's";
  return [
    figureOf(
      [...guides, ...data],
      layoutOf(
        title,
        data.map(({ name = '' }) => name),
        axes,
      ),
    ),
  ];
}
