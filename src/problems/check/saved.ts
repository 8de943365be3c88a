/** An answer to a problem, from a file: a result of `solve`, a list of colours, solution lines, a table or a map. */
import { readEvidence } from '../../search/checking/read-evidence.js';
import { parseColouring } from '../../formats/colouring.js';
import { fieldsOf, parseJson } from '../../formats/json.js';
import { mapIn, readMaps } from '../../formats/map.js';
import { decodeText } from '../../formats/text.js';
import { UNCOLOURED } from '../../graph/colouring.js';
import { Graph } from '../../graph/graph.js';
import { InputError, quote, within } from '../../input/errors.js';
import { Finder } from '../entries/finder.js';
import { entriesOf } from '../entries/read.js';
import type { Entry, TableFile } from '../entries/read.js';
import { colourNumbers, colourOf } from '../palette.js';
import type { Colour, Problem } from '../problem.js';
import type { ProblemClaims } from './verify.js';

function claimsOf({ things }: Problem, entries: Entry[]): ProblemClaims {
  const colours = new Map<number, Colour>();
  for (const { thing, values, fault } of entries) {
    if (colours.has(thing)) throw fault(`${quote(things.label(thing))} is coloured twice`);
    if (values.length > 0 && String(values[0]) !== String(UNCOLOURED))
      colours.set(thing, colourOf(values[0], fault));
  }
  const palette = [...new Set(colours.values())];
  const numbers = new Map(colourNumbers(palette, 0).map((number, place) => [palette[place], number]));
  return {
    colouring: Array.from(
      { length: things.count },
      (_, thing) => numbers.get(colours.get(thing) ?? '') ?? UNCOLOURED,
    ),
    colourNames: Object.fromEntries(
      [...numbers].flatMap(([name, number]) => (typeof name === 'string' ? [[number, name]] : [])),
    ),
  };
}

export function readSaved(problem: Problem, file: TableFile): ProblemClaims {
  const { of, things, original } = problem;
  const text = within(file.name, () => decodeText(file.content));
  const entries = (given: unknown): Entry[] =>
    entriesOf(given, file.name, {
      content: 'colour',
      finder: new Finder(of, things, original instanceof Graph ? original : undefined),
      note: () => undefined,
    });
  if (!/^\s*[[{]|^s\s+col\s+\d+/im.test(text.slice(0, 1000))) return claimsOf(problem, entries(file));
  const data = /^\s*\{/.test(text) ? within(file.name, () => parseJson(text)) : undefined;
  const coloured = mapIn(data);
  if (coloured) {
    const layers = within(file.name, () => readMaps(coloured).map((read) => read()));
    const { graph, map } =
      layers.find((layer) => layer.map?.regions.some(({ properties }) => 'colour' in properties)) ??
      layers[0];
    return claimsOf(
      problem,
      entries(map?.regions.map(({ properties }, region) => [graph.label(region), properties.colour])),
    );
  }
  return within(file.name, () => {
    const labels = Array.from({ length: things.count }, (_, thing) => things.label(thing));
    const { colouring, saved } = parseColouring(text, Graph.fromEdges(things.count, [], { labels }));
    const colourNames = fieldsOf(fieldsOf(data).colourNames) as Record<number, string>;
    if (!saved) return { colouring, colourNames };
    for (const name of ['k', 'anchors', 'lowerBound'])
      if (typeof (saved.fields[name] ?? 0) !== 'number')
        throw new InputError(`${name} must be a number, not ${quote(saved.fields[name])}`);
    const evidence = readEvidence(saved.fields.evidence, (index) =>
      index < things.count ? saved.vertexAt(index) : index,
    );
    return { ...saved.fields, colouring, colourNames, evidence };
  });
}
