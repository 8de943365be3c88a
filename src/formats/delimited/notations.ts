/** Text whose own marks say what a line is: `a -- b` is an edge, and `v: a b c` is a vertex and its neighbours. */
import { cleaned, COMMENT, splitAtSpaces } from './rows.js';
import { Table } from './table.js';

const ARROW = /\s*(?:<-+>|-+>|<-+|-{2,3}|=>|[→↔⟷—])\s*/;
/** These are found in names too, so they count only where the line has no other separator. */
const DASH = /\s+(?:-|–|~|vs?\.?)\s+/;
const HYPHEN = /^([^\s,;|–-]+)[–-]([^\s,;|–-]+)$/;
const LIST = /^("[^"]*"|[^:",;{\t]+?)\s*:(.*)$/;
/** What nauty's listg and igraph print above a graph. */
const BANNER = /^(Graph \d+, order \d+\.|IGRAPH .*|\+ (attr:|edges|\d+\/\d+ edges).*)$/;
const TIMESTAMP = /^\d+[-/.]\d+[-/.]\d+[ T]\d+:\d\d/;
const WEIGHT = /(?<=\S) ?\([\d.]+\)$/;
const MOST_TITLES = 2;

type Notation = (line: string) => string[][] | undefined;

function namesIn(list: string, hasCommas: boolean): string[] {
  const inner = list
    .trim()
    .replace(/[;,]$/, '')
    .replace(/^[[{](.*)[\]}]$/, '$1')
    .trim();
  const parts =
    hasCommas && !inner.startsWith('(')
      ? (inner.match(/\s*"[^"]*"|[^,;]+/g) ?? [])
      : inner === ''
        ? []
        : splitAtSpaces(inner);
  return parts.map((part) => cleaned(part).replace(/^'(.*)'$/, '$1')).filter(Boolean);
}

/** A weight or a label may follow the second end. */
const withoutRemark = (line: string): string =>
  line.replace(/(\s+\[.*\]|\s*:\s+[\d.]+|\s+\([\d.]+\))?\s*[;,]?$/, '');

const arrows: Notation = (line) => {
  const bare = withoutRemark(line).replace(/^\[\s*\d+\]\s+/, '');
  const several = bare
    .replace(/ +(?=-[->]\S)|(?<=\S-[->]) +(?=\S+ +\S+-[->]|\d+$)/g, '')
    .split(/[\s,;]+/)
    .map((word) => word.split(ARROW));
  if (several.every((ends) => ends.length === 2 && !ends.includes(''))) return several;
  // igraph prints several edges on a line, so names with spaces run together.
  if (/^\[\s*\d+\]/.test(line)) return undefined;
  const names = bare.split(ARROW);
  if (
    names.length < 2 ||
    names[0] === '' ||
    /[\t,;|]/.test(
      names
        .slice(0, -1)
        .join('')
        .replace(/"[^"]*"/g, ''),
    )
  )
    return undefined;
  // `a--b c--d` is no chain through a vertex "b c".
  if (names.slice(1, -1).some((name) => name.includes(' ')) && !/ [-<=→↔]\S* /.test(bare)) return undefined;
  const last = namesIn(names.pop() as string, true);
  const chain = names.map(cleaned);
  if (last.length === 0) return [chain.slice(0, 1)];
  return [
    ...chain.slice(1).map((name, index) => [chain[index], name]),
    ...last.map((name) => [chain[chain.length - 1], name]),
  ];
};

const dashes: Notation = (line) => {
  const ends = /[\t,;|"]/.test(line) ? [] : (HYPHEN.exec(line)?.slice(1) ?? line.split(DASH));
  return ends.length === 2 ? [ends] : undefined;
};

const lists =
  (hasCommas: boolean): Notation =>
  (line) => {
    const [, vertex, rest] = LIST.exec(line) ?? [];
    // GO:0001 and 12:30 are names.
    if (!vertex || /^\/\/|:/.test(rest.replace(/"[^"]*"/g, '')) || TIMESTAMP.test(line)) return undefined;
    const neighbours = namesIn(rest, hasCommas);
    const areWeighted = neighbours.every((name) => WEIGHT.test(name));
    return [[cleaned(vertex), ...neighbours.map((name) => (areWeighted ? name.replace(WEIGHT, '') : name))]];
  };

/** The rows, if every line but a title is in the notation or is a lone name. */
function tabulate(text: string, notation: Notation): { table: Table; titles: string[] } | undefined {
  const table = new Table();
  const titles: string[] = [];
  let marked = 0;
  for (const [raw] of text.matchAll(/[^\n]+/g)) {
    const line = raw.trim();
    if (line === '' || COMMENT.test(line) || BANNER.test(line)) continue;
    const rows = line.length < 1 << 20 ? notation(line) : undefined;
    if (rows) marked++;
    else if (marked === 0 ? titles.push(line) > MOST_TITLES : /[\s,;|]/.test(line.replace(/;$/, '')))
      return undefined;
    for (const row of rows ?? (marked > 0 ? [[cleaned(line.replace(/;$/, ''))]] : [])) table.add(row);
  }
  const isTabular = titles.some((title) => /[\t,;|]/.test(title)) && marked < 2;
  return marked >= Math.max(1, titles.length) && !isTabular ? { table, titles } : undefined;
}

/** `a -> b c d` has spaces between names, unless whole right sides are names on the left too. */
function withSpacedTargets(table: Table): Table {
  const rows = Array.from({ length: table.rowCount }, (_, row) => table.fields(row));
  const names = new Set(rows.map(([from]) => from));
  const spaced = rows.map(([, to = '']) => to).filter((to) => to.includes(' '));
  if (spaced.length === 0 || [...names].some((name) => name.includes(' '))) return table;
  const isWeighted =
    spaced.length === rows.length &&
    spaced.every((to) => /^\S+ +-?[\d.]+$/.test(to)) &&
    (names.size < rows.length || spaced.some((to) => !names.has(to.split(/ +/)[1])));
  if (
    !isWeighted &&
    !spaced.some((to) => to.split(/ +/).some((word) => names.has(word) || /^\d+$/.test(word)))
  )
    return table;
  return Table.of(
    rows.flatMap(([from, to = '']) =>
      to
        .split(/ +/)
        .slice(0, isWeighted ? 1 : undefined)
        .map((name) => [from, name]),
    ),
  );
}

/** Whether commas part the names in lists: some list has one, or some vertex has a space in its name. */
function needsCommas(text: string): boolean {
  for (const [, vertex, list] of text.matchAll(/^([^:\n]*):(.*)/gm))
    if (/[,;] *[^\s,;]/.test(list) || /^[^"(]*?[^\s"(] +\S/.test(vertex)) return true;
  return false;
}

export function inNotation(text: string): { table: Table; titles: string[] } | undefined {
  const edges = tabulate(text, arrows) ?? tabulate(text, dashes);
  if (edges)
    return { ...edges, table: Object.assign(withSpacedTargets(edges.table), { notation: 'edges' as const }) };
  const found = text.includes(':') && tabulate(text, lists(needsCommas(text)));
  if (!found) return undefined;
  const { table } = found;
  // With no space after the colon, only distinct vertices show that it is no part of a name.
  const heads = new Set(Array.from({ length: table.rowCount }, (_, row) => table.code(row, 0)));
  if (!/:[ \t]/.test(text) && (heads.size < table.rowCount || table.rowCount < 2)) return undefined;
  table.notation = 'lists';
  return found;
}
