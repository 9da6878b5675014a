import { safeStem } from '../../charts/file-name.ts';
import type { ModelDeclaration } from '../../solver/core/model.ts';
import { withResources } from '../../solver/core/resources.ts';
import { withoutUnusedColumns } from '../../solver/core/table.ts';
import { UserError } from '../user-error.ts';
import { tableCsv } from './csv.ts';
import { planWorkbook } from './plan-workbook.ts';
import type { ExportedPlan } from './plan-workbook.ts';

export const EXPORT_FORMATS = ['xlsx', 'csv', 'json'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** A CSV file holds one table: the one named, or the model's main one. */
export async function exportPlan(
  plan: ExportedPlan,
  format: ExportFormat,
  table = plan.model.mainResultTable,
): Promise<Buffer> {
  const model = declarationFor(plan);
  if (format === 'xlsx') return planWorkbook({ ...plan, model }, plan.model);
  if (format === 'json') return Buffer.from(`${JSON.stringify(plan.result, null, 2)}\n`);
  const schema = model.resultTables.find(({ name }) => name === table);
  if (!schema) throw new UserError(`A plan has no table "${table}".`);
  return tableCsv(schema, plan.result.tables[table] ?? []);
}

/** With the columns that this plan has. */
export function declarationFor({ model, result }: ExportedPlan): ModelDeclaration {
  const full = withResources(model, result.resources);
  const resultTables = full.resultTables.map((schema) =>
    withoutUnusedColumns(schema, result.tables[schema.name] ?? []),
  );
  return { ...full, resultTables };
}

/** A user's title as a file name that every system accepts. */
export function fileNameFor(title: string, suffix: string): string {
  return `${safeStem(title)} ${suffix}`.trim();
}
