/** The commands that read a graph. */
import type { Command } from 'commander';
import { ALL_ENDINGS, ENDINGS } from '../../formats/names.js';
import { addSetting, onlyOnce, parseValue } from '../common.js';
import type { Declare } from './declare.js';

/** A command whose first argument is a graph. */
function graphCommand(command: Declare, ...declaration: Parameters<Declare>): Command {
  return command(...declaration)
    .argument('<graph>', 'a file, a name that "chromalab instances" lists, or - for standard input')
    .optionsGroup('Reading the graph:')
    .option(
      '--format <name>',
      `${Object.keys(ALL_ENDINGS).join(', ')} (default: as the content and the name tell)`,
    )
    .option('--index <n>', 'which graph of a file that holds several, from 0', parseValue)
    .option('--separator <name>', 'of a table: comma, semicolon, tab, bar or space')
    .option('--header', 'the first row of a table holds headings or sizes')
    .option('--no-header', 'the first row of a table is data')
    .option(
      '--columns <a,b>',
      'the two columns with the ends of an edge, or those with the items of groups; by heading or from 1',
      (text) => text.split(',').map(parseValue),
    )
    .option(
      '--group-by <column>',
      'items clash when they share a value in this column, as exams share a student',
      (column, earlier) => parseValue(onlyOnce('--group-by')(column, earlier)),
    )
    .optionsGroup('Options:');
}

/** A command that may also be about a problem. */
function problemCommand(command: Declare, ...declaration: Parameters<Declare>): Command {
  return graphCommand(command, ...declaration)
    .optionsGroup('The problem:')
    .option('--of <things>', 'what gets the colours: vertices (the default), edges, faces, columns or rows')
    .option('--distance <n>', 'at 2, things that share a neighbour clash too', parseValue)
    .option('--preset <file>', 'a table of vertex,colour: colours that are fixed', onlyOnce('--preset'))
    .option(
      '--allowed <file>',
      'a table of vertex,colour: the only colours that those vertices may take',
      onlyOnce('--allowed'),
    )
    .option('--equitable', 'classes of equal size, or of equal weight')
    .option('--least-cost', 'with too few colours, the least weight of clashes')
    .option('--leave-out', 'with --least-cost: no clashes, and the least weight of things left out')
    .option(
      '--weights <file>',
      `a table of vertex,weight; or "own" for those of the graph's file, or "none"`,
      onlyOnce('--weights'),
    )
    .optionsGroup('Options:');
}

export function declareGraphCommands(command: Declare): void {
  problemCommand(command, 'solve', 'Colour a graph', [
    'myciel5',
    'clashes.csv --time 60 --out timetable.csv',
    'enrolments.csv --group-by student',
    'matches.csv --of edges',
    'enrolments.csv --group-by student --preset fixed.csv -k 6 --least-cost',
    'regions.geojson --out map.svg',
    'queen8_8 --solver tabucol -k 9',
    'graph.col --solver pbmm-dgs --set population=50 --json',
  ])
    .option('--solver <name>', 'one of those that "chromalab solvers" lists (default: auto)')
    .option('-k <colours>', 'colours allowed (default: as few as the solver can)', parseValue)
    .option('--seed <n>', 'seed of the random generator (default: 1)', parseValue)
    .option('--set <key=value>', 'a parameter of the solver; may be repeated', addSetting)
    .option('--time <seconds>', 'stop after this long (default for auto: 10)', parseValue)
    .option('--max-checks <n>', 'stop after this many constraint checks', parseValue)
    .option('--max-iterations <n>', 'stop after this many iterations', parseValue)
    .option(
      '--workers <n>',
      'the most threads that auto keeps busy (default: one for each core, up to 8)',
      parseValue,
    )
    .option('--sat-program <program>', 'a native SAT solver for sat and auto, such as cadical')
    .option('--progress', 'show the bounds as they close, even if standard error is no terminal')
    .option(
      '--out <file>',
      'save the result as JSON, or the colouring as .csv, .tsv, .sol, .dot or .graphml; a map also as .geojson, .topojson, .svg or .png',
    )
    .option('--json', 'print the result as JSON');

  problemCommand(
    command,
    'verify',
    'Check a colouring edge by edge, and the evidence for its lower bound; exit 1 on a fault',
    ['graph.col result.json -k 5', 'queen8_8 result.json --sat-program cadical --time 600'],
  )
    .argument(
      '<colouring>',
      'a file from "solve --out", a JSON list of colours, or lines of a vertex and its colour',
    )
    .option('-k <colours>', 'colours allowed', parseValue)
    .option('--time <seconds>', 'the most time to spend on the lower bound (default: 60)', parseValue)
    .option('--sat-program <program>', 'a native SAT solver, such as cadical, to confirm a proof by search')
    .option('--formula <file>', 'write a proof by search as a CNF formula, which must be unsatisfiable')
    .option('--strict', 'count a lower bound that could not be confirmed as a fault')
    .option('--json', 'print the verdict as JSON');

  graphCommand(command, 'info', "Show a graph's size, how it was read, and what the reader dropped", [
    'myciel5',
  ]).option('--json', 'print as JSON');

  graphCommand(command, 'convert', 'Write a graph in another format', [
    'network.graphml network.col',
    'edges.csv --to sparse6',
    'queen8_8 formula.cnf -k 8',
  ])
    .argument('[output]', 'a file, whose ending tells the format (default: standard output)')
    .option(
      '--to <format>',
      `${Object.keys(ENDINGS).join(', ')}; or cnf, for the question whether k colours are enough`,
    )
    .option('-k <colours>', 'for cnf', parseValue)
    .option('--encoding <name>', 'for cnf: partial-ordering (the default) or assignment');
}
