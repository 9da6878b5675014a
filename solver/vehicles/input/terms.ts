/** From the planner's valid tables to numbered terminals, legs and consignments. */
import { indexesOf } from '../../core/arithmetic.ts';
import type { CheckedRows, Input } from '../../core/model.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';
import { readDemand } from '../../network/input/demand.ts';
import type { Consignment, Leg, Terms } from '../problem.ts';

type Calendar = Pick<Terms, 'terminals' | 'periods' | 'firstPeriod'>;

/** Periods count from 1, unless the tables name a period 0. */
export function firstPeriodOf({ moves, commodities }: CheckedRows): number {
  const hasZero = [...moves, ...commodities].some((row) =>
    [row?.departs, row?.release, row?.deadline].includes(0),
  );
  return hasZero ? 0 : 1;
}

export function readTerms(input: Input): { terms: Terms; warnings: readonly string[] } {
  const { tables, settings } = input;
  const ends = tables.moves.flatMap((row) => [textAt(row, 'from'), textAt(row, 'to')]);
  const calendar = {
    terminals: [...new Set(ends)],
    periods: numberAt(settings, 'periods'),
    firstPeriod: firstPeriodOf(tables),
  };
  const { names, scenarios, warnings } = readDemand(input);
  const terms = {
    ...calendar,
    legs: legsOf(input, calendar),
    consignments: tables.commodities.map((row) => consignmentOf(row, input, calendar)),
    scenarios: scenarios.map((scenario, at) => ({ ...scenario, name: names[at] })),
  };
  return { terms, warnings };
}

/** Later rows replace earlier ones: first free waiting, then rows for all periods, then those for one. */
function legsOf({ tables, settings }: Input, calendar: Calendar): Leg[] {
  const { terminals, periods, firstPeriod } = calendar;
  const isDated = (row: Row): boolean => typeof row.departs === 'number';
  const rows: Row[] = [
    ...terminals.map((name) => ({ from: name, to: name, cost: 0 })),
    ...tables.moves.filter((row) => !isDated(row)),
    ...tables.moves.filter(isDated),
  ];
  const legs = new Map<string, Leg>();
  for (const row of rows) {
    const [from, to] = ['from', 'to'].map((end) => terminals.indexOf(textAt(row, end)));
    const duration = numberAt(row, 'duration', 1);
    const ownership = (numberAt(settings, 'vehicle_cost') * duration) / periods;
    const leg = {
      from,
      to,
      duration,
      cost: numberAt(row, 'cost') + ownership,
      capacity: numberAt(row, 'capacity', numberAt(settings, 'capacity', Infinity)),
      unitCost: numberAt(row, 'unit_cost', 0),
      most: numberAt(row, 'max', numberAt(settings, from === to ? 'max_waiting' : 'max_per_move')),
    };
    const times = isDated(row)
      ? [numberAt(row, 'departs') - firstPeriod]
      : indexesOf({ length: periods });
    for (const departs of times) legs.set([from, to, departs].join(), { ...leg, departs });
  }
  return [...legs.values()]
    .filter(({ most }) => most > 0)
    .sort((a, b) => a.from - b.from || a.departs - b.departs || a.to - b.to);
}

function consignmentOf(row: Row, { settings }: Input, calendar: Calendar): Consignment {
  const { terminals, periods, firstPeriod } = calendar;
  const release = numberAt(row, 'release');
  const deadline = numberAt(row, 'deadline', release + periods);
  const usualCost = numberAt(settings, 'outsourcing_cost', Infinity);
  return {
    name: textAt(row, 'commodity'),
    origin: terminals.indexOf(textAt(row, 'origin')),
    destination: terminals.indexOf(textAt(row, 'destination')),
    release: release - firstPeriod,
    window: deadline - release + (deadline < release ? periods : 0),
    outsourcingCost: numberAt(row, 'outsourcing_cost', usualCost),
  };
}
