/** Checks a lower bound. From `search/`, this folder takes only types and the means to stop on time. */
import { Graph } from '../../graph/graph.js';
import { InputError } from '../../input/errors.js';
import { withKeys } from '../../input/parameters.js';
import { Budget, checkedLimits } from '../budget.js';
import type { Evidence } from '../evidence.js';
import type { SatSolver } from '../sat/decide.js';
import { hasOddCycle } from './backtracking.js';
import { confirmedBy, counted, invalid, unconfirmed } from './finding.js';
import type { BoundStatus, Finding } from './finding.js';
import { isWritable, MOST_CLAUSES, writeFormula } from './formula.js';
import { greedyCliques, questionAbout } from './question.js';
import { readEvidence } from './read-evidence.js';
import { checkRefutation } from './refutation.js';
import type { Means } from './refutation.js';
import { isJoin, leavesOf, restsOnSearch, structureFault } from './structure.js';
import { checkWeights } from './weights.js';

export interface VerifyOptions {
  /** The most time to take. By default it is 60 s, of which backtracking gets 2 s a subgraph. */
  seconds?: number;
  /** Cancels the check, which then leaves the bound unconfirmed. */
  signal?: AbortSignal;
}

export interface BoundVerdict {
  kind: Evidence['kind'];
  /** As claimed. */
  lowerBound: number;
  status: BoundStatus;
  /** What the check itself showed: the claim if it is confirmed, 0 if it is invalid, and otherwise something less. */
  confirmedBound: number;
  /** The verdict and its reason, in words. */
  account: string;
  /** For a join, the verdict on each part that was checked. */
  parts?: BoundVerdict[];
}

export const VERIFY_OPTIONS = ['seconds', 'signal'];
const DEFAULT_SECONDS = { inAll: 60, backtracking: 2 };

export function checkIsGraph(graph: Graph): void {
  if (!(graph instanceof Graph))
    throw new InputError('the first argument must be a Graph: generators and readers return { graph }');
}

/** Checks that the graph needs `evidence.lowerBound` colours, with none of the code that found the evidence. */
export async function verifyEvidence(
  graph: Graph,
  evidence: Evidence,
  options: VerifyOptions = {},
  satisfy?: SatSolver,
): Promise<BoundVerdict> {
  checkIsGraph(graph);
  withKeys(options, VERIFY_OPTIONS, 'option');
  const { seconds } = checkedLimits({ seconds: options.seconds });
  const budget = new Budget({ seconds: seconds ?? DEFAULT_SECONDS.inAll }, options.signal);
  const claim = readEvidence(evidence);
  const fault = structureFault(graph, claim);
  if (fault) return verdictOn(claim, invalid(fault));
  const backtrackingSeconds = seconds ?? DEFAULT_SECONDS.backtracking;
  return judge(graph, claim, { budget, satisfy, backtrackingSeconds }, seconds ?? DEFAULT_SECONDS.inAll);
}

/** The structure of the evidence has been checked. `seconds` is what its budget had at the start. */
async function judge(graph: Graph, evidence: Evidence, means: Means, seconds: number): Promise<BoundVerdict> {
  const { kind, lowerBound, vertices, weights = [] } = evidence;
  const k = lowerBound - 1;
  if (isJoin(evidence)) return judgeJoin(graph, evidence, means, seconds);
  if (kind === 'clique' || k < 0 || (k === 0 && graph.vertexCount > 0))
    return verdictOn(evidence, confirmedBy('a clique'));
  if (restsOnSearch(evidence)) {
    const question = questionAbout(graph, vertices, k);
    const shown = Math.max(question.cliques[0].length, hasOddCycle(question.core) ? 3 : 0);
    return verdictOn(evidence, await checkRefutation(question, means), shown);
  }
  if (kind === 'mycielski') return verdictOn(evidence, confirmedBy("Mycielski's construction"));
  const finding = await checkWeights(graph, vertices ?? [], weights, k, means.budget);
  const clique = finding.status === 'unconfirmed' ? greedyCliques(graph.induced(vertices ?? []))[0] : [];
  return verdictOn(evidence, clique.length > k ? confirmedBy('a clique') : finding, clique.length);
}

const takesTime = (evidence: Evidence): boolean =>
  restsOnSearch(evidence) || evidence.kind === 'fractional' || isJoin(evidence);

async function judgeJoin(graph: Graph, join: Evidence, means: Means, seconds: number): Promise<BoundVerdict> {
  const parts: BoundVerdict[] = [];
  let waiting = join.parts?.filter(takesTime).length ?? 0;
  for (const part of join.parts ?? []) {
    // Equal shares of what is left, so that a hard part does not keep the others from being checked.
    const share = takesTime(part) ? (seconds - means.budget.seconds) / waiting-- : 0;
    const verdict = await means.budget.lend({ seconds: share }, (budget) =>
      judge(graph, part, { ...means, budget }, share),
    );
    parts.push(verdict);
    if (verdict.status === 'invalid')
      return { ...verdictOn(join, invalid(`part ${parts.length}: ${verdict.account}`)), parts };
  }
  const shown = parts.reduce((sum, part) => sum + part.confirmedBound, 0);
  const open = parts.flatMap(({ status, account }, index) =>
    status === 'unconfirmed' ? `part ${index + 1}: ${account}` : [],
  );
  const finding =
    shown >= join.lowerBound
      ? confirmedBy(`a join of ${counted(parts.length, 'part')}`)
      : unconfirmed(open.join('; '));
  return { ...verdictOn(join, finding, shown), parts };
}

/** `shown` is the bound that stands if the claim is left unconfirmed. */
export function verdictOn(
  { kind, lowerBound }: Evidence,
  { status, words }: Finding,
  shown = 0,
): BoundVerdict {
  const claim = `that ${lowerBound} ${lowerBound === 1 ? 'is' : 'are'} needed`;
  const outcomes = {
    confirmed: { confirmedBound: lowerBound, account: `${words} proves ${claim}` },
    unconfirmed: { confirmedBound: shown, account: `could not confirm ${claim}, only ${shown}: ${words}` },
    invalid: { confirmedBound: 0, account: `its evidence does not prove ${claim}: ${words}` },
  };
  return { kind, lowerBound, status, ...outcomes[status] };
}

/**
 * A formula in DIMACS CNF for each proof by search in the evidence: one, or any number in a join. Each must be
 * unsatisfiable. Evidence that needs no search has none.
 */
export function evidenceFormulas(graph: Graph, evidence: Evidence): Uint8Array[] {
  checkIsGraph(graph);
  const claim = readEvidence(evidence);
  const fault = structureFault(graph, claim);
  if (fault) throw new InputError(verdictOn(claim, invalid(fault)).account);
  const searches = leavesOf(claim).filter((leaf) => restsOnSearch(leaf) && leaf.lowerBound > 1);
  return searches.map(({ vertices, lowerBound }) => {
    const question = questionAbout(graph, vertices, lowerBound - 1);
    if (!isWritable(question)) throw new InputError(`the formula would have over ${MOST_CLAUSES} clauses`);
    const writing = writeFormula(question);
    for (;;) {
      const step = writing.next();
      if (step.done) return step.value;
    }
  });
}
