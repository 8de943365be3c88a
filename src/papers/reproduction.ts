import type { ReportOptions } from '../export/report/study-report.js';
import { escapeMarkup, figureOf } from '../figures/figure.js';
import type { Figure } from '../figures/figure.js';
import { showsItself } from '../figures/shown.js';
import { briefTable, briefText, formatCell } from '../figures/table.js';
import type { Table } from '../figures/table.js';
import { InputError, unknownName } from '../input/errors.js';
import { describeValues, withKeys } from '../input/parameters.js';
import type { ParameterValue } from '../input/parameters.js';
import type { Study } from '../lab/study.js';
import { inNotebook } from '../notebook/front-end.js';
import { show } from '../notebook/show.js';
import { solvers } from '../solvers/registry.js';
import { groupBy } from '../stats/group-by.js';
import type { RunRecord } from '../study/record.js';
import { noteLimits } from './cells.js';
import { claimsTable, judged } from './claims.js';
import type { JudgedClaim } from './claims.js';
import type { Exhibit, OwnGraph, Paper, Runs, Scale } from './paper.js';
import { writeReport } from './report.js';

/** How a reproduction differs from the whole paper, computed here. */
export interface Variant {
  /** The one exhibit that was asked for. */
  only?: string;
  /** The user's changes, in words. */
  changes?: string;
  /** The labels of the solvers that the user added. */
  added?: string[];
  /** The rows of a table that the user chose. */
  graphs?: string[];
  /** Those of them that the paper does not have. */
  own?: OwnGraph[];
  /** Recorded runs that stand in for those on the skipped graphs. */
  borrowed?: Partial<Runs>;
  isRecorded?: boolean;
}

const LONGEST_MARK = 48;

/** In the plot itself, so that the mark stays with a figure that is saved alone. */
function markedAsChanged({ data, layout }: Figure, changes: string): Figure {
  const text = escapeMarkup(changes.length > LONGEST_MARK ? 'changed from the paper' : `changed: ${changes}`);
  const mark = {
    text,
    xref: 'paper',
    yref: 'paper',
    x: 1,
    y: 0,
    xanchor: 'right',
    yanchor: 'bottom',
    showarrow: false,
  };
  return figureOf(data, {
    ...layout,
    annotations: [...(layout.annotations ?? []), { ...mark, font: { size: 10, color: '#666' } }],
  });
}

function generationsOf({ solver, params }: RunRecord): ParameterValue[] {
  const declared = solvers.find(({ name }) => name === solver)?.params ?? {};
  return 'generations' in declared ? [params.generations ?? declared.generations.default] : [];
}

/** A paper's studies with their runs, and all that is drawn from them. */
export class Reproduction {
  private readonly runs: Runs;
  private madeExhibits?: Exhibit[];
  private madeVerdicts?: JudgedClaim[];

  constructor(
    readonly paper: Paper,
    readonly scale: Scale,
    readonly studies: Record<string, Study>,
    /** Benchmark graphs that could not be found. */
    readonly skipped: string[],
    readonly variant: Variant = {},
  ) {
    for (const { spec, runs } of Object.values(studies)) noteLimits(spec, runs);
    const runsOf = (name: string): RunRecord[] => [
      ...(name in studies ? studies[name].runs : []),
      ...(variant.borrowed?.[name] ?? []),
    ];
    this.runs = Object.fromEntries(Object.keys(paper.studies(scale)).map((name) => [name, runsOf(name)]));
  }

  /** The paper's figures and tables, made from our runs. */
  exhibits(): Exhibit[] {
    const { only, changes, added, own } = this.variant;
    return (this.madeExhibits ??= this.paper
      .exhibits(this.runs, { scale: this.scale, isChanged: Boolean(changes), only, added, own })
      .map((exhibit) => this.marked(exhibit)));
  }

