import { writeRow } from '../formats/delimited/rows.js';
import type { Separator } from '../formats/delimited/rows.js';
import { SINGULAR } from './problem.js';
import type { ProblemResult } from './solve.js';

/** A row for each thing, with its colour by name if it has one. The cell of a thing that is left out is empty. */
export function* answerRows(
  { of, labels, ends, colouring, colourNames = {} }: ProblemResult,
  separator: Separator,
): Iterable<string> {
  yield writeRow([...(ends ? ['from', 'to'] : [SINGULAR[of]]), 'colour'], separator);
  for (const [thing, colour] of (colouring ?? []).entries())
    yield writeRow(
      [...(ends?.[thing] ?? [labels[thing]]), colour < 0 ? '' : (colourNames[colour] ?? colour)],
      separator,
    );
}
