/** A study with the scenarios of a set. Its bins and its other settings stay its own. */
import type { Input, Settings } from '../../../solver/core/model.ts';
import { textAt } from '../../../solver/core/table.ts';
import type { Row } from '../../../solver/core/table.ts';
import { splitTypes } from '../../../solver/packing/order.ts';
import { compareUnits, matchMeasures } from './measures.ts';
import type { Verdict } from './measures.ts';
import { generalOffers, namesIn, rulesFor } from './rules.ts';

export interface Adoption extends Verdict {
  readonly input: Input;
}

interface Market extends Verdict {
  readonly spot: readonly Row[];
  readonly settings: Settings;
}

const MARKET_SETTINGS = ['premium_low', 'premium_high', 'available_low', 'available_high'];

export function adopt(set: Input, study: Input, withSpot: boolean): Adoption {
  const measures = matchMeasures(set, study);
  // Only the first measure has to be filled in, and it may have been a later one in the set.
  const items = measures
    .translate(set.tables.items)
    .map((row) => (row.size === null ? { ...row, size: 0 } : row));
  const { bins } = study.tables;
  const ofSet = { ...set.tables, overrides: measures.translate(set.tables.overrides ?? []) };
  const { conflicts, overrides, notes } = rulesFor(items, bins, [study.tables, ofSet]);
  const market = withSpot ? marketOfSet(set, study) : marketOfStudy(study);
  const scenarios = set.tables.scenarios ?? [];
  const verdicts = [measures, profits(set, study), binTypes(items, bins), market];
  return {
    input: {
      ...study,
      tables: { ...study.tables, items, scenarios, spot: market.spot, conflicts, overrides },
      settings: { ...study.settings, ...set.settings, ...market.settings },
    },
    refusals: verdicts.flatMap((verdict) => verdict.refusals),
    notes: [...verdicts.flatMap((verdict) => verdict.notes), ...notes],
  };
}

function marketOfStudy({ tables, settings }: Input): Market {
  const own = MARKET_SETTINGS.map((name) => [name, settings[name] ?? null] as const);
  return { ...generalOffers(tables), settings: Object.fromEntries(own), refusals: [] };
}

function marketOfSet({ tables, settings, units }: Input, study: Input): Market {
  const spot = tables.spot ?? [];
  if (spot.length === 0) {
    const hasPremium = typeof (settings.premium_low ?? settings.premium_high) === 'number';
    const note = hasPremium
      ? "The set's spot premium is added to this study's own booking prices."
      : 'The set has no spot market, so only booked bins can be used.';
    return { spot, settings: {}, refusals: [], notes: [note] };
  }
  const currency = compareUnits('spot prices', units.money, study.units.money);
  const unknown = namesIn(spot, 'type').difference(namesIn(study.tables.bins, 'type'));
  const refusals = [...currency.refusals];
  if (unknown.size > 0) {
    refusals.push(`The set has spot offers for ${quoted(unknown)}, which the study's bins lack.`);
  }
  if (refusals.length > 0)
    refusals.push("Leave out the set's spot market to use its demand alone.");
  return { spot, settings: {}, refusals, notes: currency.notes };
}

function profits(set: Input, study: Input): Verdict {
  const hasProfits = set.tables.items.some((row) => typeof row.profit === 'number');
  if (!hasProfits) return { refusals: [], notes: [] };
  return compareUnits('profits', set.units.money, study.units.money);
}

function binTypes(items: readonly Row[], bins: readonly Row[]): Verdict {
  const types = namesIn(bins, 'type');
  const lists = new Set(
    items.filter((row) => row.bin_types).map((row) => textAt(row, 'bin_types')),
  );
  const unknown = new Set([...lists].flatMap((list) => splitTypes(list, types))).difference(types);
  const refusal = `Items of the set are meant for ${quoted(unknown)}, which the study's bins lack.`;
  return { refusals: unknown.size > 0 ? [refusal] : [], notes: [] };
}

function quoted(names: ReadonlySet<string>): string {
  return [...names].map((name) => `"${name}"`).join(', ');
}
