import { trivialClique } from '../../graph/clique.js';
import { colourSpan } from '../../graph/colouring.js';
import type { Graph } from '../../graph/graph.js';
import { cliqueEvidence } from '../../search/evidence.js';
import type { Evidence } from '../../search/evidence.js';

/** The best colouring and the best proof so far. Every search offers what it finds, and only improvements are kept. */
export class Bounds {
  upper: number;
  evidence: Evidence;
  /** How far this is below the upper bound tells which searches suit the graph. Covering comes close on any dense one. */
  lowerWithoutCovering: number;
  readonly listeners: ((improved: 'upper' | 'lower') => void)[] = [];

  constructor(
    graph: Graph,
    readonly k: number | undefined,
    public colouring: Int32Array,
  ) {
    this.upper = colourSpan(colouring);
    this.evidence = cliqueEvidence(trivialClique(graph));
    this.lowerWithoutCovering = this.lower;
  }

  get lower(): number {
    return this.evidence.lowerBound;
  }

  /** The lower bound that would end the search. */
  get enough(): number {
    return this.k === undefined ? this.upper : this.k + 1;
  }

  /** Whether the bounds have met, or k is decided. */
  get isSettled(): boolean {
    return !this.isOpen(this.k ?? this.lower);
  }

  /** Whether it is still unknown if that many colours are enough. */
  isOpen(colours: number): boolean {
    return this.lower <= colours && colours < this.upper;
  }

  /** The colouring must be proper, and skip no colour. */
  offerColouring(colouring: Int32Array): void {
    if (colourSpan(colouring) >= this.upper) return;
    this.colouring = colouring;
    this.upper = colourSpan(colouring);
    for (const listener of this.listeners) listener('upper');
  }

  offerEvidence(evidence: Evidence | undefined): void {
    if (!evidence || evidence.lowerBound <= this.lowerWithoutCovering) return;
    this.lowerWithoutCovering = evidence.lowerBound;
    this.offerCoveringEvidence(evidence);
  }

  offerCoveringEvidence(evidence: Evidence): void {
    if (evidence.lowerBound <= this.lower) return;
    this.evidence = evidence;
    for (const listener of this.listeners) listener('lower');
  }
}
