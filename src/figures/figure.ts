/** What all figures share. A figure is plain data in plotly's form, so it can be changed before it is shown. */
import { extent } from 'simple-statistics';
import type { Axis, Figure, Layout, Trace } from './attributes.js';
import { showsItself } from './shown.js';

export type { Figure, Layout, Trace };

/** Okabe and Ito's palette, which readers with any common colour blindness can tell apart. */
export const COLOURS = ['#0072B2', '#D55E00', '#009E73', '#CC79A7', '#E69F00', '#56B4E9', '#000000'];
const SYMBOLS = ['circle', 'square', 'diamond', 'triangle-up', 'triangle-down', 'x', 'star', 'cross'];
const DASHES = ['solid', 'dash', 'dot', 'dashdot', 'longdash'];

/** Symbol and dash change with the colour, so that series stay apart in greyscale. */
export function seriesStyle(index: number): { colour: string; symbol: string; dash: string } {
  const pick = (choices: string[]): string => choices[index % choices.length];
  return { colour: pick(COLOURS), symbol: pick(SYMBOLS), dash: pick(DASHES) };
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&#34;', $: '&#36;' };

/** For HTML, and for plotly, which reads tags in any text, and TeX between dollars. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"$]/g, (character) => ENTITIES[character]);
}

export function unescapeMarkup(text: string): string {
  return Object.entries(ENTITIES).reduceRight(
    (rest, [character, entity]) => rest.replaceAll(entity, character),
    text,
  );
}

/** Text with no tags. */
export const plainText = (markup: string): string =>
  unescapeMarkup(markup.replace(/<br>/g, ' ').replace(/<[^<>]*>/g, ''));

const MOST_NAMES_LISTED = 6;

export function describeFigure({ data, layout }: Figure): string {
  const names = data.flatMap(({ name }) => (name === undefined ? [] : [plainText(String(name))]));
  const listed = [...names.slice(0, MOST_NAMES_LISTED), ...(names.length > MOST_NAMES_LISTED ? ['…'] : [])];
  const title = plainText(String(layout.title?.text ?? ''));
  return `Figure${title && ` "${title}"`}, of ${names.length > 0 ? `${names.length} series: ${listed.join('; ')}` : 'unnamed traces'}`;
}

/** A figure that `console.log` prints in a line. */
export function figureOf(data: Trace[], layout: Layout): Figure {
  return showsItself({ data, layout }, { text: describeFigure });
}

/** What marks a trace as the band of the series in its `legendgroup`. */
export const BAND = { meta: 'band', opacity: 0.19, showlegend: false, hoverinfo: 'skip' };

export const AXIS_STYLE = {
  ...{ showline: true, linecolor: '#444', ticks: 'outside', gridcolor: '#e6e6e6', zeroline: false },
  automargin: true,
  // On a log scale, 2000 and not a small 2.
  minorloglabels: 'complete',
};

/** The empty parts are there so that a user can set what is in them. */
export function axis(title: string, extra: Axis = {}): Axis {
  return {
    title: { text: title, standoff: 10, font: {} },
    tickfont: {},
    ...AXIS_STYLE,
    // Labels are measured only roughly when there is no browser, and plotly would hide some by mistake.
    ticklabeloverflow: 'allow',
    ...extra,
    // By this, a range that we chose gives way when the user changes the scale or adds a curve.
    ...(extra.range && {
      suggested: { type: extra.type ?? 'linear', range: [...(extra.range as unknown[])] },
    }),
  };
}

export const PLOT_HEIGHT = 300;
export const WIDTH = 560;
export const FONT = { family: 'Helvetica, Arial, sans-serif', size: 12, color: '#222' };
const LEGEND_ROW_HEIGHT = 20;

/** A titled plot, with room below it for a legend of the given names. The title may hold TeX between dollars. */
export function layoutOf(
  title: string,
  legend: readonly string[],
  extra: object = {},
  tickLabelHeight = 0,
): Layout {
  const longest = Math.max(0, ...legend.map((name) => name.length));
  const columns = Math.max(1, Math.floor((WIDTH - 100) / (6 * longest + 50)));
  const margin = { l: 72, r: 24, t: 44, b: 56 + tickLabelHeight };
  return {
    title: { text: escapeMarkup(title).replaceAll(ENTITIES.$, '$$'), x: 0.5, font: { size: 15 } },
    width: WIDTH,
    height: PLOT_HEIGHT + margin.t + margin.b + 12 + LEGEND_ROW_HEIGHT * Math.ceil(legend.length / columns),
    margin,
    font: { ...FONT },
    paper_bgcolor: 'white',
    plot_bgcolor: 'white',
    showlegend: legend.length > 0,
    legend: {
      ...{ orientation: 'h', x: 0, y: -margin.b / PLOT_HEIGHT, yanchor: 'top', maxheight: 10_000 },
      ...{ tracegroupgap: 0, traceorder: 'normal', font: {}, title: {} },
    },
    annotations: [],
    shapes: [],
    ...extra,
  };
}

/** Powers of ten on a wide range; 1, 2 and 5 times them on a narrower one. */
export function logAxis(
  title: string,
  values: readonly (number | null)[],
  intervalEnds: readonly (number | null)[] = [],
  marginShare = 0,
): Axis {
  const logsOf = (list: typeof values): number[] =>
    list.flatMap((value) => (value && value > 0 ? [Math.log10(value)] : []));
  if (logsOf(values).length === 0) return axis(title, { type: 'log' });
  const [least, most] = extent(logsOf(values));
  const [lowest, highest] = extent(logsOf([...values, ...intervalEnds]));
  // An interval from two or three graphs can span many decades. It runs off the plot, so as not to flatten the curves.
  const margin = Math.max(0.1, marginShare * (most - least));
  const range = [Math.max(lowest, least - 1) - margin, Math.min(highest, most + 1) + margin];
  const decades = range[1] - range[0];
  const powers = { dtick: 1, exponentformat: 'power', minexponent: 0 };
  const ticks = decades > 2 ? powers : decades > 0.9 ? { dtick: 'D2' } : {};
  return axis(title, { type: 'log', range, ...ticks });
}
