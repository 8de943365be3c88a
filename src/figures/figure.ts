/** What all figures share. A figure is plain data in plotly's form, so it can be changed before it is shown. */
import { extent } from 'simple-statistics';

export interface Trace {
  name?: string;
  x: (number | string | null)[];
  y: (number | string | null)[];
  /** For each point, the ends of its interval or band. */
  customdata?: (number | null)[][];
  [attribute: string]: unknown;
}

export interface Layout {
  width: number;
  height: number;
  title: { text: string; [attribute: string]: unknown };
  [attribute: string]: unknown;
}

export interface Figure {
  data: Trace[];
  layout: Layout;
}

/** Okabe and Ito's palette, which readers with any common colour blindness can tell apart. */
const COLOURS = ['#0072B2', '#D55E00', '#009E73', '#CC79A7', '#E69F00', '#56B4E9', '#000000'];
const SYMBOLS = ['circle', 'square', 'diamond', 'triangle-up', 'triangle-down', 'x', 'star', 'cross'];
const DASHES = ['solid', 'dash', 'dot', 'dashdot', 'longdash'];

/** Symbol and dash change with the colour, so that series stay apart in greyscale. */
export function seriesStyle(index: number): { colour: string; symbol: string; dash: string } {
  const pick = (choices: string[]): string => choices[index % choices.length];
  return { colour: pick(COLOURS), symbol: pick(SYMBOLS), dash: pick(DASHES) };
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&#34;' };

/** For HTML, and for plotly, which reads tags in any text. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

export function unescapeMarkup(text: string): string {
  return Object.entries(ENTITIES).reduceRight(
    (rest, [character, entity]) => rest.replaceAll(entity, character),
    text,
  );
}

export function axis(title: string, extra: object = {}): object {
  return {
    title: { text: title, standoff: 10 },
    ...{ showline: true, linecolor: '#444', ticks: 'outside', gridcolor: '#e6e6e6', zeroline: false },
    // Labels are measured only roughly when there is no browser, and plotly would hide some by mistake.
    ticklabeloverflow: 'allow',
    ...extra,
  };
}

const PLOT_HEIGHT = 300;
const LEGEND_ROW_HEIGHT = 20;
const WIDTH = 560;

/** A titled plot, with room below it for a legend of the given names. */
export function layoutOf(
  title: string,
  legend: readonly string[],
  extra: object = {},
  tickLabelHeight = 0,
): Layout {
  const longest = Math.max(0, ...legend.map((name) => name.length));
  const columns = Math.max(1, Math.floor((WIDTH - 100) / (7 * longest + 50)));
  const axisHeight = 56 + tickLabelHeight;
  const margin = {
    l: 72,
    r: 24,
    t: 44,
    b: axisHeight + 12 + LEGEND_ROW_HEIGHT * Math.ceil(legend.length / columns),
  };
  return {
    title: { text: escapeMarkup(title), x: 0.5, font: { size: 15 } },
    width: WIDTH,
    height: PLOT_HEIGHT + margin.t + margin.b,
    margin: { ...margin, autoexpand: false },
    font: { family: 'Helvetica, Arial, sans-serif', size: 12, color: '#222' },
    paper_bgcolor: 'white',
    plot_bgcolor: 'white',
    showlegend: legend.length > 0,
    legend: {
      ...{ orientation: 'h', x: 0, y: -axisHeight / PLOT_HEIGHT, yanchor: 'top', maxheight: 1000 },
      ...{ entrywidthmode: 'fraction', entrywidth: 0.98 / columns, tracegroupgap: 0, traceorder: 'normal' },
    },
    ...extra,
  };
}

/** Powers of ten on a wide range; digits between them on a narrow one. */
export function logAxis(
  title: string,
  values: readonly (number | null)[],
  intervalEnds: readonly (number | null)[] = [],
): object {
  const logsOf = (list: typeof values): number[] =>
    list.flatMap((value) => (value && value > 0 ? [Math.log10(value)] : []));
  if (logsOf(values).length === 0) return axis(title, { type: 'log' });
  const [least, most] = extent(logsOf(values));
  const [lowest, highest] = extent(logsOf([...values, ...intervalEnds]));
  // An interval from two or three graphs can span many decades. It runs off the plot, so as not to flatten the curves.
  const range = [Math.max(lowest, least - 1) - 0.1, Math.min(highest, most + 1) + 0.1];
  const ticks = range[1] - range[0] > 2 ? { dtick: 1, exponentformat: 'power', minexponent: 0 } : {};
  return axis(title, { type: 'log', range, ...ticks });
}
