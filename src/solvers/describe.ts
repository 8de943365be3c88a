import { describeRange, describeValues } from '../input/parameters.js';
import type { Solver } from './solver.js';

/** A solver's declaration in words, for the command line and the reference page. */
export function describeSolver(solver: Solver): {
  facts: Record<string, string>;
  parameters: { columns: string[]; rows: string[][] };
} {
  const facts = {
    Source: solver.citation,
    'A check': solver.check,
    'An iteration': solver.iteration,
    ...(solver.defaultLimits && { 'Limits, if none is given': describeValues({ ...solver.defaultLimits }) }),
  };
  const rows = Object.entries(solver.params).map(([name, parameter]) => [
    name,
    String(parameter.default),
    describeRange(parameter),
    parameter.description,
  ]);
  return { facts, parameters: { columns: ['Parameter', 'Default', 'Values', 'Meaning'], rows } };
}
