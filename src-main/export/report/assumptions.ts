/** What a plan rests on, and what it takes to make it again. */
import { withoutNoise } from '../../../solver/core/format.ts';
import type { NumberFormat } from '../../../solver/core/format.ts';
import type { Setting } from '../../../solver/core/model.ts';
import { placeResources } from '../../../solver/core/resources.ts';
import { BY_HAND } from '../../../solver/core/result.ts';
import type { Cell, Units } from '../../../solver/core/table.ts';
import { VERSION } from '../../installation.ts';
import type { ExportedPlan } from '../plan-workbook.ts';
import { heading, paragraph } from './content.ts';
import type { Block, Table } from './content.ts';

const MOST_NOTES = 60;

export function assumptions(plan: ExportedPlan, format: NumberFormat): Block[] {
  const notes = plan.origin?.notes ?? [];
  // The command line puts the import's notes among the result's warnings.
  const warnings = plan.result.warnings.filter((warning) => !notes.includes(warning));
  const tables = [
    list('Warnings and remarks', warnings),
    list('Rules kept', plan.result.rules ?? []),
    facts('Settings', settingRows(plan, format)),
    facts('Data', dataRows(plan, format)),
    list('Notes from the import', notes),
    facts('How it was solved', runRows(plan, format)),
  ];
  return [heading('Assumptions'), ...tables.filter(({ rows }) => rows.length > 0)];
}

/** The line below the title, by which two printouts of one study are told apart. */
export function dateline(plan: ExportedPlan, subject: string): Block {
  const parts = [subject, plan.createdAt && `Plan of ${momentOf(plan)}.`];
  return paragraph(parts.filter(Boolean).join(' '), 'muted');
}

function momentOf({ createdAt = '', locale }: ExportedPlan): string {
  return new Date(createdAt).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
}

function facts(title: string, rows: string[][]): Table {
  const columns = [0.3, 0.7].map((share) => ({ label: '', share }));
  return { kind: 'table', title, columns, rows };
}

function list(title: string, lines: readonly string[]): Table {
  const rows = lines.slice(0, MOST_NOTES).map((line) => [line]);
  if (lines.length > MOST_NOTES) rows.push([`And ${lines.length - MOST_NOTES} more.`]);
  return { kind: 'table', title, columns: [{ label: '' }], rows };
}

function settingRows({ model, settings, result }: ExportedPlan, format: NumberFormat): string[][] {
  return model.settings.flatMap((setting) => {
    const value = settings[setting.name] ?? null;
    if (value === null || setting.atImport) return [];
    const text = settingText(setting, value, result.units, format);
    return [[setting.label, value === setting.default ? `${text} (default)` : text]];
  });
}

/** A share keeps all of its digits: a service level of 99.95% is not one of 99.9%. */
function settingText(setting: Setting, value: Cell, units: Units, format: NumberFormat): string {
  const isShare = setting.type === 'percent' && typeof value === 'number';
  return isShare
    ? `${format.number(withoutNoise(100 * value))}%`
    : format.cell(setting, value, units);
}

function dataRows(
  { model, input, origin, result }: ExportedPlan,
  format: NumberFormat,
): string[][] {
  const tables = model.tables.flatMap(({ name, label }) => {
    const count = input?.tables[name]?.length;
    const source = origin?.sources[name];
    const parts = [count && format.count(count, 'row'), source && `from ${source}`].filter(Boolean);
    return parts.length > 0 ? [[label, parts.join(' ')]] : [];
  });
  const resources = placeResources(result.resources).map(({ name, dimension }) =>
    result.units[dimension] ? `${name} (${result.units[dimension]})` : name,
  );
  return result.resources?.length ? [...tables, ['Resources', resources.join(', ')]] : tables;
}

function runRows(plan: ExportedPlan, format: NumberFormat): string[][] {
  const { result, options, appVersion = VERSION } = plan;
  const limits = options && [
    options.work ? format.count(options.work, 'step') : format.number(options.seconds, 's'),
    format.count(options.threads, 'thread'),
  ];
  const search = {
    Seed: String(result.seed),
    Limits: limits?.join(', '),
    'Time taken': format.number(Number(result.seconds.toFixed(2)), 's'),
  };
  const rows = {
    Method: result.method,
    ...(result.method === BY_HAND ? {} : search),
    Date: plan.createdAt && momentOf(plan),
    Version: `Stowage ${appVersion}`,
  };
  return Object.entries(rows).flatMap(([label, value]) => (value ? [[label, value]] : []));
}
