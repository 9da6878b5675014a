/** The parts that the tables of a network play: three list its places, and four price its lanes. */
import type { Column, Field, TableSchema } from '../../../solver/core/table.ts';

/** By the column that holds a kind of name, the table that lists those names. */
export const HOMES: Readonly<Partial<Record<string, string>>> = {
  origin: 'origins',
  facility: 'facilities',
  destination: 'destinations',
};
const LANE_TABLES = ['routes', 'inbound', 'outbound', 'handling'];
const PRICES_PER_QUANTITY =
  /^(handling_(low|high)|((in|out)bound_)?rate|spot_price|(shortage|unit|outsourcing|build|operating)_cost)$/;

export function isPlaceTable({ name }: TableSchema): boolean {
  return Object.values(HOMES).includes(name);
}

export function isLaneTable({ name }: TableSchema): boolean {
  return LANE_TABLES.includes(name);
}

export function isNetworkTable(schema: TableSchema): boolean {
  return isPlaceTable(schema) || isLaneTable(schema);
}

/** The columns that say which lane a cost is for, in the direction of travel. */
export function endsOf({ columns }: TableSchema): Column[] {
  return columns.filter(({ type }) => type === 'text');
}

/** Whether it is the cost of one unit, and so depends on what the quantities are counted in. */
export function isPricePerQuantity({ name }: Field, schema?: TableSchema): boolean {
  if (name === 'penalty') return schema?.name === 'policies';
  return (
    PRICES_PER_QUANTITY.test(name) || Boolean(name === 'cost' && schema && isLaneTable(schema))
  );
}
