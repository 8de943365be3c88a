/** Writes reproductions as one offline page, with each figure and table beside it as files. */
import { join } from 'node:path';
import { page, paragraph, scrollingTable } from '../export/html.js';
import { fittedLatex } from '../export/latex.js';
import { Attachments } from '../export/report/attachments.js';
import type { ReportOptions } from '../export/report/study-report.js';
import { COLUMN_MILLIMETRES } from '../figures/column.js';
import { escapeMarkup } from '../figures/figure.js';
import { formatCell } from '../figures/table.js';
import { checked } from '../input/parameters.js';
import { saveTuner } from '../lab/tuner.js';
import { writeWhole } from '../node/files.js';
import { thisMachine } from '../node/machine.js';
import { VERSION } from '../node/package.js';
import { scoreOf, VERDICT_RULE, VERDICTS } from './claims.js';
import type { ClaimVerdict, JudgedClaim } from './claims.js';
import type { Exhibit } from './paper.js';
import type { Reproduction } from './reproduction.js';

const STYLE = `
.verdict { border-radius: 0.3em; padding: 0.1em 0.5em; white-space: nowrap; font-size: 0.9em; color: #222; background: #e6e6e6; }
.verdict.reproduced { background: #c8ebdd; }
.verdict.partly { background: #fbe7b5; }
.verdict.not-reproduced { background: #f7d2bb; }
.tally { line-height: 2; }
.note { border-left: 3px solid #E69F00; padding-left: 0.75em; }
.claim { max-width: 60em; border-bottom: 1px solid #e6e6e6; padding: 0.5em 0; }
.claim p { margin: 0.25em 0; max-width: none; }
.claim dl { display: grid; grid-template-columns: 7em minmax(0, 1fr); gap: 0.1em 0.5em; margin: 0; font-size: 0.85em; }
.claim dt { color: #555; }
.claim dd { margin: 0; }`;

/** `figure-3`, or `figure-3a` and `figure-3b` for an exhibit with two. A table's own name is taken. */
export function figureName({ id, figures = [], table }: Exhibit, index: number): string {
  if (table) return `${id}-figure`;
  return figures.length > 1 ? `${id}${id.match(/\d$/) ? '' : '-'}${'abcdef'[index]}` : id;
}

const badge = (verdict: ClaimVerdict, text: string = verdict): string =>
  `<span class="verdict ${verdict.replace(' ', '-')}">${text}</span>`;

const note = (text: string): string => `<p class="note">${escapeMarkup(text)}</p>`;

function tallyOf(reproduction: Reproduction): string {
  const claims = reproduction.verdicts();
  const badges = VERDICTS.flatMap((verdict) => {
    const { length } = claims.filter((claim) => claim.verdict === verdict);
    return length > 0 ? badge(verdict, `${length} ${verdict}`) : [];
  });
  return `<a href="#${reproduction.paper.id}-claims">${claims.length} claims</a>: ${badges.join(' ')}`;
}

function claimSection(claim: JudgedClaim): string {
  const { statement, verdict, published, measured, reading, readings, test, runs, cases, cautions } = claim;
  const outcome =
    cases.length > 0
      ? `. It holds in ${scoreOf(claim)}${runs > 0 ? `, from ${formatCell(runs)} runs` : ''}.`
      : '';
  const facts = Object.entries({
    Published: published,
    Ours: measured,
    Test: test + outcome,
    Caution: cautions.join(' '),
    Reading: reading,
    'Other readings': readings,
  });
  const list = facts.flatMap(([name, fact]) =>
    fact ? `<dt>${name}</dt><dd>${escapeMarkup(fact)}</dd>` : [],
  );
  return `<div class="claim"><p>${badge(verdict)} ${escapeMarkup(statement)}</p><dl>${list.join('')}</dl></div>`;
}

function claimsSection(reproduction: Reproduction, attach: Attachments): string[] {
  const claims = reproduction.verdicts();
  const brief = {
    columns: ['Claim', 'Cases that hold', 'Verdict'],
    rows: claims.map((claim) => [
      claim.statement,
      claim.cases.length > 0 ? scoreOf(claim) : null,
      claim.verdict,
    ]),
  };
  return [
    `<h3 id="${reproduction.paper.id}-claims">The paper's claims</h3>`,
    paragraph(VERDICT_RULE),
    ...claims.map(claimSection),
    attach.tableFiles('claims', brief, reproduction.claims()),
  ];
}

