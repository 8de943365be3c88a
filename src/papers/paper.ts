import { counted } from '../figures/descriptions.js';
import type { Figure } from '../figures/figure.js';
import { formatCell } from '../figures/table.js';
import type { Table } from '../figures/table.js';
import { InputError } from '../input/errors.js';
import { readJson } from '../node/files.js';
import { packagePath } from '../node/package.js';
import { groupBy } from '../stats/group-by.js';
import type { RunRecord } from '../study/record.js';
import type { InstanceSpec, StudySpec } from '../study/spec.js';
import type { Claim } from './claims.js';

export type Scale = 'quick' | 'paper';

/** The runs of each study, by its name. A study that was not run has none. */
export type Runs<Name extends string = string> = Record<Name, RunRecord[]>;

/** One of a paper's figures or tables, made again. */
export interface Exhibit {
  /** Part of its files' names. */
  id: string;
  title: string;
  caption: string;
  /** What a reader must know beside it: where it is smaller than the paper's, changed, or drawn from recorded runs. */
  notes?: string[];
  figures?: Figure[];
  table?: Table;
}

/** A graph that a user adds to a table. */
export interface OwnGraph {
  /** Its path or name, as given. */
  source: string;
  /** The name of its row. */
  graph: string;
  lowerBound: number;
  /** The fewest colours found, which are χ only if they meet the bound. */
  chi: number;
}

/** For a table whose runs are given χ colours, or so many more. */
export const withChi =
  (offsets = [0]) =>
  ({ source, lowerBound, chi }: OwnGraph): InstanceSpec => {
    if (lowerBound < chi)
      throw new InputError(
        `this needs χ, and for ${source} that is between ${lowerBound} and ${chi}: set k to stand for it`,
      );
    return { name: source, k: offsets.map((offset) => chi + offset).filter((k) => k > 0) };
  };

/** What an exhibit is drawn from. */
export interface Source<Name extends string = string> {
  id: string;
  /** It is made only if the first of them was run. */
  studies: Name[];
  /** The labels in those studies that it does not show. */
  omits?: string[];
  /** How a user's graph joins the first study, if the exhibit has a row for each graph. */
  instanceOf?: (graph: OwnGraph) => InstanceSpec;
}

export interface Circumstances {
  scale: Scale;
  /** The runs are not the paper's experiment. */
  isChanged: boolean;
  /** The one exhibit to make. */
  only?: string;
  /** The labels of solvers that a user added, which no exhibit omits. */
  added?: string[];
  own?: OwnGraph[];
}

export interface Paper<Name extends string = string> {
  id: string;
  citation: string;
  /** Null for a study that the scale leaves out. */
  studies(scale: Scale): Record<Name, StudySpec | null>;
  /** Of each exhibit. The first is the paper's main result. */
  sources?: readonly Source<Name>[];
  exhibits(runs: Runs<Name>, circumstances?: Circumstances): Exhibit[];
  claims(runs: Runs<Name>): Claim[];
}

export interface ExhibitPlan<Name extends string> extends Source<Name> {
  title: string;
  /** Gets only what its source names. */
  make(runs: Runs<Name>, circumstances: Circumstances): Omit<Exhibit, 'id' | 'title'>;
}

export function withExhibits<Name extends string>(
  plans: ExhibitPlan<Name>[],
): Pick<Paper<Name>, 'sources' | 'exhibits'> {
  return {
    sources: plans,
    exhibits: (runs, circumstances = { scale: 'paper', isChanged: false }) =>
      plans.flatMap((plan) => {
        const { id, title, studies } = plan;
        if (id !== (circumstances.only ?? id)) return [];
        const omits = plan.omits?.filter((label) => !circumstances.added?.includes(label)) ?? [];
        const shown = Object.entries<RunRecord[]>(runs).map(
          ([name, own]) =>
            [
              name,
              studies.includes(name as Name) ? own.filter(({ label }) => !omits.includes(label)) : [],
            ] as const,
        );
        const needed = circumstances.only ? studies : [studies[0]];
        if (!shown.some(([name, own]) => needed.includes(name as Name) && own.length > 0)) return [];
        return [{ id, title, ...plan.make(Object.fromEntries(shown) as Runs<Name>, circumstances) }];
      }),
  };
}

/** A note, if the runs are fewer than the paper's: the `graphs` of a group, or the `runs` on a graph. */
export function shortfalls(
  runs: readonly RunRecord[],
  inPaper: { graphs?: number; runs?: number },
): string[] {
  const groups = groupBy(runs, ({ group }) => group);
  const graphs = groups.map((own) => new Set(own.map(({ instance }) => instance)).size);
  const repeats = Math.min(
    ...groups.map((own) => own.reduce((most, { repeat }) => Math.max(most, repeat + 1), 0)),
  );
  const short = (ours: number, theirs: number | undefined, noun: string, place: string): string[] =>
    theirs !== undefined && ours < theirs
      ? [`${counted(ours, noun)} ${place}, against its ${formatCell(theirs)}`]
      : [];
  const ways = [
    ...short(Math.max(...graphs), inPaper.graphs, 'graph', 'at each point'),
    ...short(repeats, inPaper.runs, 'run', 'on a graph'),
  ];
  return ways.length > 0 ? [`Smaller than the paper: ${ways.join('; ')}.`] : [];
}

/** The labels of a user's own solvers: those that are not among the `usual`. */
export function otherLabels(runs: readonly RunRecord[], usual: readonly string[]): string[] {
  return [...new Set(runs.map(({ label }) => label))].filter((label) => !usual.includes(label));
}

/** What a paper printed, from `data/published/`. */
export function published(paperId: string): unknown {
  return readJson(packagePath('data', 'published', `${paperId}.json`));
}

/** A row of the first table of either paper by Juhos. */
export interface CheckCounts {
  graph: string;
  chi: number;
  checks: Record<string, number | null>;
  successRatios?: Partial<Record<string, number>>;
}

export function publishedChecks(paperId: string, own: OwnGraph[] = []): CheckCounts[] {
  const { table1 } = published(paperId) as { table1: CheckCounts[] };
  return [...table1, ...own.map(({ graph, chi }) => ({ graph, chi, checks: {} }))];
}
