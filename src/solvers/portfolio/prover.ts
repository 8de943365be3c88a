/** The half of `auto` that raises the lower bound. Its exact search may find a colouring instead. */
import { huntCliques } from '../../search/exact/clique-hunt.js';
import { forceColours } from '../../search/exact/forced-colours.js';
import { findFullCliques, furthestReaching } from '../../search/exact/full-cliques.js';
import { hardSubgraphs } from '../../search/exact/hard-subgraph.js';
import { CliqueSearch } from '../../search/exact/maximum-clique.js';
import { mycielskiBound } from '../../search/exact/mycielski-bound.js';
import { backtrack } from '../../search/kernels/backtracking.js';
import type { Graph } from '../../graph/graph.js';
import { decideBySat, quickClique } from '../../search/sat/decide.js';
import type { SatSolver } from '../../search/sat/decide.js';
import { clausesAmong, clausesFor } from '../../search/sat/encodings.js';
import type { Encoding } from '../../search/sat/encodings.js';
import type { Budget, Limits } from '../../search/budget.js';
import type { Context } from '../../search/context.js';
import { cliqueEvidence, searchEvidence } from '../../search/evidence.js';
import { resume } from '../../search/work.js';
import type { Work } from '../../search/work.js';
import { runInside } from '../solver.js';
import { tabucol } from '../local/tabucol.js';
import type { Bounds } from './bounds.js';
import type { Part, Questions } from './question.js';

/** What a unit of effort buys. */
const CLIQUE_CHECKS = 30;
const HUNT_CHECKS = 150;
const MYCIELSKI_CHECKS = 20;
const FULL_CLIQUE_CHECKS = 10;
const CONFLICTS = 0.01;
const CLAUSES = 2;
const BRANCHES = 1;
const LAST_BRANCHES = 5;

const SMALL_AND_DENSE = { vertices: 100, density: 0.25 };
const SHORT_SPELL = { vertices: 200, branches: 20_000 };
const MOST_CLAUSES = 2_000_000;
/** Clause learning soon works out for itself what a smaller clique implies. */
const LEAST_FULL_CLIQUE = 6;
/** How much smaller forced colours may be hoped to make a formula. */
const MOST_SAVING = 16;
/** Once another bound is this many times the largest clique so far, no clique is likely to pass it. */
const OUTCLASSED = 1.2;
const MOVES_A_VERTEX = 100;
const TARIFF = { perUncoloured: 1 };

type Decision = Int32Array | 'impossible' | null;

export class Prover {
  private readonly cliques: CliqueSearch;
  private readonly hunt: Work<never>;

  constructor(
    private readonly context: Context,
    private readonly bounds: Bounds,
    private readonly questions: Questions,
    private readonly satisfy: SatSolver | undefined,
    private readonly encoding: Encoding,
  ) {
    this.cliques = new CliqueSearch(context.graph);
    this.hunt = huntCliques(context.graph, context.random, this.cliques);
  }

  private lend<Result>(limits: Limits, part: (context: Context) => Promise<Result>): Promise<Result> {
    const { context, bounds } = this;
    return context.budget.lend(
      limits,
      (budget) => part({ ...context, budget }),
      () => bounds.isSettled,
    );
  }

  /** By the exact search. */
  async findCliques(effort: number): Promise<void> {
    await this.improveClique(CLIQUE_CHECKS * effort, (budget) =>
      this.cliques.advance(budget, this.bounds.enough),
    );
  }

  async huntCliques(effort: number): Promise<void> {
    await this.improveClique(HUNT_CHECKS * effort, (budget) => resume(this.hunt, budget));
  }

  private async improveClique(
    maxChecks: number,
    search: (budget: Budget) => Promise<unknown>,
  ): Promise<void> {
    const { context, cliques, bounds } = this;
    const { kind, vertices = [] } = bounds.evidence;
    if (kind === 'clique') cliques.best = vertices;
    const isOutclassed = cliques.best.length > 0 && bounds.lower > OUTCLASSED * cliques.best.length + 2;
    if (cliques.isComplete || isOutclassed) return;
    await context.budget.lend({ maxChecks }, search, () => bounds.isSettled);
    bounds.offerEvidence(cliqueEvidence(cliques.best));
  }

  async extendCliques(effort: number): Promise<void> {
    const { cliques, bounds } = this;
    const limits = { maxChecks: MYCIELSKI_CHECKS * effort, maxIterations: Math.ceil(effort / 200) };
    bounds.offerEvidence(
      await this.lend(limits, (inner) => mycielskiBound(inner, cliques.best, bounds.enough)),
    );
  }

