import { join } from 'node:path';
import { tableCsv } from '../csv.js';
import { scrollingTable } from '../html.js';
import { tableLatex } from '../latex.js';
import { saveFigure } from '../save.js';
import { figureSvg } from '../svg.js';
import { atColumnWidth } from '../../figures/column.js';
import type { Figure } from '../../figures/figure.js';
import { figureTable, tableMarkdown, tableOf } from '../../figures/table.js';
import type { Table } from '../../figures/table.js';
import { writeWhole } from '../../node/files.js';

/** Writes the files beside the page, and returns the HTML that shows and links them. */
export class Attachments {
  constructor(
    private readonly folder: string,
    private readonly options: { width?: number; pdf?: boolean; latex?: (table: Table) => string },
    /** The files go here, if not beside the page. */
    private readonly subfolder?: string,
  ) {}

  private link(name: string): string {
    return `<a href="${this.subfolder ? `${this.subfolder}/` : ''}${name}">${name}</a>`;
  }

  private pathOf(name: string): string {
    return join(this.folder, this.subfolder ?? '', name);
  }

  file(name: string, contents: string | Iterable<string | Uint8Array>): string {
    writeWhole(this.pathOf(name), contents);
    return this.link(name);
  }

  /** The CSV has the table in `full`, and not as it is cut down for reading. */
  tableFiles(name: string, table: Table, full = table): string {
    const links = Object.entries({
      csv: tableCsv(full),
      md: tableMarkdown(table),
      tex: (this.options.latex ?? tableLatex)(table),
    }).map(([ending, contents]) => this.file(`${name}.${ending}`, contents));
    return `<p class="files">${links.join(' · ')}</p>`;
  }

  table(name: string, table: Table, records?: readonly object[]): string {
    return `${scrollingTable(table)}\n${this.tableFiles(name, table, records && tableOf(records))}`;
  }

  async figures(figures: Record<string, Figure>): Promise<string> {
    const parts = [];
    for (const [name, figure] of Object.entries(figures)) {
      const links = [this.file(`${name}.csv`, tableCsv(figureTable(figure)))];
      for (const file of [`${name}.svg`, ...(this.options.pdf ? [`${name}.pdf`] : [])]) {
        await saveFigure(atColumnWidth(figure, this.options.width), this.pathOf(file));
        links.push(this.link(file));
      }
      parts.push(
        `<figure aria-label="${figure.layout.title.text}">${await figureSvg(figure)}<figcaption>${links.join(' · ')}</figcaption></figure>`,
      );
    }
    return `<div class="figures">${parts.join('\n')}</div>`;
  }
}
