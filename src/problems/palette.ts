/** The user's colours: into places in a palette, and back. */
import { UNCOLOURED } from '../graph/colouring.js';
import { quote } from '../input/errors.js';
import type { Finder } from './entries/finder.js';
import { isWeekday } from './entries/ranges.js';
import type { Entry } from './entries/read.js';
import { SINGULAR } from './problem.js';
import type { Colour, Terms } from './problem.js';

export function colourOf(value: unknown, fault: Entry['fault']): Colour {
  const colour = typeof value === 'string' && /^-?\d+([.,]0*)?$/.test(value) ? parseInt(value) : value;
  if (typeof colour === 'string' && colour !== '') return colour.normalize();
  if (Number.isSafeInteger(colour) && (colour as number) >= 0) return colour as number;
  throw fault(`a colour is a name or a whole number from 0, not ${quote(value)}`);
}

/** Each of the `sources` of lists must be kept to, and so must the presets. The rows of one source add up. */
export function listsOf(
  finder: Finder,
  sources: Entry[][],
  presets: Entry[],
): Pick<Terms, 'palette' | 'lists'> {
  const named = (thing: number): string => `${SINGULAR[finder.of]} ${quote(finder.things.label(thing))}`;
  const lists = new Map<number, Colour[]>();
  for (const entries of sources) {
    const own = new Map<number, { colours: Set<Colour>; fault: Entry['fault'] }>();
    for (const { thing, values, fault } of entries) {
      if (values.length === 0) throw fault(`${named(thing)} has an empty list, so no colour would do for it`);
      if (!own.has(thing)) own.set(thing, { colours: new Set(), fault });
      for (const value of values) own.get(thing)?.colours.add(colourOf(value, fault));
    }
    for (const [thing, { colours, fault }] of own) {
      const both = lists.get(thing)?.filter((colour) => colours.has(colour)) ?? [...colours];
      if (both.length === 0) throw fault(`this list and the graph's own leave ${named(thing)} no colour`);
      lists.set(thing, both);
    }
  }
  for (const { thing, values, fault } of presets) {
    // A sheet may list every thing, and fill in only some.
    if (values.length === 0) continue;
    if (values.length > 1)
      throw fault(
        `${named(thing)} has ${values.length} colours; a preset has one, and lists go in "allowed"`,
      );
    const colour = colourOf(values[0], fault);
    const earlier = lists.get(thing);
    if (earlier && !earlier.includes(colour))
      throw fault(
        `${named(thing)} is fixed to ${quote(colour)}, but may only be ${earlier.map(quote).join(' or ')}`,
      );
    lists.set(thing, [colour]);
  }
  if (lists.size === 0) return { palette: [], lists: [] };

  const mentioned = [...new Set([...lists.values()].flat())];
  const numbers = mentioned.filter((colour) => typeof colour === 'number').sort((one, other) => one - other);
  const palette = [...numbers, ...mentioned.filter((colour) => typeof colour === 'string')];
  const places = new Map(palette.map((colour, place) => [colour, place]));
  const listOf = (thing: number): number[] | null =>
    lists
      .get(thing)
      ?.map((colour) => places.get(colour) as number)
      .sort((one, other) => one - other) ?? null;
  return { palette, lists: Array.from({ length: finder.things.count }, (_, thing) => listOf(thing)) };
}

/**
 * The number by which the user knows each of `count` colours. Whole numbers stay. Names and fresh colours take the
 * lowest that are left: from 0, unless the user's numbers go too high to have been counted from 0, as a Sudoku's do.
 */
export function colourNumbers(palette: readonly Colour[], count: number): number[] {
  const taken = new Set(palette.filter((colour) => typeof colour === 'number'));
  const length = Math.max(count, palette.length);
  let next = taken.has(length) && !taken.has(0) ? 1 : 0;
  return Array.from({ length }, (_, place) => {
    const colour = palette[place];
    if (typeof colour === 'number') return colour;
    while (taken.has(next)) next++;
    return next++;
  });
}

/** Closes the gaps among the fresh colours. */
export function withoutFreshGaps(colouring: Int32Array, named: number): Int32Array {
  const isUsed: boolean[] = [];
  for (const colour of colouring) if (colour >= named) isUsed[colour] = true;
  const places: number[] = [];
  let next = named;
  isUsed.forEach((_, colour) => (places[colour] = next++));
  return colouring.map((colour) => (colour < named ? colour : places[colour]));
}

export function distinctColours(colouring: Int32Array): number {
  const used = new Set(colouring);
  return used.size - Number(used.has(UNCOLOURED));
}

/** Names that differ only in case, width, a leading zero or how a day is shortened are two colours, which may be a slip. */
export function lookalikeColours(palette: readonly Colour[]): string[] {
  const met = new Map<string, Colour>();
  return palette.flatMap((colour) => {
    const bare = String(colour)
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\p{L}+/gu, (word) => (isWeekday(word) ? word.slice(0, 3) : word))
      .replace(/\b0+(?=\d)|\s|\.$/g, '');
    const earlier = met.get(bare);
    met.set(bare, colour);
    return earlier === undefined ? [] : `took ${quote(earlier)} and ${quote(colour)} for two colours`;
  });
}
