/** Graphs as programs print them or as configuration holds them, put into lines that the other readers know. */
type Rewrite = (text: string) => string | undefined;

const linesOf = (text: string): string[] =>
  text.split('\n').filter((line) => line.trim() !== '' && !/^\s*(#|---\s*$)/.test(line));

const SPARSE_ENTRY = /^ +\((\d+), ?(\d+)\)\s+(?:[-\d.e+]+|True)\s*$/;
const SPARSE_BANNER = /^\s*(<.*|with \d+ stored.*|Coords\s+Values|\w+ =)\s*$/;

/** SciPy and MATLAB indent each entry of a sparse matrix as `(row, column) value`. */
const sparseMatrix: Rewrite = (text) => {
  if (!/^ +\(\d+, ?\d+\)\s/m.test(text.slice(0, 1000))) return undefined;
  const lines = linesOf(text).filter((line) => !SPARSE_BANNER.test(line));
  return lines.every((line) => SPARSE_ENTRY.test(line))
    ? lines.map((line) => line.replace(SPARSE_ENTRY, '$1 -- $2\n')).join('')
    : undefined;
};

/** MATLAB's `A = [0 1; 1 0];` */
const matlabMatrix: Rewrite = (text) => {
  const cells = /^\s*(?:\w+\s*=\s*)?\[([-\d\s.,;]*)\];?\s*$/.exec(text)?.[1];
  return cells?.includes(';') ? `${cells.replaceAll(',', ' ').replaceAll(';', '\n')}\n` : undefined;
};

/** Mathematica's `{1 <-> 2, 2 <-> 3}`, and an exercise's `1-2, 2-3`. */
const edgesInOneLine: Rewrite = (text) => {
  const inner = /^\s*(?:Graph\[)?\{([^{}]*)\}\]?\s*$/.exec(text)?.[1];
  const edges = inner?.split(',') ?? (text.trim().includes('\n') ? [] : text.split(','));
  const pattern = inner === undefined ? /^\s*\w+ ?- ?\w+\s*$/ : /^\s*[\w"]+\s*<?->\s*[\w"]+\s*$/;
  return edges.length > 2 && edges.every((edge) => pattern.test(edge))
    ? edges.map((edge) => `${edge.trim()}\n`).join('')
    : undefined;
};

/** YAML's block lists: neighbours under each vertex, or pairs under one key. */
const yamlLists: Rewrite = (text) => {
  if (!/^\s*- \S/m.test(text.slice(0, 1000))) return undefined;
  const lines = linesOf(text).map((line) => line.trim());
  const items = /^edges:$/i.test(lines[0]) ? lines.slice(1) : lines;
  if (items.every((line) => /^- \[[^,]+,[^,]+\]$/.test(line)))
    return `[${items.map((line) => line.slice(2)).join(', ')}]`;
  if (
    items !== lines ||
    !lines[0].endsWith(':') ||
    !lines.every((line) => /^- [^:[\]]+$|^[^:]+:( \[\])?$/.test(line))
  )
    return undefined;
  return `${lines.map((line) => (line.startsWith('- ') ? `${line.slice(1)},` : `\n${line}`)).join('')}\n`;
};

/** A Mermaid chart goes by the ids of its nodes, and not by the texts in their boxes or on their lines. */
const mermaidChart: Rewrite = (text) =>
  /^\s*(graph|flowchart) (TD|TB|BT|LR|RL)\b/.test(text)
    ? text.replace(/^\s*.*/, '').replace(/\|[^|\n]*\||(?<=\w)[[({]+[^\])}\n]*[\])}]+/g, '')
    : undefined;

export function unprinted(text: string): string | undefined {
  return (
    sparseMatrix(text) ?? matlabMatrix(text) ?? edgesInOneLine(text) ?? yamlLists(text) ?? mermaidChart(text)
  );
}
