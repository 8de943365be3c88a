/** What a colouring problem is: some things, which of them clash, and the terms that an answer must meet. */
import type { Pattern } from '../formats/pattern.js';
import type { Reading } from '../formats/reading.js';
import type { Graph } from '../graph/graph.js';
import type { Groups } from './groups.js';

/** A whole number from 0, or a name such as "Monday". */
export type Colour = number | string;

/** A value for some of the things, by their labels. An edge may go by its two ends, as in `[['a', 'b'], 0]`. */
export type ByLabel<Value> =
  | Readonly<Record<string, Value>>
  | Iterable<readonly [string | number | readonly (string | number)[], Value]>;

export const SINGULAR = { vertices: 'vertex', edges: 'edge', faces: 'face', columns: 'column', rows: 'row' };

export const KINDS = ['vertices', 'edges', 'faces', 'columns', 'rows'] as const;
export type Kind = (typeof KINDS)[number];

export interface ProblemOptions {
  /** What gets the colours: the vertices by default. */
  of?: Kind;
  /** At 2, things that share a neighbour clash too. */
  distance?: number;
  /** Colours that are fixed. In Node it may be the path of a table. */
  preset?: ByLabel<Colour> | string;
  /** The only colours that some things may take. In Node it may be the path of a table. */
  allowed?: ByLabel<readonly Colour[]> | string;
  /** Makes the classes as even as it can, in size or in weight. */
  equitable?: boolean;
  /** With k too few: the least weight of clashes. */
  leastCost?: boolean;
  /** With `leastCost`: no clashes, and the least weight of things left out. */
  leaveOut?: boolean;
  /** What the things weigh: `own` for the file's weights, or `none`. In Node it may be the path of a table. */
  weights?: ByLabel<number> | string;
}

/** A graph; a reading, which may also hold lists, weights, repeated edges or a map; or a matrix. */
export type Subject = Graph | Reading | Pattern | readonly (readonly number[])[];

/** Plain data, which a study can send to a worker. */
export interface Terms {
  goal: 'fewest' | 'equitable' | 'clashes' | 'left-out';
  /** The colours that the user named. Inside, a colour is its place here, and those beyond are fresh. */
  palette: Colour[];
  /** The colours that each thing may take, or null for any. It is empty if no thing has a list. */
  lists: (number[] | null)[];
  weights: number[] | null;
  /** For each slot of the graph's `targets`. */
  clashWeights: number[] | null;
}

export interface Things {
  count: number;
  label(thing: number): string;
  /** The things of a group all clash. Absent where the graph is at hand. */
  groups?: Groups;
  /** Joins the things that clash. It is built when first asked for. */
  graph(): Graph;
  /** For edges: the two ends of each, one after the other. */
  ends?: Int32Array;
  /** For faces: the closed walks round each. */
  walks?: number[][][];
}

export interface Problem {
  of: Kind;
  distance: number;
  /** What the things come from. */
  original: Graph | Pattern;
  things: Things;
  terms: Terms;
  /** Which of `preset`, `allowed` and `weights` were given. */
  tables: string[];
  /** What the user should know of how the problem was understood. */
  notes: string[];
}

export const allows = ({ lists }: Terms, thing: number, colour: number): boolean =>
  lists[thing]?.includes(colour) ?? true;

export const isFixed = ({ lists }: Terms, thing: number): boolean => lists[thing]?.length === 1;

export const weightOf = ({ weights }: Terms, thing: number): number => weights?.[thing] ?? 1;

/** Whether some thing may take a colour that the user did not name. */
export const hasFreeThings = ({ lists }: Terms): boolean => lists.length === 0 || lists.includes(null);

/** Sums of weights that differ by less than rounding are equal. */
export const isBelow = (value: number, other: number): boolean =>
  value < other && (other === Infinity || other - value > 1e-9 * Math.max(1e-3, Math.abs(other)));
