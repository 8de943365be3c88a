import { formatCell, numericColumns } from '../figures/table.js';
import type { Cell, Table } from '../figures/table.js';

const COMMANDS: Partial<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\texttt{"}',
  '–': '--',
  χ: '$\\chi$',
  '≤': '$\\le$',
  '≥': '$\\ge$',
  '−': '$-$',
};

/** Brackets and a star could be taken for arguments of the line break before them. Doubled dashes and quotes would fuse. */
function escaped(cell: Cell): string {
  return formatCell(cell)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[#$%&_{}]|[[\]*`]|([-',])(?=\1)|./gu, (character, doubled?: string) => {
      if (/[#$%&_{}]/.test(character)) return `\\${character}`;
      return doubled || /[[\]*`]/.test(character) ? `{${character}}` : (COMMANDS[character] ?? character);
    });
}

function tabular(alignment: string[], headings: string[], rows: Cell[][]): string {
  const line = (cells: string[]): string => `${cells.join(' & ')} \\\\\n`;
  const body = rows.map((cells) => line(cells.map(escaped))).join('');
  return `\\begin{tabular}{${alignment.join('')}}\n\\toprule\n${line(headings)}\\midrule\n${body}\\bottomrule\n\\end{tabular}`;
}

const alignmentOf = (table: Table): string[] =>
  numericColumns(table).map((isNumeric) => (isNumeric ? 'r' : 'l'));

/** A `tabular` that needs the booktabs package. */
export function tableLatex(table: Table): string {
  return `${tabular(alignmentOf(table), table.columns.map(escaped), table.rows)}\n`;
}

/** In characters. */
const WIDTHS = { leastOfHeading: 10, mostOfCell: 45 };

function stacked(heading: string, width: number, side: string): string {
  const lines = heading.match(new RegExp(String.raw`\S.{0,${width - 1}}(?= |$)|\S+`, 'g')) ?? [];
  if (lines.length < 2) return escaped(heading);
  return `\\begin{tabular}[b]{@{}${side}@{}}${lines.map(escaped).join('\\\\')}\\end{tabular}`;
}

/** For a wide table: headings are stacked, sentences wrap, and where graphicx is loaded the whole shrinks to the line. */
export function fittedLatex(table: Table): string {
  const sides = alignmentOf(table);
  const widths = table.columns.map((_, column) =>
    table.rows.reduce(
      (most, cells) => Math.max(most, formatCell(cells[column]).length),
      WIDTHS.leastOfHeading,
    ),
  );
  const inner = tabular(
    sides.map((side, column) => (widths[column] > WIDTHS.mostOfCell ? 'p{0.6\\linewidth}' : side)),
    table.columns.map((heading, column) => stacked(heading, widths[column], sides[column])),
    table.rows,
  );
  const shrink = String.raw`\ifdim\wd0>\linewidth\ifdefined\resizebox\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi\fi`;
  return `{\\setbox0=\\hbox{%\n${inner}}%\n${shrink}\\usebox0}\n`;
}
