/** Studies as users meet them: with a progress bar, interrupts, and one call to each view of the runs. */
import type { DataFrame } from 'danfojs-node';
import { checksFigure, successFigure } from '../figures/curves.js';
import type { CostOptions } from '../figures/curves.js';
import type { Figure } from '../figures/figure.js';
import { summaryTable } from '../figures/summary-table.js';
import { withKeys } from '../input/parameters.js';
import { toDataFrame } from '../notebook/data-frame.js';
import { inNotebook, untilInterrupted } from '../notebook/host.js';
import { hasLiveDisplay, progressBar } from '../notebook/progress.js';
import { show } from '../notebook/show.js';
import { summarise } from '../stats/summary.js';
import type { SummaryOptions, SummaryRow } from '../stats/summary.js';
import { executeStudy } from '../study/execute.js';
import type { ExecuteOptions } from '../study/execute.js';
import type { RunRecord } from '../study/record.js';
import type { StudySpec } from '../study/spec.js';
import { readHeader, readRuns } from '../study/store/reader.js';

export interface StudyOptions extends ExecuteOptions {
  /** Whether to show progress, or the title to show it under. By default it shows in a notebook or a terminal. */
  progress?: boolean | string;
}

export class Study {
  constructor(
    readonly spec: StudySpec,
    readonly runs: RunRecord[],
  ) {}

  /** A row for each solver on each group of instances, with 95% intervals. */
  summary(options?: SummaryOptions): SummaryRow[] {
    return summarise(this.runs, options);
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

const OPTIONS = [
  'workers',
  'out',
  'signal',
  'progress',
  'instances',
  'base',
  'onRun',
  'onProgress',
  'onWarning',
];

/** Runs every solver on every instance, `runs` times, on worker threads. */
export async function runStudy(spec: StudySpec, options: StudyOptions = {}): Promise<Study> {
  withKeys(options, OPTIONS, 'option');
  const { progress = hasLiveDisplay() } = options;
  const bar = progress === false ? undefined : progressBar(progress === true ? '' : progress);
  const onProgress = (done: number, total: number): void => {
    bar?.update(done, total);
    options.onProgress?.(done, total);
  };
  try {
    const runs = await untilInterrupted(options.signal, (signal) =>
      executeStudy(spec, { ...options, signal, onProgress }),
    );
    return new Study(spec, runs);
  } finally {
    bar?.close();
  }
}

/** Opens the folder of a study, finished or not. */
export function loadStudy(folder: string): Study {
  return new Study(readHeader(folder).study, readRuns(folder).runs);
}
