/** The study behind the page, as JSON and as a notebook cell. Either makes the very same runs in Node. */
import type { InstanceSpec, SolverEntry } from '../../study/spec.js';
import type { Entry } from './entries.js';
import { unpack } from './files.js';
import type { Layout } from './layout.js';
import type { Programme } from './session.js';
import { isGenerated, OWN } from './state.js';
import type { CarriedSolver, Files } from './state.js';

/** `graphOf` stands in for a graph that has no file which the kernel could read. */
export function instancesOf(
  { workload }: Layout,
  files: Files,
  graphOf: (sparse6: string) => unknown,
): InstanceSpec[] {
  return workload.instances.flatMap((source) => {
    if (isGenerated(source)) return [source];
    const { spec, problem, graphs } = files[source.name];
    if (spec) return [{ ...source, ...spec }];
    return graphs.map(
      ({ name, sparse6 }) => ({ ...source, name, graph: graphOf(sparse6), ...problem }) as InstanceSpec,
    );
  });
}

const restOf = ({ workload: { runs, seed, limits }, isSweep }: Layout): object => ({
  ...{ runs, seed },
  ...(Object.keys(limits).length > 0 && { limits }),
  ...(!isSweep && { trace: true }),
});

function solverEntry({ solver, params, label }: Entry, own?: CarriedSolver): SolverEntry {
  return { ...(solver === OWN ? { module: own?.module } : { name: solver }), params, label };
}

/** Of the current setting. JSON cannot hold a solver that is an object. */
export function studyJson({ layout, current }: Programme, files: Files, own?: CarriedSolver): string {
  const instances = instancesOf(layout, files, unpack);
  return JSON.stringify({ instances, solvers: [solverEntry(current, own)], ...restOf(layout) });
}

class Code {
  constructor(readonly text: string) {}
}

function literal(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([name, field]) => `${/^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name)}: ${literal(field)}`);
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}

/** Of every curve. It is a script too, and its names are unlikely to replace a notebook's own. */
export function studyCell({ layout, all }: Programme, files: Files, own?: CarriedSolver): string {
  const isObject = own && !own.module && all.some(({ solver }) => solver === OWN);
  const carried = isObject && !own.variable ? own.code : undefined;
  const instances = instancesOf(
    layout,
    files,
    (sparse6) => new Code(`chromalab.parseGraph(${literal(sparse6)}, { format: "sparse6" }).graph`),
  );
  const solvers = all.map((entry) => ({
    ...(isObject && entry.solver === OWN && { solver: new Code(own.variable ?? 'tunedSolver') }),
    ...solverEntry(entry, own),
  }));
  const list = (name: string, items: unknown[]): string[] => [
    `  ${name}: [`,
    ...items.map((item) => `    ${literal(item)},`),
    '  ],',
  ];
  return [
    // The carried functions have lost their types.
    ...(carried ? ['// @ts-nocheck'] : []),
    "import * as chromalab from 'chromalab';",
    ...(carried ? [`const tunedSolver = (() => {\n${carried}\nreturn solver;\n})();`] : []),
    'const tunedStudy = await chromalab.runStudy({',
    ...list('instances', instances),
    ...list('solvers', solvers),
    ...Object.entries(restOf(layout)).map(([name, value]) => `  ${name}: ${literal(value)},`),
    '});',
    "await tunedStudy.show({ measure: 'expectedChecks' });",
  ].join('\n');
}
