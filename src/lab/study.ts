/** Studies as users meet them: with a progress bar, interrupts, and one call to each view of the runs. */
import type { DataFrame } from 'danfojs-node';
import { checksFigure, successFigure } from '../figures/curves.js';
import type { CostOptions } from '../figures/curves.js';
import type { Figure } from '../figures/figure.js';
import { summaryTable } from '../figures/summary-table.js';
import { withKeys } from '../input/parameters.js';
import { toDataFrame } from '../notebook/data-frame.js';
import { inNotebook } from '../notebook/host.js';
import { show } from '../notebook/show.js';
import { compareSolvers } from '../stats/paired.js';
import type { PairedRow } from '../stats/paired.js';
import { summarise } from '../stats/summary.js';
import type { SummaryOptions, SummaryRow } from '../stats/summary.js';
import { executeStudy } from '../study/execute.js';
import type { RunRecord } from '../study/record.js';
import type { StudySpec } from '../study/spec.js';
import { readHeader, readRuns } from '../study/store/reader.js';
import { STUDY_OPTIONS, watched } from './watch.js';
import type { StudyOptions } from './watch.js';

export class Study {
  constructor(
    readonly spec: StudySpec,
    readonly runs: RunRecord[],
  ) {}

  /** A row for each solver on each group of instances, with 95% intervals. */
  summary(options?: SummaryOptions): SummaryRow[] {
    return summarise(this.runs, options);
  }

  /** Two solvers, by their labels, compared instance by instance in each group. */
  compare(first: string, second: string): PairedRow[] {
    return compareSolvers(this.runs, first, second);
  }

  dataFrame(of: 'runs' | 'summary' = 'runs'): DataFrame {
    return toDataFrame(of === 'summary' ? this.summary() : this.runs);
  }

  /** The two curves: success ratio, and checks. */
  figures(options: CostOptions & SummaryOptions = {}): { success: Figure; checks: Figure } {
    const rows = this.summary(options);
    return { success: successFigure(rows, options), checks: checksFigure(rows, options) };
  }

  /** Shows the two curves in a notebook. Anywhere else it prints the summary. */
  show(options: CostOptions & SummaryOptions = {}): Promise<void> {
    return inNotebook()
      ? show(...Object.values(this.figures(options)))
      : show(summaryTable(this.summary(options)));
  }
}

/** Runs every solver on every instance, `runs` times, on worker threads. */
export async function runStudy(spec: StudySpec, options: StudyOptions = {}): Promise<Study> {
  withKeys(options, STUDY_OPTIONS, 'option');
  return new Study(spec, await watched(options, (watching) => executeStudy(spec, watching)));
}

/** Opens the folder of a study, finished or not. */
export function loadStudy(folder: string): Study {
  return new Study(readHeader(folder).study, readRuns(folder).runs);
}
