/** From the cells of a table to lists and weights. What a cell means may depend on the others. */
import type { Separator } from '../../formats/delimited/rows.js';
import { InputError, quote } from '../../input/errors.js';
import type { Purpose } from './sheet.js';

const RANGE = /^(0|[1-9]\d*) ?(?:[-–]|\.\.) ?([1-9]\d*)$/;
const WIDEST_RANGE = 10_000;
/** Numbers, ranges of them, or quoted words, with only spaces between: as NumPy prints them. */
const SPACED = /^(\d+([-–]\d+|\.\.\d+)?|'[^']*')(\s+(\d+([-–]\d+|\.\.\d+)?|'[^']*'))+$/;

function partsOf(cell: string): string[] {
  const bare = cell
    .replace(/np\.\w+\(([^()]*)\)/g, '$1')
    .replace(/^c?\((.*)\)$/, '$1')
    .replace(/^[[{]|[\]}]$/g, '')
    .trim();
  const parts =
    bare.length < 1e5 && SPACED.test(bare) ? (bare.match(/'[^']*'|\S+/g) ?? []) : bare.split(/[;,|]/);
  return parts.map((part) => part.trim().replace(/^(['"])(.*)\1$/, '$2')).filter(Boolean);
}

/** "Mon Tue" is two colours if its words also stand alone or in other places, and "Mon AM" is one if they never do. */
function withWordsApart(lists: string[][], note: Purpose['note']): string[][] {
  const names = new Set(lists.flat());
  const wordsOf = (name: string): string[] => (RANGE.test(name) ? [name] : name.split(/\s+/));
  const places = new Map<string, number>();
  const wanders = (word: string, place: number): boolean => {
    if (!places.has(word)) places.set(word, place);
    return places.get(word) !== place || names.has(word);
  };
  const phrases = [...names].filter((name) => wordsOf(name).length > 1);
  const areAllLists =
    lists.every((list) => list.length <= 1) && phrases.some((name) => wordsOf(name).some(wanders));
  const spaced = new Set(
    phrases.filter((name) => areAllLists || wordsOf(name).every((word) => names.has(word))),
  );
  if (spaced.size === 0) return lists;
  note(`took ${quote([...spaced][0])} for several colours`);
  return lists.map((list) => list.flatMap((name) => (spaced.has(name) ? wordsOf(name) : name)));
}

/** Ranges that meet at their ends, as in "9-11; 11-13", are the names of periods. */
function withRangesSpelt(lists: string[][], note: Purpose['note']): string[][] {
  const endsOf = (name: string): number[] | undefined => {
    const [first, last] = RANGE.exec(name)?.slice(1).map(Number) ?? [];
    return first < last ? [first, last] : undefined;
  };
  const example = lists.flat().find(endsOf);
  if (example === undefined) return lists;
  const arePeriods = lists.some((list) => {
    const ends = list.flatMap((name) => endsOf(name) ?? []);
    return new Set(ends).size < ends.length;
  });
  note(`took ${quote(example)} for ${arePeriods ? 'the name of one colour' : 'a range of colours'}`);
  if (arePeriods) return lists;
  const spelt = (name: string): string[] => {
    const [first, last] = endsOf(name) ?? [];
    if (first === undefined) return [name];
    if (last - first >= WIDEST_RANGE)
      throw new InputError(`the range ${quote(name)} has more than ${WIDEST_RANGE} colours`);
    return Array.from({ length: last - first + 1 }, (_, step) => String(first + step));
  };
  return lists.map((list) => list.flatMap(spelt));
}

/** `isOneRowEach` is false where a thing's list is spread over rows, so that each cell is one colour. */
export function listsIn(cells: string[][], isOneRowEach: boolean, note: Purpose['note']): string[][] {
  const parts = cells.map((row) => row.flatMap(partsOf));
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
