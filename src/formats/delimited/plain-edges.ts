/**
 * A short cut past the weighing, for long lists of numbered edges. It only answers where the weighing would find
 * nothing to doubt, so the length of a file changes the time and not the verdict.
 */
import type { Reading } from '../reading.js';
import type { Bytes } from '../text.js';
import { WHOLE } from './cells.js';
import { Undecided, warning } from './choices.js';
import type { Choice } from './choices.js';
import { neverRepeats, share } from './columns.js';
import { endsOf, heedComments, surveyOf } from './edges.js';
import { columnName, namesPeople, unusedColumns } from './headings.js';
import { readNumberedEdges } from './numbered-edges.js';
import { SEPARATORS } from './rows.js';
import { isComplete, namesClashes } from './long-matrix.js';
import { objection, slightDoubts } from './signs.js';
import { announcementIn } from './sizes.js';
import type { Table } from './table.js';

/** A first row that the edges below might bear out as their sizes. */
function mayBeSizes(numbers: number[], rows: number, { graph }: Reading): boolean {
  const highest = Number(graph.label(graph.vertexCount - 1));
  return (
    numbers.some((number) => [rows - 1, rows - 2, (rows - 1) / 2].includes(number)) ||
    (numbers[1] === highest &&
      numbers[1] > numbers[0] + 1 &&
      graph.degree(graph.vertexCount - 1) === 1 &&
      numbers[0] >= Number(graph.label(graph.vertexCount - 2)))
  );
}

function read(bytes: Bytes, opening: Table, options: Choice): Reading | undefined {
  const survey = surveyOf(opening, options);
  const { head, width, column } = survey;
  const announced = announcementIn(opening.text);
  if (
    head.sizes ||
    head.end < opening.rowCount ||
    head.end - head.start < width + 10 ||
    opening.kind(head.start, 0) !== WHOLE ||
    announced?.hasTwoSides
  )
    return undefined;
  const { pair, doubt, isNamed } = endsOf(survey, options);
  if (
    pair[0].index + pair[1].index !== 1 ||
    doubt ||
    head.headings?.some((heading) => namesPeople(heading) || namesClashes(heading))
  )
    return undefined;
  const isTold = isNamed === true || options.format === 'edges';
  // A first column that repeats is neither row numbers nor the heads of lists, whatever follows.
  if (
    width > 2 &&
    !isTold &&
    (neverRepeats(column(0)) ||
      objection(survey, pair) ||
      (share(...pair) && slightDoubts(survey, pair, false).length > 0))
  )
    return undefined;

  const skippedLines = opening.text.slice(0, opening.offset(head.start)).split('\n').length - 1;
  const found = readNumberedEdges(
    bytes,
    skippedLines,
    SEPARATORS[opening.separator ?? 'space'],
    isTold ? undefined : width,
  );
  if (!found) return undefined;
  const { reading, rows, sharesNames } = found;
  const isUnheaded = !announced && options.header === undefined && !head.headings;
  if (
    (!sharesNames && !announced) ||
    (width > 2 && options.format !== 'edges' && isComplete(reading.graph)) ||
    (isUnheaded && mayBeSizes(opening.fields(head.start).map(Number), rows, reading))
  )
    return undefined;
  reading.warnings.unshift(...head.warnings);
  heedComments(reading, opening.text, opening.offset(head.start));
  // Without its first row, the graph is as the scan of the rest finds it.
  const withHeader = (): Reading =>
    readNumberedEdges(bytes, skippedLines + 1, SEPARATORS[opening.separator ?? 'space'])?.reading ?? reading;
  reading.warnings.push(
    ...head.doubts.filter(({ reason }) => reason.includes('pandas')).map((each) => warning(each, withHeader)),
  );
  const columns = pair.map(({ index }) => columnName(index, head.headings));
  return {
    ...reading,
    layout: 'edges',
    columns,
    unused: [...unusedColumns(width, [0, 1], head.headings), ...head.unused],
  };
}

/** `opening` is the table of the file's first lines. */
export function readPlainEdges(bytes: Bytes, opening: Table, options: Choice): Reading | undefined {
  if (
    options.groupBy !== undefined ||
    ![undefined, 'edges', 'csv', 'tsv'].includes(options.format) ||
    opening.widest(0) < 2
  )
    return undefined;
  try {
    return read(bytes, opening, options);
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
}