  /** Says beside an exhibit what was changed, what failed, and what comes from the recorded runs. */
  private marked(exhibit: Exhibit): Exhibit {
    const { changes, graphs, borrowed } = this.variant;
    const studies = this.paper.sources?.find(({ id }) => id === exhibit.id)?.studies ?? [];
    const recorded = new Set(studies.flatMap((name) => borrowed?.[name] ?? []).map(({ group }) => group));
    const errors = studies.flatMap((name) => this.runs[name].filter(({ error }) => error !== null));
    const notes = [
      changes ? `Changed from the paper: ${changes}.` : '',
      errors.length > 0
        ? `${formatCell(errors.length)} runs ended in an error, and count as failures; the first, of ${errors[0].label}: ${errors[0].error}`
        : '',
      ...(exhibit.notes ?? []),
      recorded.size > 0
        ? `The runs on ${recorded.size > 3 ? `${recorded.size} graphs` : [...recorded].join(', ')} are our recorded ones at the paper scale, since the files are not here. "chromalab instances fetch" gets them.`
        : '',
    ].filter(Boolean);
    let { table, figures } = exhibit;
    if (table?.columns[0] === 'Graph') {
      const rows = table.rows.filter(([graph]) => graphs?.includes(String(graph)) ?? true);
      table =
        recorded.size === 0
          ? { ...table, rows }
          : {
              columns: table.columns.toSpliced(1, 0, 'Our runs'),
              rows: rows.map((row) =>
                row.toSpliced(1, 0, recorded.has(String(row[0])) ? 'recorded' : 'computed'),
              ),
            };
    }
    if (changes) figures = figures?.map((figure) => markedAsChanged(figure, changes));
    return { ...exhibit, notes, figures, table };
  }

  /** Only a whole paper, unchanged, is judged. */
  get hasVerdicts(): boolean {
    return !this.variant.changes && this.variant.only === undefined;
  }

  /** The paper's claims, each with our verdict and the cautions that go with it. */
  verdicts(): JudgedClaim[] {
    if (!this.hasVerdicts)
      throw new InputError(
        this.variant.changes
          ? `a changed study (${this.variant.changes}) gets no verdict`
          : 'one exhibit alone gets no verdict: leave out "only"',
      );
    return (this.madeVerdicts ??= this.paper.claims(this.runs).map(judged));
  }

  /** A row for each of the paper's claims, with our verdict. */
  claims(): Table {
    return briefTable(claimsTable(this.verdicts()));
  }

  /** What was run: the size and the limits of each study. */
  overview(): Table {
    const rows = Object.entries(this.studies).map(([name, { spec, runs }]) => {
      const graphs = new Set(runs.map((run) => run.instance)).size;
      const sizes = groupBy(runs, (run) => run.group).map(
        (own) => new Set(own.map((run) => run.instance)).size,
      );
      const areEven = sizes.length < graphs && new Set(sizes).size === 1;
      const generations = [...new Set(runs.flatMap(generationsOf))].map(formatCell);
      const limits = [
        describeValues({ ...spec.limits }),
        generations.length > 0 ? `generations=${generations.join(' or ')}` : '',
      ];
      return [
        name,
        areEven ? `${sizes.length} × ${sizes[0]}` : String(graphs),
        ...[
          spec.solvers.length,
          spec.runs ?? 1,
          runs.length,
          runs.filter((run) => run.error !== null).length,
        ],
        limits.filter(Boolean).join(', ') || 'none',
      ];
    });
    return { columns: ['Study', 'Graphs', 'Solver settings', 'Repeats', 'Runs', 'Errors', 'Limits'], rows };
  }

  /** Shows one exhibit, such as `figure-3` or `table-1`, in a notebook. By default, the first. */
  async show(id?: string): Promise<void> {
    const exhibit = this.exhibits().find((each) => each.id === (id ?? each.id));
    if (!exhibit)
      throw unknownName(
        'exhibit',
        id,
        this.exhibits().map((each) => each.id),
      );
    const { figures = [], table, notes = [] } = exhibit;
    // Outside a notebook a figure cannot be shown, but a table can be printed.
    await show(...(table && !inNotebook() ? [] : figures), ...(table ? [table] : []));
    for (const note of notes) console.log('%s', note);
  }

  /** Writes `index.html` and the files for a paper into a folder, and returns the page's path. */
  report(folder: string, options: Pick<ReportOptions, 'width' | 'pdf'> = {}): Promise<string> {
    withKeys(options, ['width', 'pdf'], 'option');
    return writeReport([this], folder, options);
  }
}

function headingOf({ paper, scale, variant: { changes } }: Reproduction): string {
  return `${paper.id}, at the scale "${scale}"${changes ? `, changed (${changes})` : ''}`;
}

showsItself(Reproduction.prototype, {
  text: (own) => `${headingOf(own)}\n${briefText(own.overview())}`,
  parts(own) {
    const exhibits = own.exhibits();
    if (own.variant.only === undefined)
      return [`${headingOf(own)}. It can show ${exhibits.map(({ id }) => id).join(', ')}.`, own.overview()];
    return exhibits.flatMap(({ figures = [], table, notes = [] }) => [
      ...figures,
      ...(table ? [table] : []),
      ...notes,
    ]);
  },
});
