import { figureName, placeResources, resourceLabel } from '../../solver/core/resources.ts';
import type { Result } from '../../solver/core/result.ts';

/** A resource of a plan, as the dashboard shows it. */
export interface ShownResource {
  /** Its place in each layout's usages and each content's sizes. */
  readonly index: number;
  readonly name: string;
  readonly label: string;
  readonly unit: string | undefined;
  /** Over the whole plan. */
  readonly fill: number;
}

export function shownResources({ resources, units, figures }: Result): ShownResource[] {
  const placed = placeResources(resources);
  return placed.map((resource, index) => ({
    index,
    name: resource.name,
    label: resourceLabel(resource),
    unit: units[resource.dimension],
    fill: figures[placed.length > 1 ? figureName('fill', resource) : 'fill'],
  }));
}

export function fullestOf<Shown extends ShownResource>(resources: readonly Shown[]): Shown {
  return resources.reduce((fullest, next) => (next.fill > fullest.fill ? next : fullest));
}
