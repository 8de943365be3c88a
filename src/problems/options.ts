/** Just enough to tell a problem from a plain graph, so that plain `solve` loads nothing else of this folder. */
import type { ProblemOptions } from './problem.js';
import type { WeightOptions } from '../formats/weights.js';
import type { Reading } from '../formats/reading.js';

const PLAIN = {
  of: 'vertices',
  distance: 1,
  preset: undefined,
  allowed: undefined,
  equitable: false,
  leastCost: false,
  leaveOut: false,
  weights: undefined,
};

export const PROBLEM_OPTIONS = Object.keys(PLAIN);

export function posesProblem(options: object): boolean {
  return Object.entries(PLAIN).some(
    ([name, plain]) => ((options as Record<string, unknown>)[name] ?? plain) !== plain,
  );
}

/** The options that pose the problem, and the rest. */
export function splitOptions<Options extends object>(
  options: Options,
): [ProblemOptions, Omit<Options, keyof ProblemOptions>] {
  const those = (isOwn: boolean): object =>
    Object.fromEntries(Object.entries(options).filter(([name]) => PROBLEM_OPTIONS.includes(name) === isOwn));
  return [those(true), those(false) as Options];
}

/** Which weights a problem may need of the graph's file. */
export function weightsNeeded({ equitable, leastCost, weights }: ProblemOptions): WeightOptions {
  if (weights === 'own' || (leastCost && weights === undefined)) return { weighted: true };
  return equitable && weights === undefined ? { weighted: 'vertices' } : {};
}

export const isAboutMatrix = ({ of }: ProblemOptions): boolean => of === 'columns' || of === 'rows';

/** Edges keep their repeats, and weights add them up, and each says so in its own words. */
export function warningsFor(
  { warnings: all, dropped, weights }: Reading,
  { of, leastCost, distance }: ProblemOptions,
): string[] {
  // Teachers beside classes are just what these problems expect, and two colours are not enough for them.
  const isTwoSidedUsual = of === 'edges' || distance === 2;
  const warnings = all.filter(
    (warning) => !(isTwoSidedUsual && warning.includes('share no name, so two colours')),
  );
  if (dropped.repeatedEdges === 0 || !(of === 'edges' || (leastCost && weights?.edges))) return warnings;
  return warnings.flatMap((warning) => warning.replace(/(^dropped| and) \d+ repeated edges?$/, '') || []);
}
