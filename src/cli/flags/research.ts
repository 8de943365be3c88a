/** The commands that report, reproduce, tune and describe. */
import { addSetting, onlyOnce, parseValue } from '../common.js';
import { WORKERS } from './declare.js';
import type { Declare } from './declare.js';

export function declareResearchCommands(command: Declare): void {
  command('report', "Write a study's figures, tables and comparisons: one page, and files for a paper", [
    'results/mine',
    'results/mine --measure seconds --width 120 --pdf',
  ])
    .argument('<folder>', 'of a study, finished or not')
    .option(
      '--out <folder>',
      'where index.html and the other files go (default: report, in the folder of the study)',
    )
    .option(
      '--measure <name>',
      'compare by checks, seconds or colours (default: colours if no k was set, else checks)',
    )
    .option('--width <mm>', 'of the figure files (default: 89)', parseValue)
    .option('--pdf', 'save the figures as PDF too; this needs Chromium');

  command('reproduce', "Make a paper's figures and tables again, on one page", [
    'juhos-2004',
    'juhos-2004 --only figure-3 --set n=300',
    'juhos-2004 --only figure-3 --solver mine.js --set pbmm-dgs.population=20 --pdf',
    '--scale paper --out results/full',
    '--recorded',
  ])
    .argument(
      '[paper]',
      'juhos-2004, juhos-2006, croitoru-2002, herrmann-2002 or marappan-2013 (default: all)',
    )
    .option('--scale <scale>', 'quick, or paper for the published size', 'quick')
    .option('--recorded', 'compute nothing: draw the runs at the paper scale that come with chromalab')
    .option(
      '--only <exhibit>',
      'make one figure or table alone, such as figure-3 or table-1',
      onlyOnce('--only'),
    )
    .option(
      '--set <key=value>',
      'change a parameter of the graphs, the solvers or the study; may be repeated',
      addSetting,
    )
    .option(
      '--solver <name-or-file>',
      'add a solver to that exhibit: a built-in one, or a module of your own; may be repeated',
      (solver: string, earlier: string[] = []) => [...earlier, solver],
    )
    .option('--out <folder>', 'where index.html, the other files and the runs go', 'results')
    .option('--width <mm>', 'of the figure files (default: 89)', parseValue)
    .option('--pdf', 'save the figures as PDF too; this needs Chromium')
    .option('--workers <n>', WORKERS, parseValue);

  command('tune', "Tune the parameters of a study's one solver by iterated racing", [
    'study.json --space crossover=0:1 mutation=0:1 --budget 1500',
    'study.json --space population=2:200 stop=success,generation --budget 600 --json',
  ])
    .argument('<study>', 'a JSON file; its solver entry is the starting setting')
    .requiredOption('--space <key=range...>', 'LOW:HIGH for a number, or choices with commas between')
    .requiredOption('--budget <runs>', 'runs in all, the final comparison included', parseValue)
    .option('--objective <name>', 'expectedChecks (the default) or expectedSeconds')
    .option('--workers <n>', WORKERS, parseValue)
    .option('--json', 'print the result as JSON');

  command('solvers', 'List the solvers, or describe one with its parameters', ['', 'pbmm-dgs'])
    .argument('[name]', 'the solver to describe')
    .option('--json', 'print the declarations as JSON');
}
