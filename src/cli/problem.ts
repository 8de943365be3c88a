/** The parts of `solve` and `verify` that are about problems. They load only when one is posed. */
import { saveFigure } from '../export/save.js';
import { measuresOf } from '../figures/answer.js';
import { mapFigure } from '../figures/map.js';
import { COLOURING_WRITERS } from '../formats/colouring.js';
import type { Pattern } from '../formats/pattern.js';
import type { Reading } from '../formats/reading.js';
import { InputError } from '../input/errors.js';
import { MAP_ENDINGS, saveAnswer } from '../lab/problem.js';
import { solve } from '../lab/solve.js';
import type { SolveOptions } from '../lab/solve.js';
import { writeWhole } from '../node/files.js';
import { colouringEnding } from '../node/instances/graph-files.js';
import { splitOptions } from '../problems/options.js';
import type { ProblemResult } from '../problems/solve.js';
import { print, warn } from './common.js';
import { printClasses, printResult, resultJson } from './result.js';
import type { SolveFlags } from './solve.js';

const PICTURES = ['.svg', '.png', '.pdf', '.html'];

function boundInWords(result: ProblemResult): string | undefined {
  const { status, k, lowerBound, evidence, anchors, goal } = result;
  // The labels of the ends are made when they are first asked for.
  const ends = evidence.kind === 'fractional' ? result.ends : undefined;
  if (status === 'infeasible' && k === null) return 'none will do: the lists cannot all be kept to';
  if (lowerBound > evidence.lowerBound) return `${lowerBound}, by an exhaustive search`;
  const isCount = ends && anchors === 0 && evidence.weights?.every((weight) => weight === 1);
  const touched = isCount ? new Set(evidence.vertices?.flatMap((edge) => ends[edge])).size : 0;
  const edges = evidence.vertices?.length ?? 0;
  if (isCount && edges > (lowerBound - 1) * (touched >> 1))
    return `${lowerBound}, by counting ${edges} edges among ${touched} vertices`;
  return goal === 'clashes' || goal === 'left-out'
    ? `${lowerBound}, for a colouring that costs nothing`
    : undefined;
}

async function saveTo(out: string, result: ProblemResult, reading: Reading | undefined): Promise<void> {
  const ending = colouringEnding(out);
  if (reading?.map && result.of === 'vertices' && PICTURES.includes(ending))
    await saveFigure(mapFigure(reading, result), out);
  else if (ending === '.json' || !(COLOURING_WRITERS.has(ending) || MAP_ENDINGS.includes(ending)))
    writeWhole(out, resultJson(result, result.labels, reading));
  else if (result.colouring) saveAnswer(result, out, reading);
  else warn(`there is no colouring to write to ${out}`);
}

export async function solveAndPrint(
  subject: Reading | Pattern,
  options: SolveOptions,
  flags: SolveFlags,
): Promise<void> {
  const { out, json } = flags;
  const [terms] = splitOptions(flags);
  const reading = 'graph' in subject ? subject : undefined;
  if (out !== undefined && !reading?.map && [...PICTURES, ...MAP_ENDINGS].includes(colouringEnding(out)))
    throw new InputError(`${colouringEnding(out)} is for the regions of a map`);
  const result = await solve(subject, { ...options, ...terms });
  for (const note of result.notes) warn(note);
  if (json) print(resultJson(result, result.labels, reading));
  else {
    const { of, distance, colouring, colourNames } = result;
    const bound = boundInWords(result);
    const opening =
      'rows' in subject
        ? { matrix: `${subject.rows.count} rows, ${subject.columns.count} columns, ${result.edges} entries` }
        : undefined;
    printResult(result, reading, opening, {
      coloured: `the ${reading?.map && of === 'vertices' ? 'regions' : of}${distance === 2 ? ', at distance 2' : ''}`,
      ...measuresOf(result),
      ...(bound && { 'lower bound': bound }),
    });
    if (colouring?.length) printClasses(() => result.labels, colouring, out !== undefined, colourNames);
  }
  if (out !== undefined) await saveTo(out, result, reading);
}
