/** Colourings in files: the JSON that `solve` writes, a JSON list of colours, or lines of `vertex colour`. */
import { UNCOLOURED } from '../graph/colouring.js';
import type { Graph } from '../graph/graph.js';
import { InputError, messageOf, quote } from '../input/errors.js';
import { numberOrText } from '../input/parameters.js';
import { decodeText } from './text.js';

/** A colour for each vertex of the graph, and −1 where the file gives none. */
export function parseColouring(input: string | Uint8Array, graph: Graph): number[] {
  const text = decodeText(input);
  const vertexOf = new Map(graph.labels.map((label, vertex) => [label, vertex]));
  const colouring = new Array<number>(graph.vertexCount).fill(UNCOLOURED);
  const entries = /^\s*[[{]/.test(text) ? jsonEntries(text, graph) : lineEntries(text, vertexOf);
  for (const { place, label, colour } of entries) {
    const vertex = vertexOf.get(label);
    if (vertex === undefined) throw new InputError(`${place}: the graph has no vertex ${quote(label)}`);
    if (colouring[vertex] !== UNCOLOURED)
      throw new InputError(`${place}: vertex ${quote(label)} is coloured twice`);
    if (colour === null) continue;
    if (!Number.isInteger(colour))
      throw new InputError(`${place}: a colour is a whole number, not ${quote(colour)}`);
    colouring[vertex] = colour as number;
  }
  return colouring;
}

interface Entry {
  place: string;
  label: string;
  colour: unknown;
}

function jsonEntries(text: string, graph: Graph): Entry[] {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw new InputError(`not valid JSON: ${messageOf(error).replace(/\s+/g, ' ')}`);
  }
  const { colouring, labels = graph.labels } = (
    Array.isArray(parsed) ? { colouring: parsed } : parsed
  ) as Record<string, unknown>;
  if (!Array.isArray(colouring) || !Array.isArray(labels))
    throw new InputError('it holds no "colouring" list');
  if (colouring.length > labels.length)
    throw new InputError(`it has ${colouring.length} colours for ${labels.length} vertices`);
  return colouring.map((colour: unknown, index) => ({
    place: `entry ${index}`,
    label: String(labels[index]),
    colour,
  }));
}

const VERTEX_HEADING = /^(vertex|node|label|id)$/i;
const COLOUR_HEADING = /^colou?r$/i;

function fieldsOf(line: string): string[] {
  const fields = /[,;\t]/.test(line) ? line.split(/[,;\t]/) : line.trim().split(/\s+/);
  return fields.map((field) => field.trim().replace(/^"(.*)"$/, '$1'));
}

/** The columns are those under a heading of `vertex` and `colour`, or else the first two. */
function lineEntries(text: string, vertexOf: Map<string, number>): Entry[] {
  const rows = text.split(/\r\n|[\r\n]/).map(fieldsOf);
  const headingAt = rows.findIndex((fields) =>
    [VERTEX_HEADING, COLOUR_HEADING].every((heading) => fields.some((field) => heading.test(field))),
  );
  const [vertexColumn, colourColumn] = [VERTEX_HEADING, COLOUR_HEADING].map((heading, fallback) =>
    headingAt < 0 ? fallback : rows[headingAt].findIndex((field) => heading.test(field)),
  );
  const entries = rows.flatMap((fields, index) => {
    if (index <= headingAt || !fields.some(Boolean) || fields[0].startsWith('#')) return [];
    const [label = '', colour = ''] = [fields.at(vertexColumn), fields.at(colourColumn)];
    // A spreadsheet may have written vertex 7 as 7.0.
    return [
      {
        place: `line ${index + 1}`,
        label: vertexOf.has(label) ? label : String(numberOrText(label)),
        colour: numberOrText(colour),
      },
    ];
  });
  if (entries.length === 0 && vertexOf.size > 0)
    throw new InputError('it holds no line of a vertex and its colour');
  return entries;
}
