/** What things and clashes weigh. The notes always say which weights were taken. */
import type { Reading } from '../formats/reading.js';
import { parseWeight } from '../formats/weights.js';
import type { Weights } from '../formats/weights.js';
import type { Graph } from '../graph/graph.js';
import { InputError, quote } from '../input/errors.js';
import type { Entry } from './entries/read.js';
import { slotOf } from './faces.js';
import type { Problem } from './problem.js';

/** Weights are read only on request, and their absence must not pass for a file that has none. */
function weightsIn(reading: Reading | undefined): Weights {
  if (reading?.format === undefined || reading.weights) return reading?.weights ?? {};
  throw new InputError(`read the file with { weighted: true } to use its weights, or give weights: 'none'`);
}

function* weighedEdges(
  graph: Graph,
  edges: NonNullable<Weights['edges']>,
): Iterable<[number, number, number]> {
  const vertexOf = new Map(graph.labels.map((label, vertex) => [label, vertex]));
  for (const [one, other, weight] of edges) {
    const [from, to] = [vertexOf.get(one), vertexOf.get(other)];
    if (from === undefined || to === undefined)
      throw new InputError(`a weight is given for ${quote(`${one}-${other}`)}, which is no edge`);
    if (graph.hasEdge(from, to)) yield [from, to, weight];
  }
}

/** The weights of a repeated edge add up, unless it is just the same edge seen from its other end. */
export function clashWeightsOf(
  { of, distance, things, notes }: Problem,
  reading: Reading | undefined,
): number[] | null {
  const { edges, meaning = 'its weight in the file' } =
    of === 'vertices' && distance === 1 ? weightsIn(reading) : {};
  notes.push(
    `a clash costs ${edges ? meaning : reading?.format ? '1, as no weights were read for it' : '1'}`,
  );
  if (!edges) return null;
  const graph = things.graph();
  const oneWay = new Array<number>(graph.targets.length).fill(0);
  for (const [from, to, weight] of weighedEdges(graph, edges)) oneWay[slotOf(graph, from, to)] += weight;
  const pairs = [...graph.edges()].map(([from, to]) => [slotOf(graph, from, to), slotOf(graph, to, from)]);
  const isMirrored = pairs.every(([out, back]) => oneWay[out] === oneWay[back]);
  if (isMirrored) return oneWay;
  if ((reading?.dropped.repeatedEdges ?? 0) > 0) notes.push('the weights of a repeated edge add up');
  for (const [out, back] of pairs) oneWay[out] = oneWay[back] = oneWay[out] + oneWay[back];
  return oneWay;
}

function ownWeights({ of, original, things }: Problem, { vertices, edges }: Weights): number[] | undefined {
  if (of === 'vertices')
    return (
      vertices && Array.from({ length: things.count }, (_, vertex) => vertices.get(things.label(vertex)) ?? 1)
    );
  const { ends } = things;
  if (!ends || !edges) return undefined;
  const graph = original as Graph;
  const slot = (from: number, to: number): number => slotOf(graph, Math.min(from, to), Math.max(from, to));
  const listed: number[][] = [];
  for (const [from, to, weight] of weighedEdges(graph, edges)) (listed[slot(from, to)] ??= []).push(weight);
  return Array.from(
    { length: things.count },
    (_, edge) => listed[slot(ends[2 * edge], ends[2 * edge + 1])]?.shift() ?? 1,
  );
}

export function thingWeightsOf(
  problem: Problem,
  reading: Reading | undefined,
  given: unknown,
  entries: () => Entry[],
): number[] | null {
  const { of, things, terms, notes } = problem;
  if (given === 'none') return null;
  if (given === undefined || given === 'own') {
    // Even classes are classes of equal size, unless the file plainly gives weights to the vertices.
    const isOptional = given === undefined && terms.goal === 'equitable';
    const found = isOptional ? (reading?.weights ?? {}) : weightsIn(reading);
    const weights =
      isOptional && (of !== 'vertices' || found.meaning) ? undefined : ownWeights(problem, found);
    if (!weights && given === 'own') throw new InputError(`the file gives no weights to its ${of}`);
    if (weights)
      notes.push(
        `the ${of} weigh ${found.meaning && of === 'vertices' ? 'the number of groups that they are in' : 'what the file says'}`,
      );
    return weights ?? null;
  }
  const weights = new Map<number, number>();
  for (const { thing, values, fault } of entries()) {
    if (values.length !== 1) throw fault(`expected one weight for ${quote(things.label(thing))}`);
    if (weights.has(thing)) throw fault(`${quote(things.label(thing))} has a weight already`);
    weights.set(thing, parseWeight(values[0], fault));
  }
  if (weights.size < things.count)
    notes.push(`no weight is given for ${things.count - weights.size} of the ${of}, which weigh 1`);
  return Array.from({ length: things.count }, (_, thing) => weights.get(thing) ?? 1);
}
