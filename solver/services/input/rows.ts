/** How the rows are read, alike for the validation and the search. */
import { numberAt, textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';

export type Ends = readonly [from: string, to: string];

export function endsOf(row: Row): Ends {
  return [textAt(row, 'from'), textAt(row, 'to')];
}

export function keyOf(ends: Ends): string {
  return JSON.stringify(ends);
}

export function viasOf(leg: Row): string[] {
  const names = textAt(leg, 'via').split(/[>;]/);
  return names.map((name) => name.trim()).filter(Boolean);
}

/** The links that a leg travels. */
export function hopsOf(leg: Row): Ends[] {
  const [from, to] = endsOf(leg);
  const places = [from, ...viasOf(leg), to];
  return places.slice(1).map((place, at) => [places[at], place]);
}

/** By service, in the order of travel. Unless all of its legs are numbered, that is as they are listed. */
export function legsByService(legs: readonly Row[]): Map<string, Row[]> {
  const groups = Map.groupBy(legs, (leg) => textAt(leg, 'service'));
  for (const own of groups.values()) {
    if (own.every((leg) => typeof leg.order === 'number'))
      own.sort((a, b) => numberAt(a, 'order') - numberAt(b, 'order'));
  }
  return groups;
}

/** The periods from available to due. */
export function windowOf(shipment: Row, periods: number): number {
  const window = numberAt(shipment, 'due') - numberAt(shipment, 'available');
  return window > 0 ? window : window + periods;
}

/** For each scenario of the travel times, its row that states the probability, or else its first. */
export function scenarioRows(times: readonly Row[]): Row[] {
  return [...Map.groupBy(times, (row) => textAt(row, 'scenario')).values()].map(
    (own) => own.find((row) => typeof row.probability === 'number') ?? own[0],
  );
}
