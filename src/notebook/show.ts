import type { DataFrame } from 'danfojs-node';
import { PLOT_CONFIG, scriptJson } from '../export/html.js';
import { figureSvg } from '../export/svg.js';
import type { Figure } from '../figures/figure.js';
import { tableHtml, tableOf, tableText } from '../figures/table.js';
import type { Table } from '../figures/table.js';
import { InputError } from '../input/errors.js';
import { dataFrameTable } from './data-frame.js';
import { display, inNotebook } from './host.js';
import type { Bundle } from './host.js';
import { KERNEL_NAME } from './kernel-spec.js';

export type Showable = Figure | Table | DataFrame | readonly object[];

const MOST_ROWS_SHOWN = 100;

/**
 * The HTML is a still picture, which shows even in a notebook that is not trusted. In a trusted one, its script swaps
 * in a live plot, with the copy of plotly that Jupyter serves from our kernel's folder.
 */
async function figureBundle(figure: Figure): Promise<Bundle> {
  const picture = Buffer.from(await figureSvg(figure)).toString('base64');
  const { width, height, title } = figure.layout;
  const plot = { ...figure, config: PLOT_CONFIG };
  const script = `
    const pictures = document.querySelectorAll('.chromalab-still');
    const still = pictures[pictures.length - 1];
    const base = document.body.dataset.baseUrl;
    still?.classList.remove('chromalab-still');
    if (still && base !== undefined && window.requirejs) {
      requirejs([base + 'kernelspecs/${KERNEL_NAME}/plotly.js'], (loaded) => {
        const live = document.createElement('div');
        still.replaceWith(live);
        (loaded ?? window.Plotly).newPlot(live, ${scriptJson(plot)});
      }, () => {});
    }`;
  const image = `<img class="chromalab-still" alt="${title.text}" width="${width}" height="${height}" src="data:image/svg+xml;base64,${picture}">`;
  return {
    'application/vnd.plotly.v1+json': plot,
    'text/html': `${image}<script>{${script}}</script>`,
    'text/plain': `Figure: ${title.text}`,
  };
}

function showTable({ columns, rows }: Table): void {
  const head = { columns, rows: rows.slice(0, MOST_ROWS_SHOWN) };
  const rest = rows.length > MOST_ROWS_SHOWN ? `… and ${rows.length - MOST_ROWS_SHOWN} more rows\n` : '';
  if (inNotebook()) display({ 'text/html': tableHtml(head) + rest, 'text/plain': tableText(head) + rest });
  else process.stdout.write(tableText(head) + rest);
}

function isDataFrame(item: Showable): item is DataFrame {
  return 'dtypes' in item;
}

/** Shows figures, tables, DataFrames or lists of records under the cell. Outside a notebook, tables are printed. */
export async function show(...items: Showable[]): Promise<void> {
  for (const item of items) {
    if (isDataFrame(item)) showTable(dataFrameTable(item));
    else if (!('layout' in item)) showTable('rows' in item ? item : tableOf(item));
    else if (inNotebook()) display(await figureBundle(item));
    else throw new InputError('a figure can be shown only in a notebook; saveFigure writes it to a file');
  }
}