  /** Decides k, or else the lower bound and then each number above it. With `persists`, it gives up only on a huge formula. */
  async search(effort: number, persists: boolean): Promise<void> {
    const { bounds } = this;
    for (let before = 0; bounds.lower > before;) {
      before = bounds.lower;
      const k = bounds.k ?? bounds.lower;
      const question = await this.questions.about(k);
      const colouring = await question?.answer((part) => this.decidePart(part, k, effort, persists));
      if (colouring) bounds.offerColouring(colouring);
    }
  }

  private async decidePart(
    part: Part,
    k: number,
    effort: number,
    persists: boolean,
  ): Promise<Int32Array | null> {
    const refute = (kind: 'clique' | 'subgraph', own: Iterable<number>): null => {
      const vertices = Array.from(own, (vertex) => part.vertices[vertex]).sort(
        (first, second) => first - second,
      );
      this.bounds.offerEvidence(
        kind === 'clique'
          ? cliqueEvidence(vertices)
          : searchEvidence(k + 1, vertices, this.context.graph.vertexCount),
      );
      return null;
    };
    const clique = (part.clique ??= await this.lend({}, (inner) =>
      quickClique({ ...inner, graph: part.graph }, k + 1),
    ));
    if (clique.length > k) return refute('clique', clique);

    for await (const { graph, vertices } of hardSubgraphs(part.graph, clique, (each) =>
      this.seemsColourable(each, k),
    )) {
      const decision = await this.decide(graph, k, [...clique.keys()], effort / 2);
      if (decision === 'impossible') return refute('subgraph', vertices);
      if (decision === null) break;
    }
    const fullCliques = clique.length === k ? await this.fullCliquesOf(part, k, effort) : [];
    const fixed = furthestReaching(part.graph, [clique, ...fullCliques]);
    const decision = await this.decide(part.graph, k, fixed, effort, persists, fullCliques);
    return decision === 'impossible' ? refute('subgraph', part.vertices.keys()) : decision;
  }

  private async fullCliquesOf(part: Part, k: number, effort: number): Promise<number[][]> {
    if (k < LEAST_FULL_CLIQUE) return [];
    const cliques: number[][] = [];
    const full = (part.full ??= { cliques, search: findFullCliques(part.graph, k, cliques) });
    await this.lend({ maxChecks: FULL_CLIQUE_CHECKS * effort }, ({ budget }) => resume(full.search, budget));
    return full.cliques;
  }

  private async seemsColourable(graph: Graph, k: number): Promise<boolean> {
    const { colouring } = await this.lend({ maxIterations: MOVES_A_VERTEX * graph.vertexCount }, (inner) =>
      runInside({ ...inner, graph, k, target: k }, tabucol),
    );
    return colouring !== null;
  }

  /** Backtracking beats clause learning on a small dense graph. On any small one, it may be done before a SAT solver has started. */
  private branchesFor({ vertexCount, density }: Graph, affordable: number): number {
    const isSmallAndDense = vertexCount <= SMALL_AND_DENSE.vertices && density >= SMALL_AND_DENSE.density;
    if (isSmallAndDense || !this.satisfy) return Math.ceil(affordable);
    return vertexCount <= SHORT_SPELL.vertices ? Math.ceil(Math.min(SHORT_SPELL.branches, affordable)) : 0;
  }

  private async decide(
    graph: Graph,
    k: number,
    clique: number[],
    effort: number,
    persists = false,
    fullCliques: number[][] = [],
  ): Promise<Decision> {
    const { satisfy } = this;
    const affordable = Math.min(MOST_CLAUSES, persists ? Infinity : CLAUSES * effort);
    const clauses = clausesFor(graph, k);
    if (clauses > (clique.length === k ? MOST_SAVING : 1) * affordable) return null;
    const forced = clique.length === k ? forceColours(graph, k, clique) : undefined;
    const clausesLeft = forced ? clausesAmong(graph, forced.choices) : clauses;
    if (clausesLeft > affordable) return null;
    // Where most colours are ruled out, as in a Latin square, a variable for each of the rest is three times as quick.
    const encoding = clausesLeft < clauses / 4 ? 'assignment' : this.encoding;
    const branches = this.branchesFor(graph, (persists ? LAST_BRANCHES : BRANCHES) * effort);
    if (branches > 0) {
      const { colouring, lowerBound } = await this.lend({ maxIterations: branches }, (inner) =>
        backtrack({ ...inner, graph, k, target: k }, clique, TARIFF),
      );
      if (lowerBound > k) return 'impossible';
      if (colouring) return colouring;
    }
    if (!satisfy) return null;
    const maxIterations = persists ? Infinity : Math.ceil(CONFLICTS * effort);
    return this.lend({ maxIterations }, (inner) =>
      decideBySat(
        { ...inner, graph },
        { k, clique, encoding, fullCliques, fixedColours: forced?.colours },
        satisfy,
      ),
    );
  }
}
