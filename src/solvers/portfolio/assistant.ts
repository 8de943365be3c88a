/** The two ends of the link between `auto` and the threads that look for colourings beside it. */
import { Graph } from '../../graph/graph.js';
import { Random } from '../../random/random.js';
import { Budget } from '../../search/budget.js';
import type { Context } from '../../search/context.js';
import type { Briefing, Host, News } from '../host.js';
import { Bounds } from './bounds.js';
import { Colourist } from './colourist.js';
import { efforts, OPENING_EFFORT } from './effort.js';

/** Starts an assistant on each spare thread, and passes every improvement on. */
export class Assistants {
  private error: Error | undefined;
  private isDismissed = false;

  constructor({ graph, random, budget }: Context, bounds: Bounds, host: Host, tabuWonLast: boolean) {
    const hear = (news: News | Error): void => {
      if (news instanceof Error) this.error ??= news;
      if (news instanceof Error || this.isDismissed) return;
      budget.checks += news.spent?.checks ?? 0;
      budget.iterations += news.spent?.iterations ?? 0;
      if (news.colouring) bounds.offerColouring(news.colouring);
    };
    const { k, colouring, lowerWithoutCovering: lowerBound } = bounds;
    const briefing = {
      graph: { offsets: graph.offsets, targets: graph.targets, naming: 0 },
      k,
      colouring,
      lowerBound,
      tabuWonLast,
    };
    for (let thread = 1; thread < host.threads; thread++) {
      const tell = host.startColourist?.({ ...briefing, seed: random.next() }, hear);
      bounds.listeners.push((improved) =>
        tell?.(
          improved === 'upper'
            ? { colouring: bounds.colouring }
            : { lowerBound: bounds.lowerWithoutCovering },
        ),
      );
    }
  }

  throwIfFailed(): void {
    if (this.error) throw this.error;
  }

  /** News that is still on its way must not change a result that has been given. The host ends the threads. */
  dismiss(): void {
    this.isDismissed = true;
  }
}

/** An assistant's whole life. It has no limit of its own: its thread is ended for it. */
export function assist(
  briefing: Briefing,
  tell: (news: News) => void,
): { hear: (news: News) => void; finished: Promise<void> } {
  const graph = new Graph(briefing.graph);
  const bounds = new Bounds(graph, briefing.k, briefing.colouring);
  const budget = new Budget();

  function hear({ colouring, lowerBound = 0 }: News): void {
    if (colouring) bounds.offerColouring(colouring);
    bounds.offerEvidence({ lowerBound, kind: 'search' });
  }

  function account(news: News = {}): void {
    tell({ ...news, spent: { checks: budget.checks, iterations: budget.iterations } });
    budget.checks = budget.iterations = 0;
  }

  async function work(): Promise<void> {
    const context = {
      graph,
      k: briefing.k,
      target: 0,
      random: new Random(briefing.seed),
      budget,
      report: () => undefined,
    };
    const colourist = new Colourist(context, bounds);
    colourist.tabuWonLast = briefing.tabuWonLast;
    for (const effort of efforts(graph, bounds, budget, 2 * OPENING_EFFORT)) {
      await colourist.round(effort);
      account();
    }
  }

  hear(briefing);
  bounds.listeners.push((improved) => improved === 'upper' && account({ colouring: bounds.colouring }));
  return { hear, finished: work() };
}
