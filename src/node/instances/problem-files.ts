/** The files of a problem: a matrix, and tables of presets, lists and weights. */
import { resolve } from 'node:path';
import { readPattern } from '../../formats/parse-matrix.js';
import type { TableOptions } from '../../formats/delimited/table.js';
import type { Pattern } from '../../formats/pattern.js';
import type { Bytes } from '../../formats/text.js';
import { within } from '../../input/errors.js';
import { TableFile } from '../../problems/entries/read.js';
import type { PoseOptions } from '../../problems/pose.js';
import { readBytes } from '../files.js';
import { unpacked } from './graph-files.js';

export function matrixIn(bytes: Bytes, place: string, options: TableOptions): Pattern {
  return within(place, () => readPattern(unpacked(bytes), options, place));
}

/** Reads a matrix of any shape, for `solve(matrix, { of: 'columns' })`. */
export function loadMatrix(path: string, options: Pick<TableOptions, 'separator' | 'header'> = {}): Pattern {
  return matrixIn(readBytes(path), path, options);
}

export function tableFile(path: string, base = ''): TableFile {
  const bytes = readBytes(base ? resolve(base, path) : path);
  return new TableFile(
    path,
    within(path, () => unpacked(bytes) as Uint8Array),
  );
}

/** Puts each table in the place of its path. */
export function withTables(options: PoseOptions, base?: string): PoseOptions {
  const read = (given: unknown): unknown => (typeof given === 'string' ? tableFile(given, base) : given);
  const { preset, allowed, weights } = options;
  return {
    ...options,
    preset: read(preset),
    allowed: read(allowed),
    weights: weights === 'own' || weights === 'none' ? weights : read(weights),
  };
}
