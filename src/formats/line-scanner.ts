import { MAX_EDGES } from '../graph/edge-buffer.js';
import type { EdgeBuffer } from '../graph/edge-buffer.js';
import { MAX_VERTICES } from '../graph/graph.js';
import { InputError, quote } from '../input/errors.js';
import { decodeText, piecesIn } from './text.js';
import type { Bytes } from './text.js';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const HASH = 35;
const PERCENT = 37;
const ZERO = 48;

/** Marks the bytes that separate fields: white space within a line, and the comma and semicolon of spreadsheets. */
const SEPARATORS = new Uint8Array(256);
for (const character of ' \t\v\f,;\x1a') SEPARATORS[character.charCodeAt(0)] = 1;

/** Reads words and whole numbers from lines of text, straight from the bytes. Lines end in LF, CRLF or CR. */
export class LineScanner {
  lineNumber = 0;
  private readonly pieces: Iterator<Uint8Array>;
  private bytes: Uint8Array = new Uint8Array(0);
  private position = 0;
  private lineStart = 0;

  constructor(input: string | Bytes) {
    this.pieces = piecesIn(input)[Symbol.iterator]();
  }

  /** Moves to the next line that has a field. Returns false at the end of the input. */
  nextLine(): boolean {
    while (this.nextLineEvenIfEmpty()) if (this.hasField()) return true;
    return false;
  }

  nextLineEvenIfEmpty(): boolean {
    const bytes = this.bytes;
    if (this.lineNumber > 0) {
      const end = this.lineEnd();
      this.position = end + (bytes[end] === CARRIAGE_RETURN && bytes[end + 1] === LINE_FEED ? 2 : 1);
    }
    while (this.position >= this.bytes.length) {
      const piece = this.pieces.next();
      if (piece.done) return false;
      this.bytes = piece.value;
      this.position = 0;
    }
    this.lineStart = this.position;
    this.lineNumber++;
    return true;
  }

  /** Whether the next field starts with `%` or `#`. */
  atComment(): boolean {
    return this.hasField() && (this.bytes[this.position] === PERCENT || this.bytes[this.position] === HASH);
  }

  atDigit(): boolean {
    return this.hasField() && (this.bytes[this.position] - ZERO) >>> 0 < 10;
  }

  /** Skips separators, and says whether the line has more. */
  hasField(): boolean {
    const bytes = this.bytes;
    while (this.position < bytes.length && SEPARATORS[bytes[this.position]] === 1) this.position++;
    return !this.endsLine(this.position);
  }

  /**
   * The fast path. After the current line, reads every line that is exactly `LETTER U V` with both in 1 to
   * `vertexCount`, and stops before the first that is anything else.
   */
  takePlainEdges(letter: number, vertexCount: number, edges: EdgeBuffer): void {
    const { bytes } = this;
    // Far enough from the end that no look passes it.
    const last = bytes.length - 32;
    let lineEnd = this.lineEnd();
    let lines = 0;
    for (; lineEnd < last; lines++) {
      let position = lineEnd + Number(bytes[lineEnd] === CARRIAGE_RETURN);
      if (bytes[position] !== LINE_FEED || bytes[++position] !== letter || bytes[++position] !== SPACE) break;
      const stop = position + 20;
      let byte: number;
      let from = 0;
      while (((byte = bytes[++position]) - ZERO) >>> 0 < 10 && from < vertexCount && position < stop)
        from = 10 * from + byte - ZERO;
      if (byte !== SPACE) break;
      let to = 0;
      while (((byte = bytes[++position]) - ZERO) >>> 0 < 10 && to < vertexCount && position < stop)
        to = 10 * to + byte - ZERO;
      if (
        (byte !== LINE_FEED && byte !== CARRIAGE_RETURN) ||
        from < 1 ||
        to < 1 ||
        from > vertexCount ||
        to > vertexCount
      )
        break;
      edges.add(from - 1, to - 1);
      lineEnd = position;
    }
    this.position = lineEnd;
    this.lineNumber += lines;
  }

  /** Consumes the next field if it is the given single lower-case letter, in either case. */
  takeLetter(code: number): boolean {
    if ((this.bytes[this.position] | SPACE) !== code || !this.endsField(this.position + 1)) return false;
    this.position++;
    return true;
  }

  /** The next field in lower case, or an empty string at the end of the line. */
  word(): string {
    this.hasField();
    const start = this.position;
    while (!this.endsField(this.position)) this.position++;
    return decodeText(this.bytes.subarray(start, this.position)).toLowerCase();
  }

  /** The next field, which must be a whole number. `meaning` names it in the complaint. */
  wholeNumber(meaning: string): number {
    const bytes = this.bytes;
    this.hasField();
    const start = this.position;
    let position = start;
    let value = 0;
    for (; position < bytes.length && (bytes[position] - ZERO) >>> 0 < 10; position++) {
      value = value * 10 + bytes[position] - ZERO;
    }
    if (position === start || !this.endsField(position))
      throw this.fault(`expected ${meaning} as a whole number`);
    this.position = position;
    return value;
  }

  /** The next field, which must be a vertex counted from 1. Returns it counted from 0. */
  vertex(vertexCount: number): number {
    const vertex = this.wholeNumber('a vertex');
    if (vertex < 1 || vertex > vertexCount)
      throw this.fault(`vertex ${vertex} is not in 1 to ${vertexCount}`);
    return vertex - 1;
  }

  /** Refuses the sizes that this line claims, if they pass the limits. */
  checkSize(vertices: number, edges: number): void {
    if (vertices > MAX_VERTICES) throw this.fault(`more than the limit of ${MAX_VERTICES} vertices`);
    if (edges > MAX_EDGES) throw this.fault(`more than the limit of ${MAX_EDGES} edges`);
  }

  /** An error that names and shows the current line. */
  fault(complaint: string): InputError {
    const line = this.bytes.subarray(this.lineStart, Math.min(this.lineEnd(), this.lineStart + 200));
    return new InputError(`line ${this.lineNumber}: ${complaint}: ${quote(decodeText(line))}`);
  }

  private lineEnd(): number {
    let position = this.position;
    while (!this.endsLine(position)) position++;
    return position;
  }

  private endsLine(position: number): boolean {
    if (position >= this.bytes.length) return true;
    return this.bytes[position] === LINE_FEED || this.bytes[position] === CARRIAGE_RETURN;
  }

  private endsField(position: number): boolean {
    return this.endsLine(position) || SEPARATORS[this.bytes[position]] === 1;
  }
}
