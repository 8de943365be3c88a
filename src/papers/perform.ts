/** Runs a paper's studies, or those of one exhibit, with a user's changes. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, quote, unknownName } from '../input/errors.js';
import { checked, choice } from '../input/parameters.js';
import { loadStudy, runStudy, Study } from '../lab/study.js';
import type { StudyOptions } from '../lab/watch.js';
import { instanceName, isAvailable } from '../node/instances/load.js';
import { packagePath } from '../node/package.js';
import { Interruption } from '../notebook/front-end.js';
import { hasLiveDisplay } from '../notebook/progress.js';
import { digest } from '../random/identity.js';
import { prepareTasks } from '../study/prepare.js';
import type { RunRecord } from '../study/record.js';
import { entryOf } from '../study/spec.js';
import type { StudySpec } from '../study/spec.js';
import { solverOf } from '../study/task.js';
import type { Task } from '../study/task.js';
import { benchmarkName, describeSettings, firstMeetings, LIMITS, withSettings } from './changes.js';
import type { Contestant, Draft, Settings } from './changes.js';
import { ownGraphsOf } from './own-graphs.js';
import type { Paper, Scale, Source } from './paper.js';
import { findPaper } from './registry.js';
import { Reproduction } from './reproduction.js';

export interface ReproduceOptions extends StudyOptions {
  /** `quick` takes about a minute for each paper. `paper` is the published size, or as near as its page says. */
  scale?: Scale;
  /** One exhibit, such as `figure-3`. Only what it shows is run. */
  only?: string;
  /** Changes, such as `{ n: 300 }` or `{ 'pbmm-dgs.population': 20 }`. */
  set?: Settings;
  /** Solvers to add to that exhibit, in any form that a study takes. */
  solvers?: StudySpec['solvers'];
}

/** The standard files list edges twice and have loops. Saying so for each would bury the progress. */
const ignoreKnownQuirks = (): void => undefined;

const recordedFolder = (paper: Paper, name: string): string => packagePath('data', 'runs', paper.id, name);

function sourceOf({ sources = [] }: Paper, id: string | undefined): Source | undefined {
  const found = sources.find((source) => source.id === id);
  if (found || id === undefined) return found;
  throw unknownName(
    'exhibit',
    id,
    sources.map((source) => source.id),
  );
}

function studiesOf(paper: Paper, scale: Scale, source?: Source): [string, StudySpec][] {
  const all = paper.studies(scale);
  if (source && !all[source.studies[0]])
    throw new InputError(`${source.id} is made only at the scale "paper"`);
  return (source?.studies ?? Object.keys(all)).flatMap((name) => (all[name] ? [[name, all[name]]] : []));
}

/** Planning checks the whole of a study. */
async function firstTask(spec: StudySpec, { base, instances }: StudyOptions): Promise<Task> {
  const [task] = await prepareTasks(spec, { base, instances });
  return task;
}

async function contestantsOf(solvers: StudySpec['solvers'], options: StudyOptions): Promise<Contestant[]> {
  const contestants = [];
  for (const solver of solvers) {
    const task = await firstTask(
      { instances: [{ generator: 'gnp', n: 1, p: 0 }], solvers: [solver] },
      options,
    );
    contestants.push({ entry: entryOf(solver), solver: await solverOf(task), label: task.identity.label });
  }
  return contestants;
}

function checkedChanges({ only, set = {}, solvers = [] }: ReproduceOptions): {
  set: Settings;
  solvers: StudySpec['solvers'];
} {
  if (typeof set !== 'object' || set === null || Array.isArray(set))
    throw new InputError(`set must be an object such as { n: 300 }, not ${quote(set)}`);
  if (!Array.isArray(solvers)) throw new InputError('solvers must be a list');
  if (solvers.length > 0 && only === undefined)
    throw new InputError('a solver is added to one exhibit: say which with "only"');
  if ('graphs' in set && only === undefined)
    throw new InputError('graphs are chosen for one exhibit: say which with "only"');
  return { set, solvers };
}

/** Where the paper sets no limit, a user's solver may have no end. This is about what the paper's take to give up. */
const SECONDS_FOR_OWN = 2;

function withAnEnd(contestant: Contestant, spec: StudySpec, set: Settings): Contestant {
  const { entry, solver } = contestant;
  const hasEnd =
    entry.name ?? entry.limits ?? solver.defaultLimits ?? spec.limits ?? LIMITS.find((limit) => limit in set);
  return hasEnd ? contestant : { ...contestant, entry: { ...entry, limits: { seconds: SECONDS_FOR_OWN } } };
}

/** One call of `runStudy`. The user's solvers are apart from the paper's, so that an edit to them costs only their own runs. */
interface Part {
  name: string;
  spec: StudySpec;
  folder: string;
}

async function partsOf(
  drafts: Draft[],
  addedCount: number,
  set: Settings,
  options: StudyOptions,
): Promise<Part[]> {
  const unmet = firstMeetings();
  const mark = Object.keys(set).length > 0 ? `-changed-${digest(Object.entries(set).sort())}` : '';
  const parts: Part[] = [];
  for (const { name, spec, contestants } of drafts) {
    if (spec.instances.length === 0) continue;
    const entries = contestants.map(({ entry }) => entry);
    const added = entries.splice(entries.length - addedCount);
    const usual = { ...spec, instances: unmet(spec.instances, entries), solvers: entries };
    if (usual.instances.length === 0) continue;
    await firstTask({ ...usual, solvers: [...entries, ...added] }, options);
    parts.push({ name, spec: usual, folder: name + mark });
    const instances = unmet(spec.instances, 'added');
    for (const entry of instances.length > 0 ? added : []) {
      const own = { ...spec, instances, solvers: [entry] };
      parts.push({
        name,
        spec: own,
        folder: `${name}${mark}-added-${(await firstTask(own, options)).identity.id}`,
      });
    }
  }
  return parts;
}

