import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

/** Sixteen hexadecimal digits that stand for the given JSON values. */
export function digest(...identity: unknown[]): string {
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(identity))).subarray(0, 8));
}

/** A seed that depends on the given JSON values and nothing else. Its 48 bits survive any JSON or CSV reader. */
export function deriveSeed(...identity: unknown[]): number {
  return parseInt(digest(...identity).slice(0, 12), 16);
}
