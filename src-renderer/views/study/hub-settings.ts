import type { Input } from '../../../solver/core/model.ts';
import { numberAt } from '../../../solver/core/table.ts';

/** False for a setting of hub location that the study's tables, or its own hubs, leave nothing to do. */
export function hasEffect(setting: string, { tables, settings }: Input): boolean {
  if (!tables.facilities) return true;
  const isEmpty = (table: string): boolean => !tables[table]?.length;
  const byDistance = (leg: string): boolean => isEmpty('routes') && isEmpty(leg);
  switch (setting) {
    case 'min_open':
    case 'max_open':
      // One that is set stays in view, since it can still be refused.
      return !settings.open || typeof settings[setting] === 'number';
    case 'rate':
    case 'detour':
      return byDistance('inbound') || byDistance('outbound');
    case 'inbound_rate':
      return byDistance('inbound');
    case 'outbound_rate':
    case 'max_distance':
      return byDistance('outbound');
    case 'scenario_count':
    case 'scenario_seed':
      return (
        isEmpty('handling') &&
        tables.facilities.some(
          (hub) => numberAt(hub, 'handling_low') < numberAt(hub, 'handling_high'),
        )
      );
    default:
      return true;
  }
}

/** A rate is for the unit of the study's quantities, which the planner should not have to guess. */
export function rateHelp(setting: string, { units }: Input): string | undefined {
  if (setting !== 'rate' || !units.measure) return undefined;
  return `The cost of one unit (${units.measure}) for one kilometre, for legs that have no table.`;
}
