/** What a tuner's page is given, and what its controls hold. All of it is JSON. */
import type { ParameterValues, Schema } from '../../input/parameters.js';
import type { ProblemOptions, Terms } from '../../problems/problem.js';
import type { Limits } from '../../search/budget.js';
import type { GeneratedInstances, NamedInstance } from '../../study/spec.js';

/** Stands for the user's solver, whose own name may be any. */
export const OWN = 'own solver';

export interface Setting {
  /** A built-in solver's name, or `OWN`. */
  solver: string;
  params: ParameterValues;
}

/** The `name` of a file is its key among the `files`. */
export type Source = GeneratedInstances | Pick<NamedInstance, 'name' | 'k' | 'reduce'>;

/** All of a study but its solvers. */
export interface Workload {
  instances: Source[];
  runs: number;
  seed: number;
  limits: Limits;
}

export interface State extends Setting, Workload {
  pins: Setting[];
}

export interface CarriedFile {
  title: string;
  /** How a study names it. A `Graph` object and a dropped file have no such name. */
  spec?: Omit<NamedInstance, 'graph' | 'k' | 'reduce'>;
  /** Poses the problem again on a graph that has no `spec`. */
  problem?: ProblemOptions;
  graphs: { name: string; group: string; sparse6: string; terms?: Terms }[];
}

export type Files = Record<string, CarriedFile>;

export interface CarriedSolver {
  name: string;
  params: Schema;
  /** Values for the parameters that have no default. */
  required: ParameterValues;
  /** The built-in solver whose operators it replaces. */
  base?: string;
  /** For `link`. */
  code: string;
  fingerprint: string;
  /** Where the kernel finds it: in a file, or in a variable. */
  module?: string;
  variable?: string;
}

export interface Cargo {
  start: State;
  files: Files;
  own?: CarriedSolver;
  /** The limits are the opening view's, and not the user's. */
  isOpening: boolean;
  /** What the reader of the files had to say. */
  warnings: string[];
  /** In a notebook, the key under which the browser keeps the state. A saved page has its address. */
  storageKey?: string;
}

export const isGenerated = (source: Source): source is GeneratedInstances => 'generator' in source;