function recordedRunsOn(graphs: string[], paper: Paper, { name, contestants }: Draft): RunRecord[] {
  if (graphs.length === 0 || !existsSync(recordedFolder(paper, name))) return [];
  const labels = new Set(contestants.map(({ label }) => label));
  return loadStudy(recordedFolder(paper, name)).runs.filter(
    ({ group, label }) => graphs.includes(group) && labels.has(label),
  );
}

/** Runs a paper's studies. With `out`, each is kept in `out/PAPER/STUDY`, and resumes from there. A changed one has a folder of its own. */
export async function reproducePaper(id: string, given: ReproduceOptions = {}): Promise<Reproduction> {
  const { scale: givenScale, only, set: givenSet, solvers: givenSolvers, ...options } = given;
  const paper = findPaper(id);
  const scale = checked('scale', choice('scale', ['quick', 'paper']), givenScale);
  const source = sourceOf(paper, only);
  const { set, solvers } = checkedChanges({ only, set: givenSet, solvers: givenSolvers });

  const planned = studiesOf(paper, scale, source);
  const added = (await contestantsOf(solvers, options)).map((each) => withAnEnd(each, planned[0][1], set));
  const published: Draft[] = [];
  for (const [name, spec] of planned) {
    const shown = (await contestantsOf(spec.solvers, options)).filter(
      ({ label }) => !source?.omits?.includes(label),
    );
    published.push({ name, spec, contestants: [...shown, ...added] });
  }
  const graphsOf = ({ spec }: Draft): string[] => spec.instances.flatMap((each) => benchmarkName(each) ?? []);
  const inPaper = new Set(published.flatMap(graphsOf));
  const own = source?.instanceOf ? await ownGraphsOf(set, [...inPaper], options) : [];
  const [first, ...others] = published;
  const instances = [...first.spec.instances, ...own.flatMap((graph) => source?.instanceOf?.(graph) ?? [])];
  const drafts = withSettings(
    [{ ...first, spec: { ...first.spec, instances } }, ...others],
    // The k of a user's graphs is in their instances by now.
    Object.fromEntries(Object.entries(set).filter(([key]) => key !== 'k' || own.length === 0)),
  );
  const skipped = [...new Set(drafts.flatMap(graphsOf))].filter(
    (name) => inPaper.has(name) && !isAvailable(name, options),
  );
  const available = drafts.map((draft) => ({
    ...draft,
    spec: {
      ...draft.spec,
      instances: draft.spec.instances.filter((each) => !skipped.includes(benchmarkName(each) ?? '')),
    },
  }));
  const changes = [
    describeSettings(set),
    ...added.map(
      ({ label, entry }) =>
        `${label} added${entry.limits ? ` with ${describeSettings({ ...entry.limits })}` : ''}`,
    ),
  ]
    .filter(Boolean)
    .join(', ');
  const parts = await partsOf(available, added.length, set, options);
  if (changes && parts.length === 0)
    throw new InputError(
      `this needs ${skipped.join(', ')}; "chromalab instances fetch" gets the benchmark graphs, or CHROMALAB_INSTANCES names their folder`,
    );

  const studies: Record<string, Study> = {};
  for (const { name, spec, folder } of parts) {
    const out = options.out && join(options.out, id, folder);
    const progress = (options.progress ?? hasLiveDisplay()) && `${id}, ${name}`;
    const study = await runStudy(spec, { onWarning: ignoreKnownQuirks, ...options, out, progress });
    // No claim may be judged on a part of its runs.
    if (study.stopped) throw new Interruption();
    const { spec: earlier, runs } = name in studies ? studies[name] : { spec: null, runs: [] };
    studies[name] = earlier
      ? new Study({ ...earlier, solvers: [...earlier.solvers, ...spec.solvers] }, [...runs, ...study.runs])
      : study;
  }
  const borrowed = changes
    ? []
    : drafts.map(
        (draft) =>
          [
            draft.name,
            recordedRunsOn(
              graphsOf(draft).filter((name) => skipped.includes(name)),
              paper,
              draft,
            ),
          ] as const,
      );
  return new Reproduction(paper, scale, studies, skipped, {
    only,
    changes,
    added: added.map(({ label }) => label),
    graphs: 'graphs' in set ? [set.graphs].flat().map((name) => instanceName(String(name))) : undefined,
    own,
    borrowed: Object.fromEntries(borrowed),
  });
}

/** The runs at the paper's scale that come with the package. Not every study has been recorded. */
export function recordedPaper(id: string, { only }: Pick<ReproduceOptions, 'only'> = {}): Reproduction {
  const paper = findPaper(id);
  const source = sourceOf(paper, only);
  const names = studiesOf(paper, 'paper', source)
    .map(([name]) => name)
    .filter((name) => existsSync(recordedFolder(paper, name)));
  if (source && !names.includes(source.studies[0]))
    throw new InputError(`${source.id} has no recorded runs; the scale "paper" makes them`);
  const studies = names.map((name) => [name, loadStudy(recordedFolder(paper, name))] as const);
  return new Reproduction(paper, 'paper', Object.fromEntries(studies), [], { only, isRecorded: true });
}
