import { FONT } from '../../../charts/picture/drawing.ts';
import { LIGHT } from '../../../charts/style.ts';
import { CHART_GAP, PAPER_COLOURS } from './content.ts';

const { text, muted, accent, bad } = LIGHT;
const { rule, shade, warning } = PAPER_COLOURS;

export function stylesheet(paper: string): string {
  return `
* { box-sizing: border-box; margin: 0; padding: 0; print-color-adjust: exact; }
html { background: #fff; color: ${text}; font: 14px/1.45 ${FONT}; font-variant-ligatures: none; }
main { max-width: 60rem; margin: auto; padding: 2.5rem 1.5rem; overflow-wrap: break-word; }
h1 { font-size: 2rem; line-height: 1.25; }
h2 { margin: 2rem 0 0.8rem; border-bottom: 2px solid ${accent}; color: ${accent}; font-size: 1.3rem; }
h3 { margin-bottom: 0.2rem; font-size: 1.05rem; }
h1, h2, h3, th, .kind, .lead, .value { font-weight: 600; }
h2, h3, h3 + p { break-after: avoid; }
p { margin-bottom: 0.5rem; }
.kind { margin: 0; color: ${accent}; }
.lead { margin-top: 1.2rem; font-size: 1.3rem; }
.muted, dt, dd { color: ${muted}; font-size: 0.9rem; }
.warning { padding: 0.5rem 0.8rem; border-radius: 4px; background: ${warning}; }
dl, .charts { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); gap: ${CHART_GAP}px; margin-top: ${CHART_GAP}px; }
dl { grid-auto-columns: minmax(min-content, 1fr); }
dl > div { padding: 0.6rem 0.8rem; border-radius: 5px; background: ${shade}; }
.value { color: ${text}; font-size: 1.3rem; white-space: nowrap; }
.alarming { color: ${bad}; }
figure { overflow: hidden; border: 1px solid ${rule}; border-radius: 5px; }
figure > svg { display: block; width: 100%; height: auto; }
section { margin: 0.8rem 0 1.4rem; }
dl, .charts, tr, .whole, .totals { break-inside: avoid; }
table { width: 100%; border-collapse: collapse; font-size: 0.9rem; }
th { background: ${shade}; vertical-align: bottom; }
th, td { padding: 0.25rem 0.5rem; border-bottom: 1px solid ${rule}; text-align: left; unicode-bidi: plaintext; }
td { max-width: 22rem; vertical-align: top; }
.n { font-variant-numeric: tabular-nums; text-align: right; }
.totals td { padding-block: 0.1rem; border: 0; color: ${muted}; }
.totals tr:first-child td { border-top: 1px solid ${text}; color: ${text}; font-weight: 600; }
.ticked :is(th, td):first-child, li { position: relative; padding-left: 2rem; }
.ticked tbody:not(.totals) td:first-child::before, li::before {
  content: ''; position: absolute; top: 0.4rem; left: 0.5rem; width: 0.9rem; height: 0.9rem; border: 1px solid ${text};
}
ul { display: flex; flex-wrap: wrap; margin-top: 0.3rem; list-style: none; }
li { min-width: 5rem; padding-block: 0.2rem; font-size: 0.9rem; }
@page {
  size: ${paper}; margin: 15mm 15mm 18mm;
  @bottom-right { content: 'Page ' counter(page) ' of ' counter(pages); color: ${muted}; font: 8pt ${FONT}; }
}
@media print { html { font-size: 9pt; } main { max-width: none; padding: 0; } }
`;
}
