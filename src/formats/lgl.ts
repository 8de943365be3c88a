/** LGL, as igraph writes it: `# a` heads the neighbours of a, which follow one to a line, perhaps with a weight. */
import { InputError, quote } from '../input/errors.js';
import { NamedGraphBuilder } from './named-builder.js';
import type { Reading } from './reading.js';
import { decodeText, faultAt, withLineFeeds } from './text.js';
import type { Bytes } from './text.js';
import { parseWeight } from './weights.js';
import type { WeightOptions } from './weights.js';

export function readLgl(bytes: Bytes, { weighted }: WeightOptions): Reading {
  const text = withLineFeeds(decodeText(bytes));
  const builder = new NamedGraphBuilder();
  let head: string | undefined;
  for (const { 0: line, index } of text.matchAll(/\S.*/g)) {
    const fault = (complaint: string): InputError => faultAt(text, index, complaint);
    const [name, weight = '1', ...rest] = line.replace(/^#\s*/, '').trim().split(/\s+/, 3);
    if (name === '' || rest.length > 0 || Number.isNaN(Number(weight)))
      throw fault(`expected one name, and perhaps a weight, not ${quote(line)}`);
    if (line.startsWith('#')) builder.addVertex((head = name));
    else if (head === undefined) throw fault('LGL starts with # and a name');
    else {
      builder.addEdge(head, name);
      if (weighted === true) builder.weigh(head, name, parseWeight(weight, fault));
    }
  }
  if (head === undefined) throw new InputError('it holds no edges and no vertices');
  return builder.sortIfNumbered().finish();
}
