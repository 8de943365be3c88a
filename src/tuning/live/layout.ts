/** The runs that a workload asks of each setting, in the order in which the page makes them. */
import { Graph } from '../../graph/graph.js';
import { InputError } from '../../input/errors.js';
import type { ParameterValues } from '../../input/parameters.js';
import { groupBy } from '../../stats/group-by.js';
import { instanceSet } from '../../study/instances.js';
import { planStudy } from '../../study/plan.js';
import { loaderOf } from './files.js';
import type { Files, Workload } from './state.js';

/** One run of any setting: which graph of which family of which entry of `instances`, and which repeat. */
export interface Slot {
  source: number;
  family: number;
  index: number;
  repeat: number;
}

/** The instances that are summarised together. */
export interface Group {
  title: string;
  /** Every graph has its first run before any has a second. */
  slots: Slot[];
}

export interface Layout {
  workload: Workload;
  groups: Group[];
  /** Runs of one setting. */
  size: number;
  /** The groups differ in density and have a k, so they make curves. Otherwise the runs keep their traces. */
  isSweep: boolean;
}

export const DENSITIES = ['p', 'degree', 'm'];

const MOST_RUNS = 50_000;

function isSweep(graphs: { graphParams: ParameterValues; k: number | null }[]): boolean {
  return DENSITIES.some(
    (name) =>
      graphs.every(({ graphParams, k }) => name in graphParams && k !== null) &&
      new Set(graphs.map(({ graphParams }) => graphParams[name])).size > 1,
  );
}

/** It refuses what a study would. */
export function layOut({ instances, runs, seed, limits }: Workload, files: Files): Layout {
  const workload = structuredClone({ instances, runs, seed, limits });
  // Only the workers need the edges.
  const loadGraph = loaderOf(files, () => Graph.fromEdges(0, []));
  planStudy({ ...workload, solvers: ['greedy'] }, { loadGraph, modules: new Map() });

  const families = instances.flatMap((entry, source) =>
    instanceSet(entry, seed, loadGraph)
      .expand()
      .map((each, family) => ({ ...each.instance(0), count: each.count, source, family })),
  );
  const size = runs * families.reduce((sum, { count }) => sum + count, 0);
  if (size > MOST_RUNS)
    throw new InputError(`each setting would have ${size} runs, and the tuner's limit is ${MOST_RUNS}`);

  const hasOneK = families.every(({ k }) => k === families[0].k);
  const groups = groupBy(families, ({ group, k }) => `${group}\n${k}`).map((members) => {
    const [{ group, k }] = members;
    const graphs = members.flatMap(({ source, family, count }) =>
      Array.from({ length: count }, (_, index) => ({ source, family, index })),
    );
    const slots = Array.from({ length: runs }, (_, repeat) => graphs.map((graph) => ({ ...graph, repeat })));
    return { title: hasOneK || k === null ? group : `${group} with k = ${k}`, slots: slots.flat() };
  });
  return { workload, groups, size, isSweep: isSweep(families) };
}

const RUNS_OF_A_GROUP = 30;

/** Enough repeats for a distribution in every group: many on a lone graph, and one on each of many. */
export function usualRuns(instances: Workload['instances'], files: Files): number {
  const { groups } = layOut({ instances, runs: 1, seed: 0, limits: {} }, files);
  return Math.ceil(RUNS_OF_A_GROUP / Math.min(...groups.map(({ slots }) => slots.length)));
}
