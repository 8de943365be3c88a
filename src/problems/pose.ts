/** From what the user gives to a problem. All that can be refused is refused here. */
import { isPattern, patternOfRows } from '../formats/pattern.js';
import type { Pattern } from '../formats/pattern.js';
import type { Reading } from '../formats/reading.js';
import { Graph } from '../graph/graph.js';
import { InputError, quote } from '../input/errors.js';
import { checked, choice, flag, integer } from '../input/parameters.js';
import { edgesOf } from './edges.js';
import { Finder } from './entries/finder.js';
import { entriesOf } from './entries/read.js';
import type { Entry } from './entries/read.js';
import type { Content } from './entries/sheet.js';
import { facesOf } from './faces.js';
import { membersOf } from './groups.js';
import { listsOf, lookalikeColours } from './palette.js';
import { isFixed, KINDS, SINGULAR } from './problem.js';
import type { Kind, Problem, ProblemOptions, Subject, Terms, Things } from './problem.js';
import { atDistanceTwo, linesOf, verticesOf } from './things.js';
import { clashWeightsOf, thingWeightsOf } from './weights.js';

/** A table may stand where the user gave its path. */
export type PoseOptions = { [Name in keyof ProblemOptions]?: unknown };

function goalOf(options: PoseOptions): Terms['goal'] {
  const [equitable, leastCost, leaveOut] = (['equitable', 'leastCost', 'leaveOut'] as const).map((name) =>
    checked(name, flag(name, false), options[name]),
  );
  if (equitable && leastCost)
    throw new InputError(
      'equitable and least cost do not combine: one wants a proper colouring, and the other gives that up',
    );
  if (leaveOut && !leastCost) throw new InputError('leaving out is a kind of least cost: ask for that too');
  if (options.weights !== undefined && options.weights !== 'none' && !equitable && !leaveOut)
    throw new InputError(
      'weights are for equitable classes, or for what is left out; those of clashes come from the graph',
    );
  return equitable ? 'equitable' : leaveOut ? 'left-out' : leastCost ? 'clashes' : 'fewest';
}

function partsOf(subject: Subject): { original: Graph | Pattern; reading?: Reading } {
  if (subject instanceof Graph || isPattern(subject)) return { original: subject };
  if (Array.isArray(subject)) return { original: patternOfRows(subject) };
  const reading = subject as Reading | undefined;
  if (reading?.graph instanceof Graph && reading.dropped) return { original: reading.graph, reading };
  throw new InputError('a problem is about a Graph, a reading or a matrix; a generator returns { graph }');
}

function thingsOf(
  of: Kind,
  original: Graph | Pattern,
  reading: Reading | undefined,
  notes: string[],
): Things {
  if (of === 'columns' || of === 'rows') {
    if (original instanceof Graph)
      throw new InputError(`${of} are those of a matrix, not a graph: see loadMatrix`);
    if (original.note) notes.push(original.note);
    return linesOf(original, of);
  }
  if (!(original instanceof Graph))
    throw new InputError('say whether the columns or the rows of the matrix are to be coloured');
  if (of === 'edges') return edgesOf(original, reading, notes);
  return of === 'faces' ? facesOf(original, notes) : verticesOf(original);
}

/** `guesses` are those made in reading the tables, since one of them may be the cause. */
function refuseClashingPresets({ of, things, terms }: Problem, guesses: string[]): void {
  const colourOf = (thing: number): number =>
    isFixed(terms, thing) ? (terms.lists[thing] as number[])[0] : -1;
  function refuse(one: number, other: number): never {
    const [first, second] = [one, other].map((thing) => quote(things.label(thing)));
    throw new InputError(
      `the presets clash: ${SINGULAR[of]} ${first} and ${SINGULAR[of]} ${second} must differ, and both are fixed to ${quote(terms.palette[colourOf(one)])}${guesses.map((guess) => ` (${guess})`).join('')}`,
    );
  }
  if (!things.groups) {
    for (const [one, other] of things.graph().edges())
      if (colourOf(one) >= 0 && colourOf(one) === colourOf(other)) refuse(one, other);
    return;
  }
  for (let group = 0; group + 1 < things.groups.starts.length; group++) {
    const holders = new Map<number, number>();
    for (const thing of membersOf(things.groups, group).filter((each) => colourOf(each) >= 0)) {
      if (holders.has(colourOf(thing))) refuse(holders.get(colourOf(thing)) as number, thing);
      holders.set(colourOf(thing), thing);
    }
  }
}

export function pose(subject: Subject, options: PoseOptions): Problem {
  const { original, reading } = partsOf(subject);
  const asked = checked('of', choice('what is coloured', [...KINDS]), options.of);
  // The regions of a map are its faces, and the vertices of its graph.
  const of = asked === 'faces' && reading?.map ? 'vertices' : asked;
  const distance = checked('distance', integer('distance', { min: 1, max: 2, default: 1 }), options.distance);
  const goal = goalOf(options);
  if (distance === 2 && (of === 'columns' || of === 'rows'))
    throw new InputError(
      `distance 2 has no meaning for ${of}, which already clash when they share an entry's line`,
    );
  if (reading?.lists && of !== 'vertices')
    throw new InputError(`the file's "f" lines give lists to vertices, which are not what is coloured`);

  const notes: string[] = [];
  const near = thingsOf(of, original, reading, notes);
  const things = distance === 2 ? atDistanceTwo(near) : near;
  let made: Finder | undefined;
  const finder = (): Finder =>
    (made ??= new Finder(of, things, original instanceof Graph ? original : undefined, reading?.columns));
  const entries = (option: 'preset' | 'allowed' | 'weights', content: Content): Entry[] => {
    const note = (guess: string): number => notes.push(`${option}: ${guess}`);
    return options[option] === undefined
      ? []
      : entriesOf(options[option], option, { content, finder: finder(), note });
  };
  const own = [...(reading?.lists ?? [])].map(([thing, values]) => ({
    thing,
    values,
    fault: (complaint: string) => new InputError(complaint),
  }));
  const hasLists = own.length > 0 || options.allowed !== undefined || options.preset !== undefined;
  const lists = hasLists
    ? listsOf(finder(), [own, entries('allowed', 'list')], entries('preset', 'colour'))
    : { palette: [], lists: [] };
  notes.push(...lookalikeColours(lists.palette));
  const namesake = lists.palette.find((colour) => typeof colour === 'string' && finder().knows(colour));
  if (namesake !== undefined)
    notes.push(`took ${quote(namesake)} for a colour, though one of the ${of} has that name too`);
  if (hasLists && lists.palette.length === 0) notes.push('no colour is fixed or listed');

  const tables = (['preset', 'allowed', 'weights'] as const).filter((name) => options[name] !== undefined);
  const problem: Problem = {
    tables,
    of,
    distance,
    original,
    things,
    notes,
    terms: { goal, ...lists, weights: null, clashWeights: null },
  };
  if (goal === 'clashes' && options.weights !== 'none')
    problem.terms.clashWeights = clashWeightsOf(problem, reading);
  if (goal === 'equitable' || goal === 'left-out')
    problem.terms.weights = thingWeightsOf(problem, reading, options.weights, () =>
      entries('weights', 'weight'),
    );
  if (lists.palette.length > 0 && goal !== 'clashes')
    refuseClashingPresets(
      problem,
      notes.filter((note) => /^(preset|allowed): /.test(note)),
    );
  return problem;
}
