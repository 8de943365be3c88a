/** The formats that are read and written, and the endings of their files. */
export const ENDINGS = {
  dimacs: ['.col', '.clq', '.dimacs'],
  'dimacs-binary': ['.col.b', '.clq.b', '.b'],
  edges: ['.edges', '.edgelist', '.el', '.txt'],
  csv: ['.csv'],
  tsv: ['.tsv', '.tab'],
  matrix: [],
  'adjacency-list': ['.adjlist'],
  'matrix-market': ['.mtx', '.mm'],
  metis: ['.graph', '.metis'],
  graph6: ['.g6', '.d6'],
  sparse6: ['.s6'],
  graphml: ['.graphml', '.xml'],
  gml: ['.gml'],
  dot: ['.dot', '.gv'],
  json: ['.json', '.geojson', '.topojson'],
  gexf: ['.gexf'],
  pajek: ['.net', '.paj'],
} satisfies Record<string, string[]>;

/** With those that are only read. */
export const ALL_ENDINGS = {
  ...ENDINGS,
  groups: ['.stu'],
  rosters: [],
  sif: ['.sif'],
  gal: ['.gal'],
  'multiline-list': [],
  'edge-rows': [],
  incidence: [],
  literals: ['.dzn'],
  lgl: ['.lgl'],
} satisfies Record<string, string[]>;

export type FormatName = keyof typeof ALL_ENDINGS;

/** `anna.col.gz` is `anna` in `dimacs`. */
export function splitFileName(fileName: string): { stem: string; format?: FormatName } {
  const name = fileName.replace(/\.gz$/i, '');
  for (const [format, endings] of Object.entries<string[]>(ALL_ENDINGS)) {
    const ending = endings.find((each) => name.toLowerCase().endsWith(each));
    if (ending) return { stem: name.slice(0, -ending.length), format: format as FormatName };
  }
  return { stem: name };
}

export const READ_OPTIONS = ['format', 'index', 'separator', 'header', 'columns', 'groupBy'];
