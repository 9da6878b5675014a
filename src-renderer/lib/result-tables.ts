import type { TableSchema, Tables } from '../../solver/core/table.ts';

/** An optional table is offered only if it has rows. For any other, "no rows" is an answer. */
export function tablesToOffer(schemas: readonly TableSchema[], tables: Tables): TableSchema[] {
  return schemas.filter(({ name, optional }) => !optional || tables[name]?.length > 0);
}
