const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];

/** Text in any usual Unicode form, as bytes in which ASCII stands for itself, with no byte-order mark. */
export function asciiCompatible(input: string | Uint8Array): Uint8Array {
  const wideEncoding = typeof input === 'string' ? undefined : utf16Encoding(input);
  const source = wideEncoding ? new TextDecoder(wideEncoding).decode(input as Uint8Array) : input;
  const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source;
  return BYTE_ORDER_MARK.every((byte, index) => bytes[index] === byte) ? bytes.subarray(3) : bytes;
}

/** Decodes UTF-8 or UTF-16, and takes anything else for Windows-1252. */
export function decodeText(input: string | Uint8Array): string {
  const bytes = asciiCompatible(input);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Told by the byte-order mark, or else by the zero half of an opening ASCII character. */
function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}
