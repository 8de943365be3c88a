/**
 * Chooses among the readings of a table. A reading must account for the whole of it. Some check themselves, as a
 * symmetric matrix does, and are taken when they agree. A list of edges cannot, so it is taken when no other reading
 * fits and nothing is left that may be vertices. Otherwise the choice is the user's.
 */
import type { Graph } from '../../graph/graph.js';
import { InputError } from '../../input/errors.js';
import { CONVERT_MAP } from '../map.js';
import type { Reading } from '../reading.js';
import { refusal, Undecided, warning } from './choices.js';
import type { Choice, Trial, Weighed } from './choices.js';
import { readGal, readMultilineList, weighGal, weighMultilineList } from './counted-lists.js';
import { weighCrossTable } from './cross-table.js';
import { readEdgeRows, weighEdgeRows } from './edge-rows.js';
import { readEdges } from './edges.js';
import { readGroupedBy } from './grouped-by.js';
import { readGroups } from './groups.js';
import type { GroupOptions } from './groups.js';
import { readIncidence } from './incidence.js';
import { withJoinedColumns } from './joined-columns.js';
import { headsStandApart, readLists, weighLists } from './lists.js';
import { readMatrix, weighMatrix } from './matrix.js';
import { weighPackedLists } from './packed-cells.js';
import { readRosters } from './rosters.js';
import { weighSections } from './sections.js';
import { readSif, weighInteractions, weighSif } from './sif.js';
import { announcementIn } from './sizes.js';
import { weighSpacedNames } from './spaced-names.js';
import { weighTgf } from './tgf.js';
import type { Table } from './table.js';
import { withoutTotals } from './totals.js';

type Options = Choice & GroupOptions;
type Candidate = (table: Table, options: Options) => Weighed | Undecided | undefined;

/** Advice is not worth minutes and gigabytes. */
const MOST_TRIED_EDGES = 20_000_000;

const SELF_CHECKING: Candidate[] = [
  weighMultilineList,
  weighGal,
  weighTgf,
  weighSections,
  (table, options) => weighCrossTable(table, options) ?? weighMatrix(table, options),
  weighLists,
  weighSif,
  weighEdgeRows,
];

function isSameShape(one: Graph, other: Graph): boolean {
  return (
    one.vertexCount === other.vertexCount &&
    one.edgeCount === other.edgeCount &&
    one.targets.every((target, slot) => target === other.targets[slot])
  );
}

/** `s1: Art Law` is a student's exams as much as a vertex's neighbours. */
function readMarkedLists(table: Table): Weighed {
  if (!headsStandApart(table)) return readLists(table, { header: false });
  throw new Undecided({
    reason: 'no name that heads a list is in another, so the lists may be groups',
    choices: [{ format: 'adjacency-list' }, { format: 'groups' }, { format: 'rosters' }],
  });
}

function readUnnamed(table: Table, options: Options): Weighed {
  if (table.notation === 'lists') return readMarkedLists(table);
  if (table.notation || table.rowCount === 0 || announcementIn(table.text)) return readEdges(table, options);
  const found = options.columns ? [] : SELF_CHECKING.flatMap((weigh) => weigh(table, options) ?? []);
  const proved = found.filter((each): each is Weighed => !(each instanceof Undecided));
  if (!proved.every(({ graph }) => isSameShape(graph, proved[0].graph)))
    throw new Undecided({
      reason: 'it can be read in more than one way',
      choices: proved.map(({ format }) => ({ format })),
    });
  const best =
    proved.at(0) ??
    (options.columns ? undefined : weighInteractions(table)) ??
    weighPackedLists(table, options) ??
    found.at(0);
  if (best instanceof Undecided) throw best;
  if (best) return best;
  try {
    return readEdges(table, options);
  } catch (error) {
    const spaced =
      error instanceof Undecided && options.header === undefined ? weighSpacedNames(table) : undefined;
    if (spaced) return spaced;
    throw error;
  }
}

function readAsTold(table: Table, options: Options): Weighed {
  if (options.groupBy !== undefined) return readGroupedBy(table, options, options.groupBy);
  switch (options.format) {
    case 'edges':
      return table.notation === 'lists' ? readLists(table, { header: false }) : readEdges(table, options);
    case 'matrix':
      return weighCrossTable(table, options, true) ?? readMatrix(table, options);
    case 'incidence':
      return readIncidence(table, options);
    case 'adjacency-list':
      return (
        weighMultilineList(table) ??
        (weighPackedLists(table, options, true) as Weighed | undefined) ??
        readLists(table, options)
      );
    case 'multiline-list':
      return readMultilineList(table);
    case 'gal':
      return readGal(table);
    case 'sif':
      return readSif(table);
    case 'edge-rows':
      return readEdgeRows(table);
    case 'groups':
      return readGroups(table, options);
    case 'rosters':
      return readRosters(table, options);
    default:
      return readUnnamed(table, options);
  }
}

/** Reads a table as the options say, and where they do not, as its content does. */
export function weighTable(given: Table, asked: Choice): Reading {
  const { table: whole, options, emptied } = withJoinedColumns(given, asked);
  const { format, groupBy, columns } = options;
  if (
    groupBy !== undefined &&
    ![undefined, 'groups', 'csv', 'tsv', 'edges', 'json', 'literals'].includes(format)
  )
    throw new InputError(`groupBy is for a table with a row for each membership, and not for ${format}`);
  const table = (columns || format === 'edges' ? undefined : withoutTotals(whole)) ?? whole;
  const trial: Trial = (choice) => readAsTold(table, { ...options, ...choice, mostEdges: MOST_TRIED_EDGES });
  try {
    const { doubts = [], ...reading } = readAsTold(table, options);
    reading.warnings.push(...doubts.map((doubt) => warning(doubt, trial)));
    const unused = (reading.unused ?? []).filter((each) => !emptied.includes(each));
    return { ...reading, unused: table === whole ? unused : [...unused, 'the totals'] };
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    if (format === undefined && groupBy === undefined && /POLYGON( Z)? ?\(\(/.test(table.text))
      throw new InputError(`this looks like a map, with its outlines as WKT: ${CONVERT_MAP}`);
    throw refusal(error.doubt, trial);
  }
}
