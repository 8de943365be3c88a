/** Text as rows of fields, however a person or a spreadsheet saved it. */
import Papa from 'papaparse';
import { InputError, quote } from '../../input/errors.js';
import { faultAt } from '../text.js';

/** A space stands for any run of spaces and tabs. */
export const SEPARATORS = { tab: '\t', semicolon: ';', comma: ',', bar: '|', space: ' ' };
export type Separator = keyof typeof SEPARATORS;

export interface Row {
  /** Trimmed, and unquoted. */
  fields: string[];
  /** Where it starts in the text. */
  offset: number;
}

export const COMMENT = /^(#|%|\/\/|```|sep=.$)/;
const LONGEST_LINE = 1 << 24;

/** Text that a spreadsheet would take for a formula, or that would then look as if it had been guarded. */
const FORMULA = /^'*[=+\-@\t\r]/;

/** A Python tuple, as networkx names the vertices of a grid. It may hold one level of others. */
const TUPLE = String.raw`\((?:[^()]|\([^()]{0,200}\)){0,200}\)`;
const TUPLES = new RegExp(String.raw`(?<=^|[\s,;|])${TUPLE}(?=$|[\s,;|])`, 'g');
/** Quoted text, a tuple, or networkx's dictionary of attributes, which runs to the end of the line. */
const SPACED_FIELD = new RegExp(
  String.raw`"[^"]*(?:""[^"]*)*"(?!\S)|"(?:[^"\\]|\\.){0,500}"(?!\S)|${TUPLE}(?!\S)|\{['"].*|\S+`,
  'g',
);

/** The separator that most lines have. */
export function guessSeparator(opening: string): Separator {
  const lines = opening
    .split('\n', 1000)
    .map((line) =>
      line
        .replace(/"[^"]*"/g, 'quoted')
        .replace(/\{['"].*|\{[^{}]*\}/g, '{}')
        .replace(TUPLES, 'tuple')
        .replace(/\[\d*,\d*\]/g, 'index'),
    )
    .filter((line) => !COMMENT.test(line.trim()) && /\S[\s;,|]+\S|[;,|]/.test(line));
  const count = (pattern: string | RegExp): number =>
    lines.filter((line) => (typeof pattern === 'string' ? line.includes(pattern) : pattern.test(line)))
      .length;
  const candidates = (['tab', 'semicolon', 'comma', 'bar'] as const).map((name) => ({
    name,
    lines: count(SEPARATORS[name]),
  }));
  const best = candidates.reduce((leader, next) => (next.lines > leader.lines ? next : leader));
  // Spaces between numbers separate them, even if a weight has a decimal comma.
  const spacedNumbers = count(/^\s*\d+\t* [ \t]*\d+(\s|$)/);
  if (best.name === 'tab' && count(/^\s*\d+ +\d+\s*$/) > 0) return 'space';
  return best.lines > spacedNumbers && 2 * best.lines >= lines.length ? best.name : 'space';
}

function unquoted(field: string): string {
  const text = field.trim();
  if (text.length < 2 || !text.startsWith('"') || !text.endsWith('"')) return text;
  const inner = text.slice(1, -1);
  // R's write.table puts a backslash before a quotation mark, where others double it.
  return (
    inner.replaceAll('""', '').includes('"') ? inner.replaceAll('\\"', '"') : inner.replaceAll('""', '"')
  ).trim();
}

function unguarded(field: string): string {
  return field.startsWith("'") && FORMULA.test(field) ? field.slice(1) : field;
}

/** A matrix is millions of lone digits, which need no cleaning. */
export const cleaned = (field: string): string =>
  field === '0' || field === '1' ? field : unguarded(unquoted(field));

/** networkx quotes nothing, so its tuples and dictionaries come apart at their own commas. */
function rejoined(parts: string[], line: string): string[] {
  if (!/(^|,)(\(|\{')/.test(line) || line.includes('"')) return parts;
  return line.match(new RegExp(String.raw`(?<=^|,)(?:${TUPLE}(?=,|$)|\{'.*|[^,]*)`, 'g')) ?? parts;
}

export function splitAtSpaces(line: string): string[] {
  if (!/["({#]|[^\S ]| {2}/.test(line)) return line.split(' ');
  const fields = /["({]/.test(line) ? (line.match(SPACED_FIELD) ?? []) : line.split(/\s+/);
  const remark = fields.findIndex((field, index) => field === '#' || (index > 1 && field.startsWith('#')));
  return remark < 0 ? fields : fields.slice(0, remark);
}

/** Calls `hear` for each row that is neither empty nor a comment. Lines must end in LF. */
export function forEachRow(text: string, separator: Separator, hear: (row: Row) => void): void {
  function deliver(raw: string, offset: number, fieldsOf: (line: string) => string[]): void {
    const line = raw.trim();
    if (line === '' || COMMENT.test(line)) return;
    const fields = fieldsOf(line).map(cleaned);
    if (fields.some(Boolean)) hear({ fields, offset });
  }

  const whole = (parts: string[], line: string): string[] =>
    separator === 'comma' ? rejoined(parts, line) : parts;
  // With no quotation marks each line is a row, and splitting it is several times quicker than the parser.
  const isByLines = separator === 'space' || !text.includes('"');
  for (let start = 0, end: number; start < text.length; start = end + 1) {
    end = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
    if (end - start > LONGEST_LINE)
      throw faultAt(text, start, `longer than the limit of ${LONGEST_LINE} characters`);
    if (!isByLines) continue;
    const raw = text.slice(start, end);
    deliver(
      raw,
      start,
      separator === 'space' ? splitAtSpaces : (line) => whole(raw.split(SEPARATORS[separator]), line),
    );
  }
  if (isByLines) return;

  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter: SEPARATORS[separator],
    newline: '\n',
    // Its fast mode splits the whole text at once.
    fastMode: false,
    step({ data, errors, meta }) {
      if (errors.length > 0)
        throw faultAt(text, start, 'a quotation mark is not closed, or not doubled inside a field');
      deliver(text.slice(start, meta.cursor), start, (line) => whole(data, line));
      start = meta.cursor;
    },
  });
}

/** One line of separated values. Text that a spreadsheet would take for a formula gets a leading apostrophe. */
export function writeRow(cells: readonly unknown[], separator: Separator = 'comma'): string {
  const needsQuotes = (cell: unknown): boolean =>
    typeof cell === 'string' && (COMMENT.test(cell) || /[\t;,|{]|^\(/.test(cell));
  const options = { delimiter: SEPARATORS[separator], escapeFormulae: FORMULA, quotes: needsQuotes };
  return `${Papa.unparse([[...cells]], options)}\n`;
}

/** A name as a table can hold it. */
export function tableName(name: string): string {
  if (name !== '' && unquoted(name) === name && !/[\r\n]/.test(name)) return name;
  throw new InputError(
    `a table would not keep the name ${quote(name)} as it is; JSON, GraphML and DOT would`,
  );
}
