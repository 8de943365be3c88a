/** Tells a file's format from its content, and where that is not enough, from its name. */
import { InputError } from '../input/errors.js';
import { SCRIPT } from './json.js';
import { CONVERT_MAP } from './map.js';
import { splitFileName } from './names.js';
import type { FormatName } from './names.js';
import { asciiCompatible, openingOf } from './text.js';

const SAVE_AS_CSV = 'save the sheet as CSV';
const UNPACK = 'unpack it first; only gzip is read as it is';
const EXPORT = 'export its edges as CSV';

/** By their opening bytes, read as Latin-1. */
const UNSUPPORTED: [RegExp, string][] = [
  [
    /^PK[^ -~]{2}[^]*(\[Content_Types\]|xl\/|opendocument|\.iwa)/,
    `a workbook or another office document: ${SAVE_AS_CSV}`,
  ],
  [/^\xd0\xcf.\xe0/, `an old Excel workbook or another office document: ${SAVE_AS_CSV}`],
  [/^PK[^ -~]{2}/, `a zip archive or a workbook: unpack it, or ${SAVE_AS_CSV}`],
  [
    /^(BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd|7z\xbc\xaf|Rar![^ -~])/,
    `compressed with bzip2, xz, zstd, 7z or rar: ${UNPACK}`,
  ],
  [/^[^]{257}ustar/, `a tar archive: ${UNPACK}`],
  [/^[^ -~]\x8b/, 'compressed with gzip: loadGraph and the command line unpack one layer of that'],
  [
    /^(%PDF|\x89PNG|\xff\xd8\xff|GIF8[79]a)/,
    'a PDF or a picture: a graph must be given as its edges, in CSV for example',
  ],
  [
    /^(PAR1[^ -~]|\x89HDF|MATLAB \d\.\d MAT|\x93NUMPY|SQLite format|\x80[^ -~]|RDX\d)/,
    `a Parquet, HDF5, MATLAB, NumPy, SQLite, pickle or R file: ${EXPORT}`,
  ],
  [/^\0\0'\n|^\s*(<\?xml[^>]*>\s*)?<kml\b/, `a shapefile or KML: ${CONVERT_MAP}`],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, and not the file itself: run "git lfs pull"'],
  [/^\s*<table\b/i, 'a table in HTML: save it as CSV'],
  [/^\s*n\s*=\s*\d+( +\$=\d)? +g\s/, "input for dreadnaut: nauty's dretog turns it into graph6"],
  [/^\s*<(!doctype html|html)/i, 'a web page: download the raw file'],
  [
    /^33D32945 STP|^NAME ?:.*\n(.*\n){0,5}TYPE ?: ?(HCP|A?TSP)|^(#.*\n)*@nodes\s/,
    `a SteinLib, TSPLIB or LEMON file: ${EXPORT}`,
  ],
  [/^\s*(dl\b[\s,]*n[rc]?\s*=|\*(node|tie) data\s)/i, `a UCINET or NetDraw file: ${EXPORT}`],
  [
    /^(\s*#.*\n)*\s*LEDA\.GRAPH|^\(tlp\b|^nodedef>/,
    'a LEDA, Tulip or GDF graph: export it as GraphML or GML',
  ],
];

const SIGNATURES: [RegExp, FormatName][] = [
  [/^\s*%+matrixmarket/i, 'matrix-market'],
  [/^\s*>>(graph|sparse|digraph)6<</, 'graph6'],
  [/^\s*<[^]{0,2000}?(?<=<)(\w+:)?gexf\b/, 'gexf'],
  [/^(\s*[%#].*\n){0,1000}\s*\*(vertices\s+\d|network\b)/i, 'pajek'],
  [/^\s*<(\?xml|!--|!doctype|(\w+:)?graphml)/i, 'graphml'],
  [/^\s*(\{\s*("|\}\s*$)|\[\s*([[{]|\]\s*$))/, 'json'],
  [SCRIPT, 'json'],
  [/^[ \t]*p[ \t,;]+[a-z]+[ \t,;]+\d+[ \t,;]+\d+[ \t,;\d]*$/im, 'dimacs'],
  [/^([ \t]*e[ \t]+\d+[ \t]+\d+[ \t]*\n){3}/im, 'dimacs'],
];

const COMMENTS = /"[^"\n]*"|\/\*[^]*?(\*\/|$)|(\/\/|#).*/g;
const DOT = /^\s*(strict\s+)?(di)?graph\b\s*([^\s{]+\s*)?\{/i;
/** Behind a comment or in a Markdown fence it is not valid, but it must not pass for a table. */
const WRAPPED_JSON = /^\s*(```\w*\s*)?\{\s*text\s*:/;
const GML = /(^|[\s\]])graph\s*\[/i;

function isGraph6(opening: string): boolean {
  const lines = opening.trim().split(/\s*\n\s*/);
  const size = lines[0].charCodeAt(0) - '?'.charCodeAt(0);
  const hasItsLength = /^[:&~]/.test(lines[0]) || lines[0].length === 1 + Math.ceil((size * (size - 1)) / 12);
  return hasItsLength && lines.every((line) => /^[:&]?[?-~]+$/.test(line));
}

/** Undefined for a table of some kind, or METIS: only reading it tells those apart. */
export function detectFormat(bytes: Uint8Array, fileName = ''): FormatName | undefined {
  const latin = String.fromCharCode(...bytes.subarray(0, 4096));
  const unsupported = UNSUPPORTED.find(([signature]) => signature.test(latin));
  if (unsupported) throw new InputError(`this is ${unsupported[1]}`);
  if (/^ *\d+\n[cp]\s/.test(latin) && /^p [a-z]+ /m.test(openingOf(bytes).text)) return 'dimacs-binary';

  const named = splitFileName(fileName).format;
  const { text } = openingOf(asciiCompatible(bytes));
  if (named !== 'dimacs-binary' && text.includes('\0'))
    throw new InputError('this is binary data, and not a graph in a format that chromalab reads');
  const bare = text.replace(COMMENTS, (found) => (found.startsWith('"') ? 'text' : ' '));
  if (DOT.test(bare)) return 'dot';
  // Its first character is its size, and may be a bracket or a brace.
  if (/^[[{]/.test(text) && isGraph6(text)) return 'graph6';
  const signed = SIGNATURES.find(([signature]) => signature.test(text));
  if (signed) return signed[1];
  if (WRAPPED_JSON.test(bare)) return 'json';
  if (GML.test(bare)) return 'gml';
  const isTable = named === 'csv' || named === 'tsv' || named === 'edges' || named === 'pajek';
  if (named && !isTable) return named;
  return named !== 'csv' && named !== 'tsv' && isGraph6(text) ? 'graph6' : undefined;
}
