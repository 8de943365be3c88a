/** From the cells of a table to lists and weights. What a cell means may depend on the others. */
import type { Separator } from '../../formats/delimited/rows.js';
import { InputError, quote } from '../../input/errors.js';
import { isWeekday, rangeOf } from './ranges.js';
import type { Purpose } from './sheet.js';

const NO_RULE = /^(any\s?(day|time|slot|colou?r)?|all( days)?|\*|tb[acd]|\?+|free|unassigned|n\/a)$/i;
const EXCEPTION = /^(not?|never|(any|all)\s+(but|except)|except)\s+(?!\d+$)|^not\s+\d|^[!≠]/i;
/** Numbers, ranges of them, or quoted words, with only spaces between: as NumPy prints them. */
const SPACED = /^(\d+([-–]\d+|\.\.\d+)?|'[^']*')(\s+(\d+([-–]\d+|\.\.\d+)?|'[^']*'))+$/;

function partsOf(cell: string): string[] {
  const bare = cell
    .replace(/np\.\w+\(([^()]*)\)/g, '$1')
    .replace(/^c?\((.*)\)$/, '$1')
    .replace(/^[[{]|[\]}]$/g, '')
    .trim();
  const parts =
    bare.length < 1e5 && SPACED.test(bare)
      ? (bare.match(/'[^']*'|\S+/g) ?? [])
      : bare.split(/[;,|]|\s(?:or|and|&)\s/);
  return parts.map((part) => part.trim().replace(/^(['"])(.*)\1$/, '$2')).filter(Boolean);
}

/** "Mon Tue" is two colours if its words also stand alone or in other places, and "Mon AM" is one if they never do. */
function withWordsApart(lists: string[][], note: Purpose['note']): string[][] {
  const names = new Set(lists.flat());
  const wordsOf = (name: string): string[] =>
    rangeOf(name) ? [name] : name.split(/\s+|(?<=\p{L})\/(?=\p{L})/u);
  const places = new Map<string, number>();
  const wanders = (word: string, place: number): boolean => {
    if (!places.has(word)) places.set(word, place);
    return places.get(word) !== place || names.has(word);
  };
  const phrases = [...names].filter((name) => wordsOf(name).length > 1);
  const areAllLists =
    lists.every((list) => list.length <= 1) && phrases.some((name) => wordsOf(name).some(wanders));
  const spaced = new Set(
    phrases.filter(
      (name) => areAllLists || wordsOf(name).every((word) => names.has(word) || isWeekday(word)),
    ),
  );
  if (spaced.size === 0) return lists;
  note(`took ${quote([...spaced][0])} for several colours`);
  return lists.map((list) => list.flatMap((name) => (spaced.has(name) ? wordsOf(name) : name)));
}

/** Ranges that meet at their ends, as in "9-11; 11-13", are the names of periods. */
function withRangesSpelt(lists: string[][], note: Purpose['note']): string[][] {
  const ranges = new Map([...new Set(lists.flat())].map((name) => [name, rangeOf(name)]));
  const example = lists.flat().find((name) => ranges.get(name));
  if (example === undefined) return lists;
  const arePeriods = lists.some((list) => {
    const ends = list.flatMap((name) => ranges.get(name)?.ends ?? []);
    return new Set(ends).size < ends.length;
  });
  note(`took ${quote(example)} for ${arePeriods ? 'the name of one colour' : 'a range of colours'}`);
  if (arePeriods) return lists;
  const written = [...ranges].flatMap(([name, range]) => range?.ends ?? name);
  return lists.map((list) => list.flatMap((name) => ranges.get(name)?.colours(written) ?? name));
}

/** Whether a row's one cell is a word such as "any" or "TBC". */
export const statesNoRule = (cells: string[]): boolean => cells.length === 1 && NO_RULE.test(cells[0]);

/** `isOneRowEach` is false where a thing's list is spread over rows, so that each cell is one colour. */
export function listsIn(cells: string[][], isOneRowEach: boolean, note: Purpose['note']): string[][] {
  const parts = cells.map((row) => row.flatMap(partsOf));
  const exception = parts.flat().find((name) => EXCEPTION.test(name));
  if (exception !== undefined)
    throw new InputError(`${quote(exception)} seems to say what is not allowed: list the colours that are`);
  const lists = withRangesSpelt(isOneRowEach ? withWordsApart(parts, note) : parts, note);
  const compound = lists.flat().find((name) => /\p{L}[\s/–-]+\p{L}/u.test(name));
  if (compound !== undefined && isOneRowEach && lists.every((list) => list.length <= 1))
    note(`took ${quote(compound)} for one colour; put a semicolon or a comma between several`);
  return lists;
}

/** The mark that is not the file's decimal mark sets off thousands, if three digits follow it wherever it stands. */
export function weightsIn(
  cells: string[][],
  separator: Separator | undefined,
  note: Purpose['note'],
): string[][] {
  const mark = separator === 'semicolon' ? '.' : ',';
  const grouped = new RegExp(`^[1-9]\\d{0,2}([${mark}]\\d{3})+([^\\d${mark}]\\d+)?$`);
  const marked = cells.flat().filter((cell) => cell.includes(mark));
  if (marked.length === 0 || !marked.every((cell) => grouped.test(cell))) return cells;
  note(`took ${quote(marked[0])} for ${marked[0].replaceAll(mark, '')}`);
  return cells.map((row) => row.map((cell) => cell.replaceAll(mark, '')));
}
