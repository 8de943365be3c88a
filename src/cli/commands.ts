export { run as convert } from './convert.js';
export { run as generate } from './generate.js';
export { run as info } from './info.js';
export { run as instances } from './instances.js';
export { run as kernel } from './kernel.js';
export { run as merge } from './merge.js';
export { run as notebooks } from './notebooks.js';
export { run as report } from './report.js';
export { run as reproduce } from './reproduce.js';
export { run as run } from './run.js';
export { run as solve } from './solve.js';
export { run as solvers } from './solvers.js';
export { run as status } from './status.js';
export { run as tune } from './tune.js';
export { run as verify } from './verify.js';
export { run as worker } from './worker.js';

// `solve` loads these only when a problem is posed. Each further lazy module would split the build into more files.
export { loadMatrix, matrixIn } from '../node/instances/problem-files.js';
export { solveAndPrint } from './problem.js';
