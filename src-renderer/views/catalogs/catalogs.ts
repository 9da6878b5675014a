import { resourceLabel } from '../../../solver/core/resources.ts';
import type { CatalogListing, Measure } from '../../../src-main/app/catalogs.ts';
import { call } from '../../lib/api.ts';
import type { ModelInfo } from '../../lib/plans.ts';
import { Query } from '../../lib/query.svelte.ts';

export const BINS = 'bins';

/** Whether the model has a table of bin types with capacities, which a catalog can fill. */
export function hasBinTypes({ tables }: ModelInfo): boolean {
  const bins = tables.find(({ name }) => name === BINS);
  return bins?.columns.some(({ perResource }) => perResource) ?? false;
}

export function catalogsQuery(): Query<CatalogListing[]> {
  return new Query(
    () => call('catalogs.list', {}),
    (event) => event.kind === 'catalogs',
  );
}

/** "Weight (kg)". */
export function measureLabel(measure: Measure): string {
  return resourceLabel(measure) + (measure.unit ? ` (${measure.unit})` : '');
}

/** For a menu, whose items need labels of their own. Two catalogs can have one name. */
export function distinctLabels(
  catalogs: readonly CatalogListing[],
): (CatalogListing & { label: string })[] {
  return catalogs.map((catalog) => {
    const isShared = catalogs.some((other) => other !== catalog && other.name === catalog.name);
    return { ...catalog, label: `“${catalog.name}”${isShared ? ` (no. ${catalog.id})` : ''}` };
  });
}