async function exhibitSection(exhibit: Exhibit, attach: Attachments): Promise<string> {
  const { id, title, caption, notes = [], figures = [], table } = exhibit;
  const named = figures.map((figure, index) => [figureName(exhibit, index), figure] as const);
  return [
    `<h3>${escapeMarkup(title)}</h3>`,
    figures.length > 0 ? await attach.figures(Object.fromEntries(named)) : '',
    paragraph(caption),
    ...notes.map(note),
    table ? attach.table(id, table) : '',
  ].join('\n');
}

function provenance({ scale, variant, hasVerdicts }: Reproduction): string {
  if (variant.isRecorded)
    return `Drawn from the runs at the paper scale that come with chromalab ${VERSION}.`;
  const { processor, cores, node } = thisMachine();
  const made = `Computed by chromalab ${VERSION} at the ${scale} scale (${processor}, ${cores} cores, Node ${node}).`;
  if (scale === 'paper') return made;
  return `${made}${hasVerdicts ? ' Its verdicts are provisional.' : ''} --scale paper runs the full size${variant.changes ? '' : ', and --recorded draws our runs of it'}.`;
}

function standingOf(reproduction: Reproduction): string {
  if (reproduction.hasVerdicts)
    return `<p class="tally">${tallyOf(reproduction)}${reproduction.scale === 'quick' ? ' at the quick scale' : ''}</p>`;
  const { changes } = reproduction.variant;
  return changes ? note(`This is not the paper's experiment (${changes}), and so it gets no verdict.`) : '';
}

async function paperSection(
  reproduction: Reproduction,
  folder: string,
  options: ReportOptions,
): Promise<string> {
  const { paper, skipped, variant } = reproduction;
  // The files of a changed study never replace the paper's.
  const attach = new Attachments(
    folder,
    { ...options, latex: fittedLatex },
    variant.changes ? `${paper.id}-changed` : paper.id,
  );
  const parts = [`<h2 id="${paper.id}">${escapeMarkup(paper.citation)}</h2>`, standingOf(reproduction)];
  for (const exhibit of reproduction.exhibits()) parts.push(await exhibitSection(exhibit, attach));
  if (reproduction.hasVerdicts) parts.push(...claimsSection(reproduction, attach));
  parts.push(
    '<h3>What was run</h3>',
    paragraph(provenance(reproduction)),
    scrollingTable(reproduction.overview()),
  );
  if (skipped.length > 0) {
    const standIns = variant.changes ? '' : ' The recorded runs stand in for them, in the verdicts too.';
    parts.push(
      paragraph(
        `Skipped, since they have not been fetched and are not in CHROMALAB_INSTANCES: ${skipped.join(', ')}.${standIns}`,
      ),
    );
  }
  return parts.join('\n');
}

/** Returns the path of the page. */
export async function writeReport(
  reproductions: Reproduction[],
  folder: string,
  options: ReportOptions,
): Promise<string> {
  checked('width', COLUMN_MILLIMETRES, options.width);
  const isOne = reproductions.length === 1;
  const title = isOne
    ? `A graph-colouring paper, ${reproductions[0].variant.changes ? 'changed' : 'reproduced'}`
    : 'Graph-colouring papers, reproduced';
  const entryOf = (each: Reproduction): string =>
    `<li class="tally"><a href="#${each.paper.id}">${each.paper.id}</a>, ${tallyOf(each)}</li>`;
  const parts = [`<h1>${title}</h1>`, isOne ? '' : `<ul>${reproductions.map(entryOf).join('\n')}</ul>`];
  for (const reproduction of reproductions) parts.push(await paperSection(reproduction, folder, options));
  saveTuner(join(folder, 'tuner.html'));
  parts.push(
    '<h2>Your turn</h2>',
    '<p>To move the rates yourself, open <a href="tuner.html">the live tuner</a>. To make one figure with something changed:</p>',
    '<pre>npx chromalab reproduce juhos-2004 --only figure-3 --set n=300</pre>',
  );
  const path = join(folder, 'index.html');
  writeWhole(path, page(title, parts.join('\n'), STYLE));
  return path;
}
