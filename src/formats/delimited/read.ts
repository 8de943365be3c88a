/** Text in rows, of whatever layout. */
import { quote } from '../../input/errors.js';
import { fromLiterals, literalsIn } from '../literals.js';
import { fromData } from '../data.js';
import { InvalidJson, parseJson } from '../json.js';
import type { FormatName } from '../names.js';
import type { Reading } from '../reading.js';
import { decodeText, openingOf, withLineFeeds } from '../text.js';
import type { Bytes } from '../text.js';
import type { Choice } from './choices.js';
import { inNotation } from './notations.js';
import { readPlainEdges } from './plain-edges.js';
import { unprinted } from './printed.js';
import { guessSeparator } from './rows.js';
import type { Separator } from './rows.js';
import { Table } from './table.js';
import { weighTable } from './weigh.js';

const SAMPLE_BYTES = 1 << 14;
const SAMPLE_LINES = 12;
const FORMAT_OF_EDGES: Partial<Record<Separator, FormatName>> = { space: 'edges', tab: 'tsv' };

/** Enough lines to tell the separator, however long they are, and not ending inside a quoted field. */
function sampleOf(bytes: Bytes): { text: string; isWhole: boolean } {
  for (let length = SAMPLE_BYTES; ; length *= 8) {
    const opening = openingOf(bytes, length);
    const lines = opening.text.split('\n', 10_000).filter((line) => /^[^#%].*[\s,;|]\S/.test(line));
    const isEnough = lines.length >= SAMPLE_LINES && opening.text.split('"').length % 2 === 1;
    if (opening.isWhole || isEnough || length >= 1 << 20) return opening;
  }
}

/** nauty and puzzles print a matrix with nothing between its digits. */
function digitMatrix(text: string): Table | undefined {
  const rows = /^\s*(?:Graph \d+, order \d+\.\s*|\d+\s*\n(?=[01]{3}))??([01]{3}[01\s]*)$/
    .exec(text)?.[1]
    .trim()
    .split(/\s*\n\s*/);
  return rows?.every((row) => row.length === rows.length && !/\s/.test(row))
    ? Table.of(rows.map((row) => [...row]))
    : undefined;
}

function readMarked(text: string, options: Choice): Reading | undefined {
  if (/^\s*(\[\s*[[{]|\{\s*")/.test(text)) {
    try {
      return { ...fromData(parseJson(text), options), format: 'json' };
    } catch (error) {
      if (!(error instanceof InvalidJson)) throw error;
    }
  }
  const literals = literalsIn(text.startsWith('```') ? text.replace(/^```.*$/gm, '') : text);
  if (literals) return fromLiterals(literals, options);
  const digits =
    options.format === 'groups' || options.format === 'adjacency-list' ? undefined : digitMatrix(text);
  if (digits) return weighTable(digits, { ...options, format: 'matrix' });
  const marked = options.columns || options.format === 'sif' ? undefined : inNotation(text);
  if (!marked) return undefined;
  const reading = weighTable(marked.table, { ...options, header: false });
  const titles = marked.titles.map(quote);
  if (titles.length > 0) reading.warnings.unshift(`took ${titles.join(' and ')} for a title or headings`);
  return { format: 'edges', ...reading, columns: [], unused: titles.map((title) => `the title ${title}`) };
}

export function readTable(bytes: Bytes, options: Choice): Reading {
  const { text: opening, isWhole } = sampleOf(bytes);
  // Cytoscape's own rule.
  const separator =
    options.separator ??
    (options.format === 'sif' ? (opening.includes('\t') ? 'tab' : 'space') : guessSeparator(opening));
  const format = FORMAT_OF_EDGES[separator] ?? 'csv';
  const plain =
    isWhole || options.weighted === true
      ? undefined
      : readPlainEdges(bytes, Table.parse(opening, separator), options);
  if (plain) return { format, ...plain };
  const text = isWhole ? opening : withLineFeeds(decodeText(bytes));
  const rewritten = options.separator ? undefined : unprinted(text);
  const marked = options.separator ? undefined : readMarked(rewritten ?? text, options);
  const table = (): Table => (rewritten ? Table.parse(rewritten, 'space') : Table.parse(text, separator));
  return marked ?? { format, ...weighTable(table(), options) };
}
