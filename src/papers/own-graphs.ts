/** Graphs that a user adds to a paper's table. Its rows need χ, which the paper gives only for its own. */
import { InputError, quote } from '../input/errors.js';
import { checked, integer } from '../input/parameters.js';
import { solve } from '../lab/solve.js';
import type { StudyOptions } from '../lab/watch.js';
import { instanceName, loadGraph } from '../node/instances/load.js';
import { showNotice } from '../notebook/progress.js';
import type { Settings } from './changes.js';
import type { OwnGraph } from './paper.js';

/** Those of `set.graphs` that are not `inTable`. */
export async function ownGraphsOf(
  set: Settings,
  inTable: readonly string[],
  { base, instances, signal, onWarning = showNotice }: StudyOptions,
): Promise<OwnGraph[]> {
  const sources = [...new Set([set.graphs ?? []].flat().map(String))].filter(
    (name) => !inTable.includes(name),
  );
  const taken = new Set(inTable);
  const own: OwnGraph[] = [];
  for (const source of sources) {
    const graph = instanceName(source);
    if (taken.has(graph))
      throw new InputError(`${quote(source)} would be a second row called ${quote(graph)}`);
    taken.add(graph);
    const reading = loadGraph(source, { base, instances });
    for (const warning of reading.warnings) onWarning(`${source}: ${warning}`);
    const k = 'k' in set ? checked('k', integer('colours', { min: 1, default: 1 }), set.k) : undefined;
    const { lowerBound, colours } =
      k === undefined
        ? await solve(reading.graph, { signal, progress: false })
        : { lowerBound: k, colours: k };
    own.push({ source, graph, lowerBound, chi: colours as number });
  }
  return own;
}
