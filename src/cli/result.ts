/** How `solve` prints a result. */
import { formatCell } from '../figures/table.js';
import type { Reading } from '../formats/reading.js';
import type { Result } from '../solvers/solve.js';
import { print, printFields } from './common.js';
import { readingFields } from './graph-input.js';

const STOPS = {
  time: 'the time limit',
  checks: 'the limit on checks',
  iterations: 'the limit on iterations',
  cancelled: 'Ctrl-C',
};

const PROOFS = {
  clique: 'a clique',
  mycielski: 'a Mycielski graph',
  fractional: 'the fractional chromatic number',
  subgraph: 'an exhaustive search',
  search: 'an exhaustive search',
};

/** More would scroll the result off the screen. */
const MOST_PRINTED_VERTICES = 100;

export function printClasses(
  labels: () => string[],
  colouring: number[],
  isSaved: boolean,
  colourNames: Record<number, string> = {},
): void {
  if (colouring.length > MOST_PRINTED_VERTICES) {
    if (!isSaved) print('\nFor the colour of each vertex, add --out colours.csv or --json.');
    return;
  }
  // Names that hold a comma or a control character are quoted.
  const shown = (name: string): string => (/^$|[,"\p{Cc}]/u.test(name) ? JSON.stringify(name) : name);
  const names = labels().map(shown);
  const heading = (colour: number): string =>
    colour < 0 ? 'left out' : colour in colourNames ? shown(colourNames[colour]) : `colour ${colour}`;
  const classes = [...new Set(colouring)]
    .sort((one, other) => one - other)
    .map(
      (colour) =>
        [heading(colour), names.filter((_, place) => colouring[place] === colour).join(', ')] as const,
    );
  print('');
  printFields(Object.fromEntries(classes));
}

/** A problem may have its own `opening`, and `more` to say after the colours. */
export function printResult(
  result: Result,
  reading?: Reading,
  opening?: Record<string, string>,
  more: Record<string, string> = {},
): void {
  const { solver, seed, vertices, edges, status, colours, evidence, checks, iterations, seconds, stopped } =
    result;
  printFields({
    ...(opening ?? { graph: `${vertices} vertices, ${edges} edges` }),
    ...(reading && readingFields(reading)),
    ...(more.coloured && { coloured: more.coloured }),
    solver: `${solver}, seed ${seed}`,
    status: stopped ? `${status}; stopped by ${STOPS[stopped]}` : status,
    colours: colours ?? 'no colouring found',
    'lower bound': `${evidence.lowerBound}, by ${evidence.parts ? 'the bounds of parts that are all joined' : PROOFS[evidence.kind]}${evidence.kind !== 'clique' && evidence.vertices ? ` on ${evidence.vertices.length} vertices` : ''}`,
    ...more,
    checks: formatCell(checks),
    iterations: formatCell(iterations),
    seconds: formatCell(seconds),
  });
}

export function resultJson(result: Result, labels: string[], reading: Partial<Reading> = {}): string {
  const { format, layout, columns, unused } = reading;
  return `${JSON.stringify({ ...result, trace: undefined, labels, reading: format && { format, layout, columns, unused } })}\n`;
}
