import { parseColouring } from '../formats/colouring.js';
import { verifyColouring } from '../graph/colouring.js';
import { within } from '../input/errors.js';
import { checked, integer } from '../input/parameters.js';
import { readBytes } from '../platform/files.js';
import { print, readGraph } from './common.js';

export async function run(
  source: string,
  file: string,
  flags: { k?: number; json?: boolean },
): Promise<void> {
  const k = checked('k', integer('colours allowed', { min: 1, default: Number.MAX_SAFE_INTEGER }), flags.k);
  const { graph } = await readGraph(source);
  const bytes = readBytes(file);
  const colouring = within(file, () => parseColouring(bytes, graph));
  const verdict = verifyColouring(graph, colouring);
  const { colours, conflicts, uncoloured } = verdict;
  const fault = verdict.fault ?? (colours > k ? `it uses ${colours} colours, and k is ${k}` : null);

  if (flags.json) print(JSON.stringify({ ...verdict, fault }));
  else if (fault === null) print(`proper, with ${colours} colours`);
  else
    print(
      `fault: ${fault}${verdict.proper ? '' : ` (conflicting edges: ${conflicts}; uncoloured vertices: ${uncoloured})`}`,
    );
  if (fault !== null) process.exitCode = 1;
}
