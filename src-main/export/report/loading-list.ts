/** What to put in each bin, to tick off on the dock. With a kerf, it is a cut list for the saw. */
import { hasLoadingList } from '../../../charts/loading.ts';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { NumberFormat, tidied } from '../../../solver/core/format.ts';
import { placeResources, resourceLabel } from '../../../solver/core/resources.ts';
import { numberAt, textAt } from '../../../solver/core/table.ts';
import type { Row } from '../../../solver/core/table.ts';
import { UserError } from '../../user-error.ts';
import type { ExportedPlan } from '../plan-workbook.ts';
import { dateline } from './assumptions.ts';
import { heading, paragraph } from './content.ts';
import type { Block, Report, Table, TableColumn } from './content.ts';
import { loadsOf, rowsIn, scenarioToLoad } from './loads.ts';
import type { Load } from './loads.ts';
import { inParts } from './tables.ts';

interface Measures {
  readonly resources: readonly { label: string; suffix: string }[];
  /** In the first resource. */
  readonly kerf: number;
  readonly format: NumberFormat;
}

export function loadingList(plan: ExportedPlan, wanted?: string): Report {
  const { model, result, title, locale } = plan;
  if (!hasLoadingList(model)) throw new UserError('This kind of plan has no bins to load.');
  const scenario = scenarioToLoad(result.tables, wanted);
  const loads = loadsOf(result, scenario);
  const measures = measuresOf(plan);
  const { format, kerf } = measures;
  const leftOut = rowsIn(result.tables.unpacked, scenario);
  const blocks = [
    dateline(plan, scenario ? `Scenario: ${scenario}.` : ''),
    ...(result.objective === null
      ? [paragraph(result.decision, 'warning')]
      : overview(loads, leftOut, format)),
    ...(kerf > 0
      ? [
          paragraph(
            `Each cut between two pieces takes ${format.number(kerf, result.units.measure)}.`,
          ),
        ]
      : []),
    ...(loads.length > 0 ? [heading('Bin by bin')] : []),
    ...loads.flatMap((load) => inParts(loadTable(load, measures))),
    ...leftOutBlocks(leftOut, format),
  ];
  const kind = kerf > 0 ? 'Cut list' : 'Loading list';
  return { title, kind: scenario ? `${kind} · ${scenario}` : kind, locale, blocks };
}

function measuresOf({ result, settings, locale }: ExportedPlan): Measures {
  const resources = placeResources(result.resources).map((resource) => {
    const unit = result.units[resource.dimension];
    return { suffix: resource.suffix, label: resourceLabel(resource, unit ? `* (${unit})` : '*') };
  });
  return { resources, kerf: numberAt(settings, 'kerf', 0), format: new NumberFormat(locale) };
}

function piecesIn(lines: readonly Row[]): number {
  return sumOf(lines, (line) => numberAt(line, 'quantity', 1));
}

function kindOf({ bin }: Load): string {
  return [textAt(bin, 'type'), bin.source && `(${bin.source})`].filter(Boolean).join(' ');
}

function overview(loads: readonly Load[], leftOut: readonly Row[], format: NumberFormat): Block[] {
  const binsOf = (some: readonly Load[]): number => sumOf(some, ({ bins }) => bins.length);
  const piecesOf = (some: readonly Load[]): number =>
    sumOf(some, ({ bins, lines }) => bins.length * piecesIn(lines));
  const byKind: Table = {
    kind: 'table',
    columns: [
      { label: 'Type' },
      { label: 'Bins', numeric: true },
      { label: 'Pieces', numeric: true },
    ],
    rows: Array.from(Map.groupBy(loads, kindOf), ([kind, own]) => [
      kind,
      format.number(binsOf(own)),
      format.number(piecesOf(own)),
    ]),
  };
  const missing = `Not in any bin: ${format.count(piecesIn(leftOut), 'piece')}, listed at the end.`;
  return [
    paragraph(
      `${format.count(piecesOf(loads), 'piece')} in ${format.count(binsOf(loads), 'bin')}.`,
      'lead',
    ),
    ...(leftOut.length > 0 ? [paragraph(missing, 'warning')] : []),
    ...(loads.some(kindOf) ? [byKind] : []),
  ];
}

function loadTable(load: Load, measures: Measures): Table {
  const { bins, lines } = load;
  const { format, resources } = measures;
  const isGroup = bins.length > 1;
  const amounts = (line: Row): string[] =>
    resources.flatMap(({ suffix }) => {
      const size = line[`size${suffix}`];
      if (typeof size !== 'number') return ['', ''];
      return [format.number(size), format.number(tidied(size * piecesIn([line])))];
    });
  return {
    kind: 'table',
    title: [nameOfBins(bins), kindOf(load)].filter(Boolean).join(' · '),
    note: isGroup
      ? `${format.count(bins.length, 'identical bin')}. The quantities are for one; tick each bin below when it is done.`
      : undefined,
    columns: columnsFor(measures),
    rows: lines.map((line) => [
      textAt(line, 'item'),
      format.number(piecesIn([line])),
      ...amounts(line),
    ]),
    totals: totalsOf(load, measures),
    ticked: true,
    boxes: isGroup ? bins : undefined,
  };
}

/** Only numbers that follow on each other make a range. */
function nameOfBins(bins: readonly string[]): string {
  if (bins.length === 1) return `Bin ${bins[0]}`;
  const isRange = bins.every((bin, at) => bin === String(Number(bins[0]) + at));
  return isRange ? `Bins ${bins[0]}–${bins.at(-1)}` : `Bin ${bins[0]} and ${bins.length - 1} more`;
}

function columnsFor({ resources }: Measures): TableColumn[] {
  const labels = ['Pieces', ...resources.flatMap(({ label }) => [label, 'Total'])];
  const share = Math.min(0.16, 0.7 / labels.length);
  return [
    { label: 'Item', share: 1 - share * labels.length },
    ...labels.map((label) => ({ label, numeric: true, share })),
  ];
}

function totalsOf({ bin, lines }: Load, { resources, kerf, format }: Measures): string[][] {
  const pieces = piecesIn(lines);
  const sums = resources.map(({ suffix }, at) => {
    const load = numberAt(bin, `load${suffix}`);
    const cuts = at === 0 ? kerf * Math.max(0, pieces - 1) : Number.NaN;
    const capacity = numberAt(bin, `capacity${suffix}`);
    return { load, cuts, capacity, free: tidied(capacity) - tidied(load + (cuts || 0)) };
  });
  function row(label: string, key: keyof (typeof sums)[number], count = ''): string[][] {
    if (!count && sums.every((sum) => Number.isNaN(sum[key]))) return [];
    const text = (amount: number): string =>
      Number.isNaN(amount) ? '' : format.number(Number(amount.toPrecision(10)));
    return [[label, count, ...sums.flatMap((sum) => ['', text(sum[key])])]];
  }
  return [
    ...row('Total', 'load', format.number(pieces)),
    ...(kerf > 0 ? row('Kerf', 'cuts') : []),
    ...row('Capacity', 'capacity'),
    ...row(kerf > 0 ? 'Left over' : 'Free', 'free'),
  ];
}

function leftOutBlocks(rows: readonly Row[], format: NumberFormat): Block[] {
  const table: Table = {
    kind: 'table',
    columns: [{ label: 'Item' }, { label: 'Pieces', numeric: true }, { label: 'Reason' }],
    rows: rows.map((row) => [
      textAt(row, 'item'),
      format.number(piecesIn([row])),
      textAt(row, 'reason'),
    ]),
  };
  return rows.length > 0 ? [heading('Not in any bin'), table] : [];
}
