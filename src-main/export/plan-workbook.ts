import type { Row as SheetRow } from 'write-excel-file/node';
import {
  describeGuarantee,
  describeStatus,
  nameOfTotal,
  NumberFormat,
} from '../../solver/core/format.ts';
import type { Input, ModelDeclaration, Setting, Settings } from '../../solver/core/model.ts';
import { placeResources, resourceLabel } from '../../solver/core/resources.ts';
import type { Progress, Result, RunOptions } from '../../solver/core/result.ts';
import { labelWithUnit } from '../../solver/core/table.ts';
import type { Cell, Field, Units } from '../../solver/core/table.ts';
import { INPUT_PREFIX } from '../import/files/own-workbook.ts';
import { hasResources } from '../import/resources.ts';
import type { Origin } from '../store/records.ts';
import { listFigures } from './figures.ts';
import type { ListedFigure } from './figures.ts';
import { inputSheets } from './input-sheets.ts';
import {
  HEADER,
  MOST_ROWS,
  numberFormatFor,
  tableSheet,
  textCell,
  TITLE,
  valueCell,
  writeWorkbook,
} from './sheets.ts';
import type { Style, Worksheet } from './sheets.ts';

export interface ExportedPlan {
  readonly model: ModelDeclaration;
  readonly title: string;
  readonly result: Result;
  /** With the defaults filled in. */
  readonly settings: Settings;
  readonly locale?: string;
  /** What the plan was made from, and where that came from. */
  readonly input?: Input;
  readonly origin?: Origin;
  /** How, when and by which version it was made. */
  readonly options?: RunOptions;
  readonly createdAt?: string;
  readonly appVersion?: string;
  readonly remark?: string;
  readonly trace?: readonly Progress[];
}

const MONEY = { type: 'number', dimension: 'money', help: '' } as const;
const BOUND: Field = { ...MONEY, name: 'bound', label: 'Proved lower bound' };
const CHARACTERS_PER_LINE = 64;

/**
 * A summary, the result's tables under the names that they have in the JSON, and then the input.
 * `declared` is the model as it is before it gets the plan's resources.
 */
export function planWorkbook(plan: ExportedPlan, declared = plan.model): Promise<Buffer> {
  const tables = plan.model.resultTables.flatMap(({ name, columns, optional }) => {
    const rows = plan.result.tables[name] ?? [];
    return optional && rows.length === 0 ? [] : [tableSheet(name, columns, rows)];
  });
  const input = fitsInSheets(plan.input) ? inputSheets(declared, plan.input, INPUT_PREFIX) : [];
  return writeWorkbook([summarySheet(plan), ...tables, ...input]);
}

function fitsInSheets(input: Input | undefined): input is Input {
  return (
    input !== undefined && Object.values(input.tables).every(({ length }) => length <= MOST_ROWS)
  );
}

function inputLines(input: Input | undefined): SheetRow[] {
  if (!input) return [];
  const text = fitsInSheets(input)
    ? `The sheets "${INPUT_PREFIX}…" hold the data and settings of this plan. Import this workbook to solve it again; only they are read.`
    : 'The data has more rows than a worksheet holds, so this workbook cannot be imported again.';
  return [paragraph(text)];
}

function summarySheet(plan: ExportedPlan): Worksheet {
  const { model, title, result, settings, locale } = plan;
  const figure = (field: Field, value: Cell): SheetRow =>
    line(labelWithUnit(field, result.units), value, numberFormatFor(field, [value]));
  const data = [
    [textCell(title, { ...TITLE, columnSpan: 2 }), null],
    paragraph(result.decision, { fontWeight: 'bold' }),
    paragraph(describeGuarantee(result, new NumberFormat(locale))),
    ...section('Result', [
      line('Status', describeStatus(result)),
      figure({ ...MONEY, name: 'objective', label: nameOfTotal(result) }, result.objective),
      figure({ ...BOUND, label: `${BOUND.label} ${result.scope ?? ''}`.trim() }, result.bound),
      line('Gap', result.gap, '0.000%'),
      ...listFigures(model.figures, result).flatMap((listed) => figureLines(listed, result.units)),
    ]),
    ...section(
      'Rules',
      (result.rules ?? []).map((rule) => paragraph(rule)),
    ),
    ...section('How it was solved', [
      ...unitLines(model, result),
      ...model.settings
        .filter((setting) => isWorthListing(setting, settings[setting.name] ?? null))
        .map((setting) => figure(setting, settings[setting.name])),
      ...(plan.remark ? [paragraph(plan.remark)] : []),
      line('Method', result.method),
      line('Seed', result.seed, '0'),
      line('Seconds', result.seconds, '0.00'),
    ]),
    ...section(
      'Notes',
      result.warnings.map((warning) => paragraph(warning)),
    ),
    ...section('Input', inputLines(plan.input)),
  ];
  return { sheet: 'summary', data, columns: [{ width: 38 }, { width: 28 }], showGridLines: false };
}

function figureLines({ field, value, low, high, margin }: ListedFigure, units: Units): SheetRow[] {
  const format = numberFormatFor(field, [value, low, high, margin]);
  const parts = Object.entries({ 'at least': low, 'at most': high, 'give or take': margin });
  return [
    line(labelWithUnit(field, units), value ?? null, format),
    ...parts.flatMap(([label, amount]) =>
      amount === undefined ? [] : [line(label, amount, format, { align: 'left', indent: 2 })],
    ),
  ];
}

/** A model that groups its settings has many, most of which play no part in any one plan. */
function isWorthListing(setting: Setting, value: Cell): boolean {
  return value !== null && !(setting.group && value === setting.default);
}

/** The tables' headers are those of the JSON, so this is where their resources and units are told. */
function unitLines(model: ModelDeclaration, { resources = [], units }: Result): SheetRow[] {
  const label = hasResources(model) ? 'Sizes are in' : 'Quantities are in';
  if (resources.length < 2) return units.measure ? [line(label, units.measure)] : [];
  return placeResources(resources).map((resource) => {
    const unit = units[resource.dimension];
    return line(resourceLabel(resource, unit ? `* (${unit})` : '*'), `size${resource.suffix}`);
  });
}

function section(heading: string, rows: SheetRow[]): SheetRow[] {
  return rows.length > 0
    ? [[], [textCell(heading, { ...HEADER, columnSpan: 2 }), null], ...rows]
    : [];
}

function line(label: string, value: Cell, format = '', labelStyle: Style = {}): SheetRow {
  const rule: Style = { bottomBorderStyle: 'thin', bottomBorderColor: '#dde3ea' };
  return [
    textCell(label, { ...rule, ...labelStyle }),
    valueCell(value, format, { ...rule, align: 'right' }),
  ];
}

/** Spreadsheets do not fit the height of a merged cell to its text, so we estimate it. */
function paragraph(text: string, style: Style = {}): SheetRow {
  const height = 4 + 15 * Math.max(1, Math.ceil(text.length / CHARACTERS_PER_LINE));
  return [
    textCell(text, { ...style, columnSpan: 2, wrap: true, alignVertical: 'top', height }),
    null,
  ];
}
