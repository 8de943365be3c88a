import type { Graph } from '../../graph/graph.js';
import { quote, suggestion } from '../../input/errors.js';
import { numberOrText } from '../../input/parameters.js';
import { SINGULAR } from '../problem.js';
import type { Kind, Things } from '../problem.js';

const BETWEEN_ENDS = /\s*(?:[-–—]+>?|[,:])\s*|\s+(?:vs?\.?|versus)\s+/gi;

/** Each way to take a text such as `West-Ham v Leeds` or `(1, 2)` for two ends. */
function endsIn(name: string): string[][] {
  const text = name.slice(0, 1000).replace(/^\((.*)\)$/, '$1');
  return [...text.matchAll(BETWEEN_ENDS)].map(({ 0: mark, index }) =>
    [text.slice(0, index), text.slice(index + mark.length)].map((end) => end.replace(/^'(.*)'$/, '$1')),
  );
}

/** Finds things by their labels, and edges by their ends too. */
export class Finder {
  private readonly byLabel = new Map<string, number>();
  private readonly byEnds = new Map<string, number[]>();

  constructor(
    readonly of: Kind,
    readonly things: Things,
    graph: Graph | undefined,
    /** Those of the graph's own table. */
    readonly headings: readonly (string | number)[] = [],
  ) {
    const { ends } = things;
    for (let thing = 0; thing < things.count; thing++) {
      this.byLabel.set(things.label(thing).normalize(), thing);
      if (!ends || !graph) continue;
      const key = JSON.stringify([
        graph.label(ends[2 * thing]),
        graph.label(ends[2 * thing + 1]),
      ]).normalize();
      this.byEnds.set(key, [...(this.byEnds.get(key) ?? []), thing]);
    }
  }

  /** More than one only for a repeated edge. Those that run the way that `name` does come first. */
  find(name: readonly string[]): number[] {
    const given = name.map((part) => part.normalize());
    // A spreadsheet may have written 7 as 7.0.
    for (const parts of [given, given.map((part) => String(numberOrText(part)))]) {
      const labelled = parts.length === 1 ? this.byLabel.get(parts[0]) : undefined;
      if (labelled !== undefined) return [labelled];
      if (!this.things.ends) continue;
      for (const ends of parts.length === 1 ? endsIn(parts[0]) : [parts]) {
        const found = [ends, [...ends].reverse()].flatMap(
          (way) => this.byEnds.get(JSON.stringify(way)) ?? [],
        );
        if (found.length > 0) return found;
      }
    }
    return [];
  }

  knows(...name: string[]): boolean {
    return this.find(name).length > 0;
  }

  unknown(name: readonly string[]): string {
    const hint =
      this.things.count > 0 && this.things.count < 1e5
        ? suggestion(name.join('-'), [...this.byLabel.keys()])
        : '';
    return `there is no ${SINGULAR[this.of]} ${quote(name.join('-'))}${hint}`;
  }
}
