/** The commands and their flags. Each command's code is loaded only when it runs, which keeps start-up short. */
import { Command, CommanderError } from 'commander';
import { generators } from '../../generators/table.js';
import { InputError, messageOf } from '../input/errors.js';
import { VERSION } from '../platform/package.js';
import { addSetting, Interruption, parseValue } from './common.js';

const GRAPH =
  'a DIMACS file, a name such as queen8_8 or one in $CHROMALAB_INSTANCES, or - for standard input';
const WORKERS = 'worker threads (default: one for each core)';

const program = new Command('chromalab')
  .description('A graph-colouring laboratory')
  .version(VERSION)
  .exitOverride();

function command(
  name: string,
  description: string,
  examples: string[],
  load: () => Promise<{ run: (...args: never[]) => unknown }>,
): Command {
  return program
    .command(name)
    .description(description)
    .addHelpText(
      'after',
      `\nExamples:\n${examples.map((example) => `  chromalab ${name} ${example}`.trimEnd()).join('\n')}`,
    )
    .action(async (...args: unknown[]) => void (await (await load()).run(...(args as never[]))));
}

command(
  'solve',
  'Colour a graph',
  ['queen8_8 --solver tabucol -k 9', 'graph.col --solver pbmm-dgs --set population=50 --json'],
  () => import('./solve.js'),
)
  .argument('<graph>', GRAPH)
  .option('--solver <name>', 'one of those that "chromalab solvers" lists (default: dsatur)')
  .option('-k <colours>', 'colours allowed (default: as few as the solver can)', parseValue)
  .option('--seed <n>', 'seed of the random generator (default: 1)', parseValue)
  .option('--set <key=value>', 'a parameter of the solver; may be repeated', addSetting)
  .option('--time <seconds>', 'stop after this long', parseValue)
  .option('--max-checks <n>', 'stop after this many constraint checks', parseValue)
  .option('--max-iterations <n>', 'stop after this many iterations', parseValue)
  .option('--workers <n>', 'the most threads to use; every solver so far uses one', parseValue)
  .option('--out <file>', 'save the result as JSON, or the colouring alone if the name ends in .csv')
  .option('--json', 'print the result as JSON');

command(
  'verify',
  'Check a colouring, edge by edge; exit 1 if it has a fault',
  ['graph.col result.json -k 5'],
  () => import('./verify.js'),
)
  .argument('<graph>', GRAPH)
  .argument(
    '<colouring>',
    'a file from "solve --out", a JSON list of colours, or lines of a vertex and its colour',
  )
  .option('-k <colours>', 'colours allowed', parseValue)
  .option('--json', 'print the verdict as JSON');

command('info', "Show a graph's size, and what the reader dropped", ['myciel5'], () => import('./info.js'))
  .argument('<graph>', GRAPH)
  .option('--json', 'print as JSON');

const generate = command(
  'generate',
  'Write a graph as DIMACS text',
  ['equipartite -n 200 -k 3 -p 0.05 --seed 7 --hidden', 'queen8_8'],
  () => import('./generate.js'),
)
  .argument('<model>', `${generators.map(({ name }) => name).join(', ')}; or a name such as myciel5`)
  .option('--seed <n>', 'seed of the random generator (default: 1)', parseValue)
  .option('--index <n>', 'which graph of a study with that seed (default: 0)', parseValue)
  .option('--hidden', 'write the planted colouring too');
for (const name of new Set(generators.flatMap(({ params }) => Object.keys(params)))) {
  const users = generators.filter(({ params }) => name in params);
  const description = `${users[0].params[name].description} (${users.map((user) => user.name).join(', ')})`;
  generate.option(`${name.length === 1 ? '-' : '--'}${name} <value>`, description, parseValue);
}

command('run', 'Run a study, or resume it', ['study.json --out results/mine'], () => import('./run.js'))
  .argument('<study>', 'a JSON file with instances, solvers, runs and seed')
  .requiredOption('--out <folder>', 'where study.json and runs.jsonl go')
  .option('--workers <n>', WORKERS, parseValue);

command(
  'reproduce',
  "Make a paper's figures and tables again, on one page",
  ['juhos-2004', '--scale paper --out results/full', '--recorded'],
  () => import('./reproduce.js'),
)
  .argument('[paper]', 'juhos-2004, juhos-2006, croitoru-2002, herrmann-2002 or marappan-2013 (default: all)')
  .option('--scale <scale>', 'quick, or paper for the published size', 'quick')
  .option('--recorded', 'compute nothing: draw the runs at the paper scale that come with chromalab')
  .option('--out <folder>', 'where index.html and the other files go', 'results')
  .option('--workers <n>', WORKERS, parseValue);

command(
  'tune',
  "Tune the parameters of a study's one solver by iterated racing",
  [
    'study.json --space crossover=0:1 mutation=0:1 --budget 1500',
    'study.json --space population=2:200 stop=success,generation --budget 600 --json',
  ],
  () => import('./tune.js'),
)
  .argument('<study>', 'a JSON file; its solver entry is the starting setting')
  .requiredOption('--space <key=range...>', 'LOW:HIGH for a number, or choices with commas between')
  .requiredOption('--budget <runs>', 'runs in all, the final comparison included', parseValue)
  .option('--objective <name>', 'expectedChecks (the default) or expectedSeconds')
  .option('--workers <n>', WORKERS, parseValue)
  .option('--json', 'print the result as JSON');

command(
  'solvers',
  'List the solvers, or describe one with its parameters',
  ['', 'pbmm-dgs'],
  () => import('./solvers.js'),
)
  .argument('[name]', 'the solver to describe')
  .option('--json', 'print the declarations as JSON');

command(
  'kernel',
  'Register the notebook kernel with Jupyter',
  ['', '--open notebooks', '--open . -- --port 8890'],
  () => import('./kernel.js'),
)
  .argument('[jupyter-flags...]', 'passed on to Jupyter')
  .option('--open <folder>', 'then start Jupyter in this folder');

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.stderr.write(`error: cannot write the output: ${error.message}\n`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  return error instanceof InputError ? 2 : error instanceof Interruption ? 130 : 1;
}

program.parseAsync().catch((error: unknown) => {
  // Commander has printed its own message.
  if (!(error instanceof CommanderError)) process.stderr.write(`error: ${messageOf(error)}\n`);
  process.exitCode = exitCodeOf(error);
});
