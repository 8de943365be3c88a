import { extname } from 'node:path';
import { readEvidence } from '../search/checking/read-evidence.js';
import { evidenceFormulas } from '../search/checking/verify-evidence.js';
import type { Claims, ResultVerdict } from '../search/checking/verify-result.js';
import { parseColouring } from '../formats/colouring.js';
import type { ReadOptions } from '../formats/parse.js';
import type { Graph } from '../graph/graph.js';
import { InputError, within } from '../input/errors.js';
import { checked, integer, real } from '../input/parameters.js';
import { verifyResult } from '../lab/verify.js';
import { isFile, readBytes, writeWhole } from '../node/files.js';
import { onControlC, print, warn } from './common.js';
import { isPlain, readSubject } from './graph-input.js';
import { fieldsOf, parseJson } from '../formats/json.js';
import { unlessFaulty } from '../formats/reading.js';
import { decodeText } from '../formats/text.js';
import type { ProblemOptions } from '../problems/problem.js';
import { verifyAndPrint } from './verify-problem.js';

export interface VerifyFlags extends ReadOptions, ProblemOptions {
  k?: number;
  time?: number;
  satProgram?: string;
  formula?: string;
  strict?: boolean;
  json?: boolean;
}

function readClaims(file: string, graph: Graph): Claims {
  const bytes = readBytes(file);
  return within(file, () => {
    const { colouring, saved } = parseColouring(bytes, graph);
    if (!saved) return { colouring };
    return { ...saved.fields, colouring, evidence: readEvidence(saved.fields.evidence, saved.vertexAt) };
  });
}

/** A result says what it coloured, and to what end. It cannot vouch for presets, lists and weights, so those must be given again. */
function posedIn(file: string, { preset, allowed, weights }: VerifyFlags): ProblemOptions {
  // A pipe can be read only once.
  if (!isFile(file)) return {};
  const text = unlessFaulty(() => decodeText(readBytes(file))) ?? '';
  const { of, distance, goal, tables } = fieldsOf(
    text.includes('"goal"') && unlessFaulty(() => parseJson(text)),
  );
  if (goal === undefined) return {};
  const missing = Object.entries({ preset, allowed, weights }).find(
    ([name, path]) => !path && [tables].flat().includes(name),
  );
  if (missing) throw new InputError(`${file} answers a problem with --${missing[0]}, so give that here too`);
  const leaveOut = goal === 'left-out';
  return {
    of,
    distance,
    equitable: goal === 'equitable',
    leastCost: leaveOut || goal === 'clashes',
    leaveOut,
  } as ProblemOptions;
}

/** Several go to FILE.1.cnf, FILE.2.cnf and so on. */
function saveFormulas(formulas: Uint8Array[], path: string): void {
  if (formulas.length === 0) warn(`there is no proof by search to write to ${path}`);
  const ending = extname(path);
  const stem = path.slice(0, path.length - ending.length);
  const paths = formulas.map((_, index) => (formulas.length > 1 ? `${stem}.${index + 1}${ending}` : path));
  formulas.forEach((formula, index) => writeWhole(paths[index], formula));
  if (paths.length > 1) warn(`there are ${paths.length} proofs by search, in ${paths.join(', ')}`);
}

/** What the flags ask beyond a sound result. */
function shortfall({ colouring, bound }: ResultVerdict, { k, strict }: VerifyFlags): string | null {
  if (k !== undefined && !colouring) return 'it holds no colouring';
  if (k !== undefined && colouring && colouring.colours > k)
    return `it uses ${colouring.colours} colours, and k is ${k}`;
  if (strict && bound?.status !== 'confirmed')
    return bound?.account ?? 'it holds no evidence for a lower bound';
  return null;
}

function inWords({ colouring, bound }: ResultVerdict, fault: string | null): string {
  if (colouring?.proper === false)
    return `fault: ${fault} (conflicting edges: ${colouring.conflicts}; uncoloured vertices: ${colouring.uncoloured})`;
  if (fault !== null) return `fault: ${fault}`;
  const opening = colouring ? `proper, with ${colouring.colours} colours` : 'no colouring';
  return bound ? `${opening}; ${bound.account}` : opening;
}

export async function run(source: string, file: string, given: VerifyFlags): Promise<void> {
  const { k, time: seconds, satProgram, formula } = given;
  if (k !== undefined) checked('k', integer('colours allowed', { min: 1 }), k);
  if (seconds !== undefined) checked('--time', real('seconds', { min: 0 }), seconds);
  const flags = { ...posedIn(file, given), ...given };
  const subject = await readSubject(source, flags);
  if (!isPlain(subject, flags)) {
    const formulas = await verifyAndPrint(subject, file, flags);
    if (formulas && formula !== undefined) saveFormulas(formulas, formula);
    return;
  }
  const { graph } = subject;
  const claims = readClaims(file, graph);
  const signal = onControlC();
  const verdict = await verifyResult(graph, claims, { seconds, satProgram, signal });
  const { colouring, bound, optimal } = verdict;
  const fault = verdict.fault ?? shortfall(verdict, flags);
  const provedLowerBound = bound?.status === 'confirmed' ? bound.lowerBound : null;
  print(
    flags.json
      ? JSON.stringify({ ...colouring, fault, provedLowerBound, optimal, bound })
      : inWords(verdict, fault),
  );
  if (fault !== null) process.exitCode = 1;
  if (formula !== undefined && bound?.status !== 'invalid')
    saveFormulas(claims.evidence ? evidenceFormulas(graph, claims.evidence) : [], formula);
  signal.throwIfAborted();
}
