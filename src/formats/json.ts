import { InputError, messageOf } from '../input/errors.js';
import { MAX_NESTING } from './reading.js';
import { asciiCompatible, decodeText, openingOf } from './text.js';
import type { Bytes } from './text.js';

const [QUOTE, BACKSLASH, ...BRACKETS] = [...'"\\[{]}'].map((character) => character.charCodeAt(0));

function checkNesting(bytes: Uint8Array): void {
  const changes = new Int8Array(256);
  BRACKETS.forEach((bracket, index) => (changes[bracket] = index < 2 ? 1 : -1));
  for (let position = 0, depth = 0, inString = false; position < bytes.length; position++) {
    const byte = bytes[position];
    if (byte === QUOTE) inString = !inString;
    else if (inString) position += Number(byte === BACKSLASH);
    else if ((depth += changes[byte]) > MAX_NESTING)
      throw new InputError(`nested more than the limit of ${MAX_NESTING} deep`);
  }
}

export const SCRIPT = /^\s*(var|let|const)\s+\w+\s*=\s*\{\s*"type"/;

export class InvalidJson extends InputError {}

export function parseJson(input: string | Bytes): unknown {
  const bytes = asciiCompatible(input);
  checkNesting(bytes);
  const text = decodeText(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InvalidJson(`not valid JSON: ${messageOf(error).replace(/\s+/g, ' ')}`);
  }
}

/** A map may also come as a script that names it, as for Leaflet, or with a feature on each line. */
export function parseJsonOrFeatures(bytes: Bytes): unknown {
  try {
    return parseJson(bytes);
  } catch (error) {
    if (!(error instanceof InvalidJson)) throw error;
    const text = decodeText(bytes);
    if (SCRIPT.test(text)) return parseJson(text.slice(text.indexOf('{')).trimEnd().replace(/;$/, ''));
    const lines = text.split('\n').filter((line) => line.trim() !== '');
    if (lines.length < 2 || !lines.every((line) => /^\s*\{/.test(line) && /"type": ?"Feature"/.test(line)))
      throw error;
    return lines.map(parseJson);
  }
}

const NARROWEST_SQUARE = 4;
const FLAT_LIST = /\[[^[\]{"]*\]/g;

/** The rows of a square of plain values, parsed one at a time: all at once, a large one would fill the heap. */
export function squareIn(bytes: Bytes): Iterable<unknown[]> | undefined {
  if (!/^\s*\[\s*\[[^[\]{"]*\]/.test(openingOf(bytes, 1 << 20).text)) return undefined;
  const text = decodeText(bytes);
  const widthOf = (row: string): number => row.split(',').length;
  const size = widthOf(text.slice(0, text.indexOf(']')));
  const rows: string[] = [];
  for (const [row] of text.matchAll(FLAT_LIST)) if (rows.push(row) > size) return undefined;
  const isSquare =
    size >= NARROWEST_SQUARE &&
    text.replace(FLAT_LIST, 'R').replace(/\s+/g, '') === `[${'R,'.repeat(size - 1)}R]` &&
    rows.every((row) => widthOf(row) === size);
  if (!isSquare) return undefined;
  return (function* () {
    for (const row of rows) yield parseJson(row) as unknown[];
  })();
}

/** The fields of an object, and none for anything else. */
export function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
    ? (value as Record<string, unknown>)
    : {};
}
