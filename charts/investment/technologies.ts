/** The sources by technology, each with a colour that it keeps in every chart. */
import { sumOf } from '../../solver/core/arithmetic.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row } from '../../solver/core/table.ts';
import { distinctColour } from '../style.ts';

/** In the order of the palette: people expect the sun to be yellow. */
const CUSTOMARY = [/wind/i, /solar|\bpv\b/i, /bio/i, /nuclear/i, /gas/i, /hydro/i];
const COAL = { name: /coal|lignite/i, colour: '#96765c' };

export interface Technology {
  readonly name: string;
  readonly colour: string;
  readonly sources: readonly Row[];
}

export function totalOf({ sources }: Pick<Technology, 'sources'>, column: string): number {
  return sumOf(sources, (source) => numberAt(source, column));
}

/** The cheapest to run comes first. */
export function technologiesOf(all: readonly Row[]): Technology[] {
  const groups = [...Map.groupBy(all, (source) => textAt(source, 'technology'))];
  const places = CUSTOMARY.map((pattern) => groups.find(([name]) => pattern.test(name))?.[0]);
  const coal = groups.find(([name]) => COAL.name.test(name))?.[0];
  for (const [name] of groups.filter(([one]) => one !== coal && !places.includes(one))) {
    const free = places.indexOf(undefined);
    places[free < 0 ? places.length : free] = name;
  }
  const unitCost = (technology: Technology): number =>
    totalOf(technology, 'energy') > 0
      ? totalOf(technology, 'operating_cost') / totalOf(technology, 'energy')
      : Number.MAX_VALUE;
  return groups
    .map(([name, sources]) => ({
      name,
      sources,
      colour: name === coal ? COAL.colour : distinctColour(places.indexOf(name)),
    }))
    .sort((a, b) => unitCost(a) - unitCost(b));
}
