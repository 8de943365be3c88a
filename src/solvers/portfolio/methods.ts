/** The local searches of `auto`, each as a search that goes on until it succeeds or its budget ends. */
import type { Graph } from '../../graph/graph.js';
import type { ParameterValues } from '../../input/parameters.js';
import type { Context } from '../../search/context.js';
import { optimiseInKernel } from '../../search/kernels/conflict-optimiser.js';
import { suitsTabuKernel } from '../../search/kernels/tabu.js';
import { noExperience } from '../../search/local/conflict-optimiser.js';
import type { Experience, Noise } from '../../search/local/conflict-optimiser.js';
import { guidedCover } from '../../search/local/guided-cover.js';
import type { Rules } from '../../search/local/guided-cover.js';
import { partialStart } from '../../search/local/starts.js';
import { head } from '../evolutionary/head.js';
import { USUAL_NOISE } from '../local/conflict-optimiser.js';
import { partialcol } from '../local/partialcol.js';
import { weighting } from '../local/weighting.js';
import { runInside } from '../solver.js';
import type { Solver } from '../solver.js';
import type { Part } from './question.js';
import { SparseAttempt } from './sparse.js';

/** What the methods carry from one question to the next, on the whole graph. */
export interface Lessons {
  vertexCount: number;
  experiences: Map<Noise, Experience>;
  /** The moves that HEAD's next run is given. */
  duetMoves: number;
  /** A spare thread makes longer trials than the calling one. */
  isPatient: boolean;
}

export interface Method {
  /** Tabu searches win on dense random graphs, beliefs on sparse ones, and weights on graphs with structure. */
  family: 'tabu' | 'weights' | 'beliefs';
  /** Whether it is the one of its family that gains most from a long run. */
  isStayer: boolean;
  /** In the units of effort: about a microsecond. */
  costOfMove: (graph: Graph, k: number) => number;
  /** The context holds the part's graph, and its colouring as the start. */
  search: (context: Context & { k: number }, part: Part, lessons: Lessons) => Promise<Int32Array | null>;
}

/** Of the end of a random edge, since that is the kind of vertex that moves. */
function busyDegree(graph: Graph): number {
  let squares = 0;
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) squares += graph.degree(vertex) ** 2;
  return squares / graph.targets.length;
}

const costOfTabuMove = (graph: Graph): number =>
  suitsTabuKernel(graph) ? 0.25 + graph.vertexCount / 2500 : 1.5 + busyDegree(graph) / 10;

async function colourBy(
  context: Context,
  solver: Solver,
  params?: ParameterValues,
): Promise<Int32Array | null> {
  const { colouring } = await runInside(context, solver, params);
  return colouring && Int32Array.from(colouring);
}

export const FIRST_DUET_MOVES = 100_000;
const DUET_GROWTH = 2.5;
const DUET_DEPTH = 1.2;

export const PARTIALCOL: Method = {
  family: 'tabu',
  isStayer: false,
  costOfMove: costOfTabuMove,
  search: (context) => colourBy(context, partialcol),
};

function optimiser(noise: Noise, isStayer: boolean): Method {
  return {
    family: 'weights',
    isStayer,
    costOfMove: (graph, k) => 0.1 + (busyDegree(graph) + k / 2) / 500,
    async search(context, { vertices, colouring }, lessons) {
      const experience = lessons.experiences.get(noise) ?? noExperience(lessons.vertexCount);
      lessons.experiences.set(noise, experience);
      const own = { ...experience, weights: vertices.map((vertex) => experience.weights[vertex]) };
      const found = await optimiseInKernel(
        context,
        context.k,
        partialStart(context, context.k, colouring),
        noise,
        own,
      );
      vertices.forEach((vertex, index) => (experience.weights[vertex] = own.weights[index]));
      Object.assign(experience, { cooled: own.cooled, cooling: own.cooling });
      return found;
    },
  };
}

export const OPTIMISER = optimiser(USUAL_NOISE, true);

export const BELIEFS: Method = {
  family: 'beliefs',
  isStayer: true,
  costOfMove: ({ targets, vertexCount }, k) =>
    0.035 + ((targets.length / vertexCount) * Math.ceil(k / 4)) / 400,
  search: (context, { graph }, { isPatient }) =>
    new SparseAttempt(graph, context.k, isPatient).advance(context),
};

/** For a part that has `rules`. */
export const COVER: Method = {
  family: 'beliefs',
  isStayer: true,
  costOfMove: () => 50,
  search: ({ k, random, budget }, { rules }) => guidedCover(rules as Rules, k, random, budget),
};

/** Those that suit any graph. */
export const METHODS: Method[] = [
  OPTIMISER,
  {
    family: 'tabu',
    isStayer: true,
    costOfMove: costOfTabuMove,
    async search(context, _, lessons) {
      const { budget } = context;
      for (; ; lessons.duetMoves *= DUET_GROWTH) {
        // In a short run, many children improved a little do far better than a few improved a lot.
        const tabuIterations = Math.max(1000, Math.floor(DUET_DEPTH * Math.sqrt(lessons.duetMoves)));
        const found = await budget.allow(Math.ceil(lessons.duetMoves), () =>
          colourBy(context, head, { tabuIterations }),
        );
        if (found || budget.hasEnded()) return found;
      }
    },
  },
  {
    family: 'weights',
    isStayer: false,
    costOfMove: (graph) => 0.5 + busyDegree(graph) / 60,
    search: (context) => colourBy(context, weighting, { weights: 'edges' }),
  },
  PARTIALCOL,
  // Where cliques are as large as the number of colours, noise only gets in the way.
  optimiser({ hot: 0.02, cold: 0.02 }, false),
];
