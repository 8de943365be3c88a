/** What the words above a table's columns mean. */
import { InputError, quote, unknownName } from '../../input/errors.js';

export const plain = (heading: string): string => heading.toLowerCase().replace(/[\s_.:()-]+/g, '');

const END_HEADINGS = [
  /^(?:source|src|from|origin|start(?=node|vertex|id))((?:node|vertex)?(?:id|name|label)?)$/,
  /^(?:target|tgt|dst|dest|destination|to|end(?=node|vertex|id))((?:node|vertex)?(?:id|name|label)?)$/,
];
/** Pairs that may as well be names, and so are headings only where they never come again. */
const SHORT_PAIRS = [
  'u v',
  'i j',
  'x y',
  'v1 v2',
  'x1 x2',
  'n1 n2',
  'id1 id2',
  'row col',
  'head tail',
  'tail head',
  'home away',
  'home visitor',
  'hometeam awayteam',
  'team opponent',
  'white black',
  'ego alter',
];

const meaning = (words: string): ((heading?: string) => boolean) => {
  const pattern = new RegExp(`^(${words})$`, 'u');
  return (heading) => heading !== undefined && pattern.test(plain(heading));
};
const PEOPLE = '(student|candidate|pupil|learner|participant|attendee)s?(id|no|number|name|code)?';
const NEIGHBOURS =
  '(neighbou?rs?|adjacent(to)?|adj|borders|clash(es)?(with)?|conflicts?(with)?|friends?|targets)\\d*';
const WEIGHTS =
  '(edge)?(weights?|w|wt|cost|length|dist(ance)?|capacity|value|count|score|freq(uency)?|time(stamp)?|year|depth|students|shared)';
const ROW_NUMBERS =
  '|#|unnamed\\d+|x|index|idx|level0|id|no|nr|n|num(ber)?|key|suid|eid|(row|edge|link|pair)(id|no|number|names?)?';
const THINGS =
  '(node|vertex|name|label|code|exam|course|module|subject|paper|item|region|state|country|group|member|person|team)s?(id|code|name)?\\d*';

export const namesPeople = meaning(PEOPLE);
export const namesNeighbours = meaning(NEIGHBOURS);
export const namesWeights = meaning(WEIGHTS);
export const namesRowNumbers = meaning(ROW_NUMBERS);
export const namesSources = meaning('source|src|from|origin|home|u|i|\\p{L}{3,}1');
export const namesItems = meaning(THINGS);
export const isUsualHeading = meaning([PEOPLE, NEIGHBOURS, THINGS, 'id|weight|source'].join('|'));

/** The columns of `source` and `target` or the like. Where there are ids and names, both are of one sort. */
export function namedEnds(headings: readonly string[]): number[] | undefined {
  const [sources, targets] = END_HEADINGS.map((pattern) =>
    headings.slice(0, 100).flatMap((heading, column) => {
      const sort = pattern.exec(plain(heading))?.[1];
      return sort === undefined ? [] : [{ column, sort }];
    }),
  );
  if (sources.length === 0 || targets.length === 0) return undefined;
  return [sources[0].column, (targets.find(({ sort }) => sort === sources[0].sort) ?? targets[0]).column];
}

/** The columns of a series such as `exam 1`, `exam 2` and `exam 3`, and its word. */
export function series(headings: readonly string[]): { stem: string; columns: number[] } | undefined {
  const plains = headings.slice(0, 100).map(plain);
  for (const heading of plains) {
    const [, stem, suffix, tail = ''] = /^(\p{L}{3,})([1a])(id|name|code)?$/u.exec(heading) ?? [];
    if (!stem) continue;
    const columns: number[] = [];
    for (const mark of suffix === '1' ? plains.map((_, index) => String(index + 1)) : 'abcdefgh') {
      if (!plains.includes(stem + mark + tail)) break;
      columns.push(plains.indexOf(stem + mark + tail));
    }
    if (columns.length > 1) return { stem, columns };
  }
  return undefined;
}

export function shortPair(headings: readonly string[]): number[] | undefined {
  const plains = headings.slice(0, 100).map(plain);
  return SHORT_PAIRS.map((pair) => pair.split(' ').map((heading) => plains.indexOf(heading))).find(
    (columns) => !columns.includes(-1),
  );
}

export function columnNamed(wanted: string | number, headings: readonly string[], width: number): number {
  if (typeof wanted === 'number' && Number.isInteger(wanted) && wanted >= 1) {
    if (wanted > width) throw new InputError(`there is no column ${wanted}: the table has ${width}`);
    return wanted - 1;
  }
  const exact = headings.indexOf(String(wanted));
  const column = exact >= 0 ? exact : headings.map(plain).indexOf(plain(String(wanted)));
  if (column < 0) throw unknownName('column', wanted, headings.filter(Boolean));
  return column;
}

export function chosenEnds(
  wanted: readonly (string | number)[],
  headings: readonly string[],
  width: number,
): number[] {
  if (wanted.length !== 2) throw new InputError(`columns must name two, not ${quote(wanted)}`);
  return wanted.map((column) => columnNamed(column, headings, width));
}

/** A column as a flag would name it: by its heading if that can be typed, and otherwise by its number. */
export function columnName(column: number, headings: readonly string[] = []): string | number {
  const heading = headings.at(column) ?? '';
  return /^\p{L}[^,]*$/u.test(heading) && headings.indexOf(heading) === column ? heading : column + 1;
}

export function unusedColumns(
  width: number,
  used: readonly number[],
  headings: readonly string[] = [],
): string[] {
  const taken = new Set(used);
  const unused: string[] = [];
  for (let column = 0; column < width && unused.length < 100; column++)
    if (!taken.has(column)) unused.push(`column ${quote(columnName(column, headings))}`);
  return unused;
}
