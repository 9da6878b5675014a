/** The demand table as a short mix of sizes that can be typed. */
import type { Input } from '../../../solver/core/model.ts';
import { placeResources, resourceLabel } from '../../../solver/core/resources.ts';
import type { Row } from '../../../solver/core/table.ts';

export interface MixColumn {
  readonly name: string;
  readonly label: string;
  readonly placeholder?: string;
}

export const MOST_MIX_ROWS = 30;

export function mixColumns({ resources, units }: Input): MixColumn[] {
  const [first, ...others] = placeResources(resources).map((resource) => ({
    name: `size${resource.suffix}`,
    label: resourceLabel(resource),
    unit: units[resource.dimension] ? ` (${units[resource.dimension]})` : '',
  }));
  return [
    { name: 'item', label: 'Name' },
    { name: 'size', label: `${first.label} from${first.unit}` },
    { name: 'up_to', label: `Up to${first.unit}`, placeholder: 'one size' },
    ...others.map(({ name, label, unit }) => ({ name, label: label + unit, placeholder: '0' })),
    { name: 'quantity', label: 'Share', placeholder: '1' },
  ];
}

/** Orders and named scenarios can be drawn from, but they are no mix to edit. */
export function isMix(items: readonly Row[]): boolean {
  return items.length <= MOST_MIX_ROWS && items.every((row) => !row.date && !row.scenario);
}

export function blankRow(columns: readonly MixColumn[]): Row {
  return Object.fromEntries(columns.map(({ name }) => [name, null]));
}

export function isBlank(row: Row): boolean {
  return Object.values(row).every((cell) => cell === null || cell === '');
}

/** A row without a name gets one. */
export function named(row: Row, at: number): Row {
  return { ...row, item: String(row.item ?? '').trim() || `Size ${at + 1}` };
}
