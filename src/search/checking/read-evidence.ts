/** Checks the types in evidence that came from outside. Whether it proves anything is for the other files. */
import { InputError, quote, unknownName } from '../../input/errors.js';
import type { Evidence, MycielskiStep } from '../evidence.js';

const KINDS: Evidence['kind'][] = ['clique', 'mycielski', 'fractional', 'subgraph', 'search'];

type Reader<Value> = (value: unknown, place: string) => Value;

const wrong = (place: string, expected: string, value: unknown): InputError =>
  new InputError(
    value === undefined ? `${place} is missing` : `${place} must be ${expected}, not ${quote(value)}`,
  );

const readFields: Reader<Record<string, unknown>> = (value, place) => {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw wrong(place, 'an object', value);
  return value as Record<string, unknown>;
};

const readNumber: Reader<number> = (value, place) => {
  if (typeof value !== 'number') throw wrong(place, 'a number', value);
  return value;
};

const listOf =
  <Value>(read: Reader<Value>): Reader<Value[]> =>
  (value, place) => {
    if (!Array.isArray(value) && !ArrayBuffer.isView(value)) throw wrong(place, 'a list', value);
    return Array.from(value as unknown[], (item, index) => read(item, `${place}[${index}]`));
  };

/** `vertexAt` turns the numbers of a saved result into those of the graph. */
export function readEvidence(given: unknown, vertexAt = (index: number): number => index): Evidence {
  const readVertex: Reader<number> = (value, place) => vertexAt(readNumber(value, place));

  const readPair: Reader<[number, number]> = (value, place) => {
    const pair = listOf(readVertex)(value, place);
    if (pair.length !== 2) throw wrong(place, 'a vertex and its shadow', value);
    return [pair[0], pair[1]];
  };

  const readStep: Reader<MycielskiStep> = (value, place) => {
    const { apex, shadows } = readFields(value, place);
    return {
      apex: readVertex(apex, `${place}.apex`),
      shadows: listOf(readPair)(shadows, `${place}.shadows`),
    };
  };

  const read: Reader<Evidence> = (value, place) => {
    const fields = readFields(value, place);
    const { lowerBound } = fields;
    if (typeof lowerBound !== 'number' || !Number.isSafeInteger(lowerBound) || lowerBound < 0)
      throw wrong(`${place}.lowerBound`, 'a whole number from 0', lowerBound);
    if (typeof fields.kind !== 'string') throw wrong(`${place}.kind`, 'text', fields.kind);
    // A saved result may call a subgraph with parts a join.
    const isCalledJoin = fields.kind === 'join';
    const kind = isCalledJoin ? 'subgraph' : KINDS.find((known) => known === fields.kind);
    if (!kind) throw unknownName(`${place}.kind`, fields.kind, KINDS);
    const list = <Value>(name: string, readItem: Reader<Value>): Value[] | undefined =>
      fields[name] === undefined ? undefined : listOf(readItem)(fields[name], `${place}.${name}`);
    return {
      lowerBound,
      kind,
      vertices: list('vertices', readVertex),
      weights: list('weights', readNumber),
      clique: list('clique', readVertex),
      steps: list('steps', readStep),
      parts: list('parts', read) ?? (isCalledJoin ? [] : undefined),
    };
  };

  return read(given, 'evidence');
}
