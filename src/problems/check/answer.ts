/** Checks a colouring against the problem as it was given, and measures it. */
import { quote } from '../../input/errors.js';
import { SINGULAR } from '../problem.js';
import type { Colour, Problem } from '../problem.js';
import { clashWeight, rivalsIn } from './clashes.js';

export interface Balance {
  /** The size or weight of each class, in the order of their colours. Empty classes come last. */
  totals: number[];
  /** The largest less the smallest. */
  spread: number;
}

export interface AnswerVerdict {
  /** The first thing that is wrong, or null. */
  fault: string | null;
  /** Distinct colours used. */
  colours: number;
  balance?: Balance;
  cost?: number;
}

/** Sums of decimal weights are shown without the noise of rounding. */
const tidy = (value: number): number => Number(value.toPrecision(14));

/** −1 leaves a thing out. `classes` is how many there are to fill, where that is more than are used. */
export function checkAnswer(
  problem: Problem,
  colouring: ArrayLike<number>,
  names: Record<number, string> = {},
  classes = 0,
): AnswerVerdict {
  const { of, things, terms } = problem;
  const { goal, palette, lists, weights } = terms;
  const named = (thing: number): string => `${SINGULAR[of]} ${quote(things.label(thing))}`;
  const shown = (colour: number): Colour => names[colour] ?? colour;
  let fault =
    colouring.length > things.count
      ? `${colouring.length} colours are given for ${things.count} ${of}`
      : null;
  let cost = 0;

  const places = new Map<number, number>();
  const totals: number[] = [];
  const classOf = new Int32Array(things.count).fill(-1);
  for (let thing = 0; thing < things.count; thing++) {
    const colour = colouring[thing];
    const list = lists[thing]?.map((place) => palette[place]);
    if (!Number.isInteger(colour) || colour < 0) {
      if (goal !== 'left-out' || list?.length === 1) fault ??= `${named(thing)} has no colour`;
      cost += weights?.[thing] ?? 1;
      continue;
    }
    if (list && !list.includes(shown(colour)))
      fault ??= `${named(thing)} has colour ${quote(shown(colour))}, but ${list.length === 1 ? 'is fixed to' : 'may only be'} ${list.map(quote).join(' or ')}`;
    if (!places.has(colour)) places.set(colour, totals.push(0) - 1);
    classOf[thing] = places.get(colour) as number;
    totals[classOf[thing]] += weights?.[thing] ?? 1;
  }

  // For each class: the latest list that held it, and its latest thing there. `earlier` chains that to the others.
  const [metIn, holder, earlier] = [
    new Float64Array(totals.length),
    new Int32Array(totals.length),
    new Int32Array(things.count),
  ];
  const counted = new Set<number>();
  let listNumber = 0;
  for (const list of rivalsIn(problem)) {
    listNumber++;
    for (let index = 0; index < list.length; index++) {
      const thing = list[index];
      const own = classOf[thing];
      if (own < 0) continue;
      earlier[thing] = metIn[own] === listNumber ? holder[own] : -1;
      metIn[own] = listNumber;
      holder[own] = thing;
      if (earlier[thing] < 0) continue;
      if (goal !== 'clashes')
        fault ??= `${named(earlier[thing])} and ${named(thing)} must differ, and share colour ${quote(shown(colouring[thing]))}`;
      else
        for (let other = earlier[thing]; other >= 0; other = earlier[other]) {
          const pair = Math.min(thing, other) * things.count + Math.max(thing, other);
          if (!counted.has(pair)) cost += clashWeight(problem, thing, other);
          counted.add(pair);
        }
    }
  }

  const verdict = { fault, colours: places.size };
  if (goal === 'fewest') return verdict;
  if (goal !== 'equitable') return { ...verdict, cost: tidy(cost) };
  const ordered = [...places].sort(([one], [other]) => one - other).map(([, place]) => tidy(totals[place]));
  while (ordered.length < classes) ordered.push(0);
  const rising = [...ordered].sort((one, other) => one - other);
  return {
    ...verdict,
    balance: {
      totals: ordered,
      spread: Number(((rising.at(-1) ?? 0) - (rising.at(0) ?? 0)).toPrecision(11)),
    },
  };
}
