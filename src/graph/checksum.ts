import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Graph } from './graph.js';

/** SHA-256 of the lines `u v\n` of the edges, counted from 1, with u < v, sorted. No file format affects it. */
export function canonicalChecksum(graph: Graph): string {
  const hash = sha256.create();
  let lines = '';
  for (const [from, to] of graph.edges()) {
    lines += `${from + 1} ${to + 1}\n`;
    if (lines.length > 1 << 14) {
      hash.update(utf8ToBytes(lines));
      lines = '';
    }
  }
  return bytesToHex(hash.update(utf8ToBytes(lines)).digest());
}
