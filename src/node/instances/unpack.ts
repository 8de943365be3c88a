/** Unpacks gzip, but not a bomb. */
import { constants, gunzipSync } from 'node:zlib';
import { InputError, messageOf } from '../../input/errors.js';

export const MAX_FILE_BYTES = 2 ** 31 - 1;

/** Graphs pack by about four to one. Only a bomb or a matrix packs by hundreds and is large too. */
const MAX_PACKING = 100;
const ALWAYS_UNPACKED_BYTES = 32 * 2 ** 20;
const MAX_MATRIX_BYTES = 2 ** 28;
/** Deflate packs by about a thousand at most, so these unpack to no more than is always allowed. */
const OPENING_BYTES = 2 ** 14;
const LINE_FEED = 10;
const CELL = /^("?-?[\d.]*(e[-+]?\d+)?"?|x|true|false|na)$/i;

/** Undefined if it unpacks to more than `limit`. */
function unpackedWithin(bytes: Uint8Array, limit: number, finishFlush?: number): Buffer | undefined {
  try {
    return gunzipSync(bytes, { maxOutputLength: limit, chunkSize: 2 ** 20, finishFlush });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw new InputError(`the gzip data is damaged or cut short: ${messageOf(error)}`);
  }
}

/** The lines and bytes of the square matrix whose rows open the file, if they do. Its width tells its length. */
function matrixPromised(packed: Uint8Array): { lines: number; bytes: number } | undefined {
  const opening =
    unpackedWithin(packed.subarray(0, 4 * OPENING_BYTES), ALWAYS_UNPACKED_BYTES, constants.Z_SYNC_FLUSH) ??
    unpackedWithin(packed.subarray(0, OPENING_BYTES), ALWAYS_UNPACKED_BYTES, constants.Z_SYNC_FLUSH);
  // Without its zero bytes, UTF-16 has the digits and separators of ASCII.
  const raw = opening?.toString('latin1', 0, 1 << 22) ?? '';
  const text = raw.replaceAll('\0', '');
  const bytesEach = raw.length / text.length;
  const order = /^%%MatrixMarket matrix array.*\n(?:%.*\n){0,100}(\d+) \1\s/i.exec(text)?.[1];
  const isList = /^\s*\[\s*\[/.test(text);
  const rows = text
    .split(isList ? /\]\s*,\s*\[/ : '\n', 120)
    .slice(0, -1)
    .slice(-3);
  if (order) return { lines: Number(order) ** 2 + 200, bytes: Number(order) ** 2 * (rows[0].length + 2) };
  const cells = rows.map((row) => row.trim().split(/\s*[,;|\t]\s*| +/, 1 << 16));
  // A row may start with a name of a few words.
  const isRow = (row: string[]): boolean =>
    Math.abs(row.length - cells[0].length) < 8 && row.slice(8).every((cell) => CELL.test(cell));
  if (rows.length < 3 || !cells.every(isRow)) return undefined;
  const size = cells[0].length + 200;
  // JSON may have a line for each cell.
  return { lines: isList ? size ** 2 : size, bytes: Math.ceil(2 * size * rows[0].length * bytesEach) };
}

function hasAtMost(lines: number, bytes: Buffer): boolean {
  for (let at = 0; (at = bytes.indexOf(LINE_FEED, at) + 1) > 0;) if (--lines < 0) return false;
  return true;
}

export function unpack(bytes: Uint8Array): Uint8Array {
  const limit = Math.min(MAX_FILE_BYTES, Math.max(ALWAYS_UNPACKED_BYTES, MAX_PACKING * bytes.length));
  const usual = unpackedWithin(bytes, limit);
  if (usual) return usual;
  const promised = matrixPromised(bytes);
  const matrix =
    promised &&
    promised.bytes > limit &&
    promised.bytes <= 2 * MAX_MATRIX_BYTES + 2 ** 24 &&
    unpackedWithin(bytes, Math.min(promised.bytes, MAX_MATRIX_BYTES));
  if (matrix && hasAtMost(promised.lines, matrix)) return matrix;
  throw new InputError(
    `it unpacks to more than the limit of ${limit} bytes for a file of its size; if it is sound, unpack it yourself`,
  );
}
