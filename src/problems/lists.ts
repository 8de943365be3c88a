/** The fewest distinct colours, where some things are fixed or have lists. */
import { colourSpan, UNCOLOURED } from '../graph/colouring.js';
import type { Graph } from '../graph/graph.js';
import { cliqueEvidence, renumberEvidence } from '../search/evidence.js';
import type { Evidence } from '../search/evidence.js';
import { rulesOf } from '../search/exact/clique-rules.js';
import { guidedCover } from '../search/local/guided-cover.js';
import { anchoredGraph, liftFromAnchors } from './anchors.js';
import type { Answer, Effort } from './effort.js';
import { Exhaustion } from './exhaustion.js';
import { distinctColours, withoutFreshGaps } from './palette.js';
import { hasFreeThings, isFixed } from './problem.js';
import type { Terms } from './problem.js';
import type { Result } from '../solvers/solve.js';

const [OPENING_SHARE, GUIDED_SHARE] = [0.05, 0.85];
const EXHAUSTION_STEPS = 200_000;

interface Decision {
  colouring: Int32Array | null;
  /** That the colours are too few, about the anchored graph. */
  refutation?: Evidence;
}

/**
 * Runs the solver on the anchored graph. Where `auto` does not settle it soon, and k colours would have to fill most of
 * the graph's cliques, the search for those takes most of the time. An answer from that is in the same form as the solver's.
 */
async function colourAnchored(
  graph: Graph,
  lists: Terms['lists'],
  anchors: number,
  k: number | undefined,
  effort: Effort,
  part: number,
): Promise<Pick<Result, 'colouring' | 'evidence' | 'lowerBound' | 'status'>> {
  const anchored = anchoredGraph(graph, lists, anchors);
  const rules = effort.isAuto && (k ?? anchors) === anchors ? rulesOf(graph, lists, anchors) : undefined;
  if (!rules) return effort.colour(anchored, k, part);
  const first = await effort.colour(anchored, k, OPENING_SHARE * part);
  if (first.colours === anchors || first.lowerBound > anchors)
    return first.status === 'feasible' && k === undefined ? effort.colour(anchored, k, part) : first;
  const found = await effort.budget.lend(effort.share(GUIDED_SHARE * part), (budget) =>
    guidedCover(rules, anchors, effort.random, budget),
  );
  if (!found) return effort.colour(anchored, k, part);
  return { ...first, status: 'feasible', colouring: [...found, ...Array(anchors).keys()] };
}

/** Whether the lists can be kept to with so many colours. */
async function decide(
  graph: Graph,
  lists: Terms['lists'],
  colours: number,
  effort: Effort,
  part: number,
): Promise<Decision> {
  const result = await colourAnchored(graph, lists, colours, colours, effort, part);
  return {
    colouring: result.colouring && liftFromAnchors(result.colouring, lists, colours),
    refutation: result.status === 'infeasible' ? result.evidence : undefined,
  };
}

/** The things that have no list cannot make the others impossible, since fresh colours will always do for them. */
async function listedFirst(
  graph: Graph,
  { lists, palette }: Terms,
  effort: Effort,
  part: number,
): Promise<Decision> {
  const listed = [...lists.keys()].filter((thing) => lists[thing]);
  const own = await decide(
    graph.induced(listed),
    listed.map((thing) => lists[thing]),
    palette.length,
    effort,
    part,
  );
  const vertices = [...listed, ...palette.map((_, anchor) => graph.vertexCount + anchor)];
  if (!own.colouring)
    return { colouring: null, refutation: own.refutation && renumberEvidence(own.refutation, vertices) };
  const colouring = new Int32Array(graph.vertexCount).fill(UNCOLOURED);
  own.colouring.forEach((colour, place) => (colouring[listed[place]] = colour));
  const free = [...lists.keys()].filter((thing) => !lists[thing]);
  for (const thing of free.sort((one, other) => graph.degree(other) - graph.degree(one))) {
    const taken = new Set(graph.neighbours(thing).map((other) => colouring[other]));
    for (colouring[thing] = 0; taken.has(colouring[thing]);) colouring[thing]++;
  }
  return { colouring };
}

