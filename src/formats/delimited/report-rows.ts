/** What an office's report holds beside its enrolments. */
import { quote } from '../../input/errors.js';
import { TEXT } from './cells.js';
import type { Survey } from './ends.js';
import { repeatsHeadings } from './head.js';
import { columnName } from './headings.js';
import { shown } from './sizes.js';
import { BLANK } from './table.js';

const SUBTOTAL = /^(?:(.+) )?(?:sub|grand )?total:?$/i;
const WITHDRAWN = /^(withdrawn?|withdrew|dropped|cancell?ed|unenroll?ed|deregistered|wait-?list(ed)?)$/i;
const MOST_WEIGHED = 30;

/** The headings of each further page, and the subtotals. A subtotal has only numbers, and may be named after a row above it. */
export function reportRows({ table, head }: Survey): {
  isData: (row: number) => boolean;
  warnings: string[];
} {
  const { headingRow } = head;
  const passed = new Set<number>();
  const namesTotal = (row: number): boolean => {
    const [isTotal, of] = SUBTOTAL.exec(table.cell(row, 0)) ?? [];
    if (!isTotal || !of || /^grand$/i.test(of)) return Boolean(isTotal);
    let above = row - 1;
    while (above > head.start && table.code(above, 0) === BLANK) above--;
    return table.cell(above, 0) === of;
  };
  const isSubtotal = (row: number): boolean =>
    (table.kind(row, 0) & TEXT) !== 0 &&
    namesTotal(row) &&
    table.names(row, 1).every((name) => !(table.kindOf(name) & TEXT));
  if (headingRow !== undefined)
    for (let row = head.start; row < head.end; row++)
      if (repeatsHeadings(table, head, row) || isSubtotal(row)) passed.add(row);
  const [first] = passed;
  return {
    isData: (row) => !passed.has(row),
    warnings:
      passed.size === 0
        ? []
        : [
            `passed over ${passed.size} ${passed.size === 1 ? 'row' : 'rows'} of headings or totals, such as ${shown(table, first)}`,
          ],
  };
}

/** Such rows count as any other, which the user may not expect. */
export function withdrawals({ table, head, width, column }: Survey, used: number[]): string[] {
  for (let index = 0; index < Math.min(width, MOST_WEIGHED); index++) {
    const word = used.includes(index)
      ? undefined
      : column(index).names.find((name) => WITHDRAWN.test(table.textOf(name)));
    if (word !== undefined)
      return [
        `column ${quote(columnName(index, head.headings))} says ${quote(table.textOf(word))} in some rows, which count like the others; remove them if they should not`,
      ];
  }
  return [];
}
