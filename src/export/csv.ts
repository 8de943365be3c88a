import type { stringify } from 'csv-stringify/sync';
import type { Table } from '../figures/table.js';
import { requireFromPackage } from '../platform/package.js';

/** Text that a spreadsheet would take for a formula gets a leading apostrophe. */
export function tableCsv({ columns, rows }: Table): string {
  const library = requireFromPackage('csv-stringify/sync') as { stringify: typeof stringify };
  return library.stringify([columns, ...rows], {
    cast: { boolean: String, string: (text) => ({ value: text, escape_formulas: true }) },
  });
}