/** Tries to do without each colour that no thing is fixed to, the least used first. */
async function dropColours(
  graph: Graph,
  terms: Terms,
  answer: Answer,
  enough: number,
  effort: Effort,
): Promise<void> {
  const needed = new Set(terms.lists.flatMap((list) => (list?.length === 1 ? list : [])));
  while (answer.colouring && distinctColours(answer.colouring) > enough && !effort.budget.hasEnded()) {
    const sizes = new Map<number, number>();
    for (const colour of answer.colouring) sizes.set(colour, (sizes.get(colour) ?? 0) + 1);
    const [[dropped] = []] = [...sizes]
      .filter(([colour]) => !needed.has(colour))
      .sort((one, other) => one[1] - other[1]);
    if (dropped === undefined) return;
    needed.add(dropped);
    const kept = [...sizes.keys()].filter((colour) => colour !== dropped);
    const lists = terms.lists.map(
      (list) => list?.map((colour) => kept.indexOf(colour)).filter((place) => place >= 0) ?? null,
    );
    const only = (thing: number): number => (lists[thing]?.length === 1 ? lists[thing][0] : -1 - thing);
    if (
      kept.length === 0 ||
      lists.some((list) => list?.length === 0) ||
      [...graph.edges()].some(([from, to]) => only(from) === only(to))
    )
      continue;
    const { colouring } = await decide(graph, lists, kept.length, effort, 0.2);
    if (colouring?.every((place) => place < kept.length))
      answer.colouring = colouring.map((place) => kept[place]);
  }
}

/** No anchored graph says which of the named colours can go unused, so that takes searches of its own. */
async function useFewerNamed(
  graph: Graph,
  terms: Terms,
  answer: Answer,
  k: number | undefined,
  effort: Effort,
): Promise<void> {
  const used = (): number => (answer.colouring ? distinctColours(answer.colouring) : Infinity);
  const isSettled = (): boolean => used() <= (k ?? answer.lowerBound) || answer.lowerBound > (k ?? Infinity);
  if (isSettled()) return;
  const { evidence } = await effort.colour(graph, undefined, 0.1);
  if (evidence.lowerBound > answer.lowerBound)
    Object.assign(answer, { evidence, lowerBound: evidence.lowerBound, anchors: 0 });
  if (!isSettled()) await dropColours(graph, terms, answer, k ?? answer.lowerBound, effort);
  if (isSettled() || !Exhaustion.suits(graph, terms.palette.length)) return;
  const search = new Exhaustion(graph, { ...terms, goal: 'fewest' }, terms.palette.length, effort.budget);
  search.record = Math.min(used(), (k ?? Infinity) + 1);
  const isComplete = await effort.steps(EXHAUSTION_STEPS, () => search.step());
  answer.colouring = search.best ?? answer.colouring;
  if (isComplete)
    answer.lowerBound = Math.max(answer.lowerBound, Math.min(search.record, terms.palette.length + 1));
}

export async function colourWithLists(
  graph: Graph,
  terms: Terms,
  k: number | undefined,
  effort: Effort,
  part = 1,
): Promise<Answer> {
  const { lists } = terms;
  const named = terms.palette.length;
  if (lists.every((list, thing) => !list || isFixed(terms, thing))) {
    const fixed = cliqueEvidence(terms.palette.map((_, anchor) => graph.vertexCount + anchor));
    const result = await colourAnchored(graph, lists, named, named > (k ?? named) ? named : k, effort, part);
    const evidence = result.lowerBound > named ? result.evidence : fixed;
    const colouring = result.colouring && liftFromAnchors(result.colouring, lists, named);
    return { colouring, evidence, lowerBound: evidence.lowerBound, anchors: named };
  }

  const fixed = cliqueEvidence([
    ...new Set(lists.flatMap((list) => (list?.length === 1 ? graph.vertexCount + list[0] : []))),
  ]);
  const answer: Answer = { colouring: null, evidence: fixed, lowerBound: fixed.lowerBound, anchors: named };
  if (fixed.lowerBound > (k ?? Infinity)) return answer;
  const first = await listedFirst(graph, terms, effort, part);
  if (first.refutation) return { ...answer, evidence: first.refutation, lowerBound: Infinity };
  answer.colouring = first.colouring;
  while (hasFreeThings(terms) && answer.colouring && colourSpan(answer.colouring) > Math.max(named, k ?? 0)) {
    const colours = Math.max(named, k ?? colourSpan(answer.colouring) - 1);
    const { colouring, refutation } = await decide(graph, lists, colours, effort, part);
    if (refutation) return { ...answer, evidence: refutation, lowerBound: colours + 1, anchors: colours };
    if (!colouring || colourSpan(colouring) > colours) return answer;
    answer.colouring = withoutFreshGaps(colouring, named);
  }
  if (answer.colouring && terms.goal === 'fewest') await useFewerNamed(graph, terms, answer, k, effort);
  return answer;
}
