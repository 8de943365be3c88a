import { fillByFirstFit, shrink } from '../../search/exact/shrink.js';
import { colourSpan, largestClassFirst, UNCOLOURED } from '../../graph/colouring.js';
import { ComponentSearch } from '../../graph/components.js';
import type { Subgraph } from '../../graph/components.js';
import type { Graph } from '../../graph/graph.js';
import type { Context } from '../../search/context.js';
import type { Rules } from '../../search/local/guided-cover.js';
import type { Work } from '../../search/work.js';
import type { Bounds } from './bounds.js';

/** A component that the reductions left, with the best colouring of it so far. */
export interface Part extends Subgraph {
  colouring: Int32Array;
  /** A large clique in it, once one has been needed. */
  clique?: number[];
  /** How well belief propagation suits it, once that has been asked. */
  sparseShare?: number;
  /** Where cliques of k vertices hold nearly all its edges, as in a Latin square; null where they do not. */
  rules?: Rules | null;
  /** Where `clique` has k vertices: the others of that size so far, and the search for more. */
  full?: { cliques: number[][]; search: Work<true> };
}

/** "Are k colours enough?", cut down to the parts of the graph that decide it. */
export class Question {
  /** The parts that still have too many colours, the smallest last. */
  private readonly open: Part[] = [];
  private readonly colouring: Int32Array;

  private constructor(
    private readonly graph: Graph,
    readonly k: number,
    private readonly returning: Int32Array,
  ) {
    this.colouring = new Int32Array(graph.vertexCount).fill(UNCOLOURED);
  }

  /** `known` is any proper colouring. Null if the budget ends first. */
  static async pose(context: Context, k: number, known: Int32Array): Promise<Question | null> {
    const shrunk = await shrink(context, k);
    if (!shrunk) return null;
    const search = new ComponentSearch(context.graph, shrunk.removed);
    if (!(await context.budget.run(() => search.step()))) return null;
    const question = new Question(context.graph, k, shrunk.returning);
    for (const { graph, vertices } of search.components) {
      const part = { graph, vertices, colouring: largestClassFirst(vertices.map((vertex) => known[vertex])) };
      if (colourSpan(part.colouring) > k) question.open.push(part);
      else question.keep(part, part.colouring);
    }
    question.open.sort((first, second) => second.vertices.length - first.vertices.length);
    return question;
  }

  /** With nothing cut away, for a step that may take less time than the reductions would. */
  static unreduced(graph: Graph, k: number, known: Int32Array): Question {
    const question = new Question(graph, k, new Int32Array(0));
    question.open.push({ graph, vertices: known.map((_, vertex) => vertex), colouring: known });
    return question;
  }

  /** For a search that may go on to more colours. What k allows to be dropped, more colours allow too. */
  copy(): Question {
    const copy = new Question(this.graph, this.k, this.returning);
    copy.colouring.set(this.colouring);
    for (const part of this.open) copy.open.push(part);
    return copy;
  }

  /** The part to work on next. */
  get hardPart(): Part | undefined {
    return this.open.at(-1);
  }

  /** Hands each open part to `colour` until it fails on one. If it never does, returns a colouring of the whole. */
  async answer(colour: (part: Part) => Promise<Int32Array | null>): Promise<Int32Array | null> {
    for (let part = this.hardPart; part; part = this.hardPart) {
      const colouring = await colour(part);
      if (!colouring) return null;
      this.keep(part, colouring);
      this.open.pop();
    }
    return largestClassFirst(fillByFirstFit(this.graph, this.colouring.slice(), this.returning));
  }

  private keep({ vertices }: Subgraph, colouring: Int32Array): void {
    vertices.forEach((vertex, index) => (this.colouring[vertex] = colouring[index]));
  }
}

/** Poses questions from the best colouring so far, and keeps the latest, since reducing a large graph takes time. */
export class Questions {
  private latest: Question[] = [];

  constructor(
    private readonly context: Context,
    private readonly bounds: Bounds,
  ) {}

  /** Null if the answer is known or no longer needed, or if the budget ends. */
  async about(k: number): Promise<Question | null> {
    const { context, bounds } = this;
    const isMoot = (): boolean => bounds.isSettled || !bounds.isOpen(k);
    if (isMoot() || context.budget.stopped) return null;
    const known = this.latest.find((question) => question.k === k);
    if (known) return known;
    const posed = await context.budget.lend(
      {},
      (budget) => Question.pose({ ...context, budget }, k, bounds.colouring),
      isMoot,
    );
    if (posed) this.latest = [...this.latest.filter((question) => bounds.isOpen(question.k)), posed];
    return posed;
  }
}
