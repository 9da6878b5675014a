/** A report as one web page, with no script and nothing to fetch. */
import type { Figure } from '../../../charts/figure.ts';
import { escapeMarkup } from '../../../charts/markup.ts';
import { svgOf } from '../../../charts/picture/drawing.ts';
import { hasHeader, paperFor } from './content.ts';
import type { Block, Report, Table } from './content.ts';
import { stylesheet } from './stylesheet.ts';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
/** A longer table may run over the end of a page. */
const MOST_ROWS_KEPT_TOGETHER = 20;

export function reportHtml({ title, kind, locale, blocks }: Report): string {
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    element('title', `${title} · ${kind}`),
    `<style>${stylesheet(paperFor(locale))}</style>`,
    '</head>',
    '<body><main>',
    element('p', kind, 'kind'),
    element('h1', title),
    ...blocks.map(blockHtml),
    '</main></body>',
    '</html>\n',
  ].join('\n');
}

/** All text reaches the page through here. */
function element(tag: string, text: string | undefined, className?: string | false): string {
  if (text === undefined) return '';
  return `<${tag}${className ? ` class="${className}"` : ''}>${escapeMarkup(text)}</${tag}>`;
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return element('h2', block.text);
    case 'text':
      return element('p', block.text, block.tone);
    case 'figures':
      return `<dl>${block.figures.map(figureHtml).join('')}</dl>`;
    case 'charts':
      return `<div class="charts">${block.pictures.map((picture) => `<figure>${svgOf(picture)}</figure>`).join('')}</div>`;
    case 'table':
      return tableHtml(block);
  }
}

function figureHtml({ label, value, detail, alarming }: Figure): string {
  const details = element('dd', value, 'value') + element('dd', detail, alarming && 'alarming');
  return `<div>${element('dt', label)}${details}</div>`;
}

function tableHtml(table: Table): string {
  const { title, note, columns, rows, totals, ticked, boxes } = table;
  const line = (tag: string) => (cells: readonly string[]) =>
    `<tr>${cells.map((cell, at) => element(tag, cell, columns[at].numeric && 'n')).join('')}</tr>`;
  const widths = columns.map(({ share }) =>
    share ? `<col style="width:${(100 * share).toFixed(1)}%">` : '',
  );
  return [
    rows.length > MOST_ROWS_KEPT_TOGETHER ? '<section>' : '<section class="whole">',
    element('h3', title),
    element('p', note, 'muted'),
    ticked ? '<table class="ticked">' : '<table>',
    ...widths,
    hasHeader(table) ? `<thead>${line('th')(columns.map(({ label }) => label))}</thead>` : '',
    `<tbody>${rows.map(line('td')).join('\n')}</tbody>`,
    // Not a tfoot, which a browser would repeat on every page.
    totals ? `<tbody class="totals">${totals.map(line('td')).join('')}</tbody>` : '',
    '</table>',
    boxes ? `<ul>${boxes.map((box) => element('li', box)).join('')}</ul>` : '',
    '</section>',
  ].join('');
}
