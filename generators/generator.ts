import type { Graph } from '../src/graph/graph.js';
import { within } from '../src/input/errors.js';
import { checked, resolveParameters } from '../src/input/parameters.js';
import type { ParameterValues, Schema, Values } from '../src/input/parameters.js';
import { Random, SEED } from '../src/random/random.js';

/** A graph, with the colouring that was planted in it, if any. */
export interface Planted {
  graph: Graph;
  hidden: number[] | null;
}

/** A graph, with all that is needed to make it again. */
export interface Generated extends Planted {
  generator: string;
  params: ParameterValues;
  seed: number;
}

/** One declaration serves the API, the command line and studies. */
export interface GraphGenerator<Declared extends Schema = Schema> {
  name: string;
  summary: string;
  params: Declared;
  /** Refuses values that are each in range but do not go together. It must be quick. */
  check?(params: Values<Declared>): void;
  make(params: Values<Declared>, random: Random): Planted;
}

export function defineGenerator<Declared extends Schema>(
  generator: GraphGenerator<Declared>,
): GraphGenerator<Declared> {
  return generator;
}

/** Checks a generator's parameters and fills in the defaults, without making the graph. */
export function generatorParameters<Declared extends Schema>(
  generator: GraphGenerator<Declared>,
  given: unknown,
): Values<Declared> {
  return within(generator.name, () => {
    const params = resolveParameters(generator.params, given);
    generator.check?.(params);
    return params;
  });
}

export function runGenerator<Declared extends Schema>(
  generator: GraphGenerator<Declared>,
  { seed: givenSeed, ...given }: Record<string, unknown>,
): Generated {
  const params = generatorParameters(generator, given);
  const seed = checked('seed', SEED, givenSeed);
  const planted = generator.make(params, new Random(seed));
  return { ...planted, generator: generator.name, params: params, seed };
}
