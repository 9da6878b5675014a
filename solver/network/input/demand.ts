/** The scenarios of the demand table, whether it lists them, gives ranges, or has one number each. */
import { sumOf } from '../../core/arithmetic.ts';
import { tidied } from '../../core/format.ts';
import type { Input } from '../../core/model.ts';
import { weightsOf } from '../../core/probabilities.ts';
import { Random } from '../../core/random.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Row, Tables } from '../../core/table.ts';
import { correlatedTriangular } from '../../flows/demand.ts';
import type { Scenario } from '../../flows/problem.ts';

export interface Demand {
  readonly source: 'certain' | 'listed' | 'drawn';
  readonly names: readonly string[];
  readonly scenarios: readonly Scenario[];
  readonly warnings: readonly string[];
}

/** A drawn demand is cut to so many digits, which keeps the plan's tables readable. */
const DRAWN_DIGITS = 5;

export function isRanged(row: Row): boolean {
  return (
    numberAt(row, 'low') < numberAt(row, 'quantity') ||
    numberAt(row, 'high') > numberAt(row, 'quantity')
  );
}

export function readDemand(input: Input): Demand {
  const { demand, scenarios = [] } = input.tables;
  if (demand.some(isRanged)) return drawn(input);
  if (scenarios.length > 0 || demand.some((row) => textAt(row, 'scenario')))
    return listed(input.tables);
  const totals = totalsOf(demand, 'quantity');
  const demands = input.tables.commodities.map((row) => totals.get(textAt(row, 'commodity')) ?? 0);
  return { source: 'certain', names: [''], scenarios: [{ probability: 1, demands }], warnings: [] };
}

/** By commodity. A blank cell counts as the row's quantity. */
function totalsOf(rows: readonly Row[], column: string): Map<string, number> {
  const totals = new Map<string, number>();
  for (const row of rows) {
    const commodity = textAt(row, 'commodity');
    const amount = numberAt(row, column, numberAt(row, 'quantity'));
    totals.set(commodity, tidied((totals.get(commodity) ?? 0) + amount));
  }
  return totals;
}

function listed({ demand, commodities, scenarios = [] }: Tables): Demand {
  const byScenario = Map.groupBy(demand, (row) => textAt(row, 'scenario'));
  const rows: readonly Row[] =
    scenarios.length > 0
      ? scenarios
      : [...byScenario.keys()].filter(Boolean).map((scenario) => ({ scenario }));
  const { weights, warnings } = weightsOf(rows);
  const total = sumOf(weights, (weight) => weight);
  const likely = rows
    .map((row, at) => ({ name: textAt(row, 'scenario'), probability: weights[at] / total }))
    .filter(({ probability }) => probability > 0);
  const common = totalsOf(byScenario.get('') ?? [], 'quantity');
  const names = commodities.map((row) => textAt(row, 'commodity'));
  const empty = likely.filter(({ name }) => common.size === 0 && !byScenario.has(name));
  return {
    source: 'listed',
    names: likely.map(({ name }) => name),
    scenarios: likely.map(({ name, probability }) => {
      const own = totalsOf(byScenario.get(name) ?? [], 'quantity');
      return { probability, demands: names.map((one) => own.get(one) ?? common.get(one) ?? 0) };
    }),
    warnings: [
      ...warnings,
      ...empty.map(
        ({ name }) => `Scenario "${name}" has no rows of demand, so nothing travels in it.`,
      ),
    ],
  };
}

function drawn({ tables, settings }: Input): Demand {
  const totals = ['low', 'quantity', 'high'].map((column) => totalsOf(tables.demand, column));
  const ranges = tables.commodities.map((row) => {
    const [low, mode, high] = totals.map((own) => own.get(textAt(row, 'commodity')) ?? 0);
    return { low, mode, high };
  });
  const [count, correlation, seed] = ['scenario_count', 'correlation', 'scenario_seed'].map(
    (name) => numberAt(settings, name),
  );
  const draws = correlatedTriangular(ranges, () => correlation, count, new Random(seed));
  const readable = (amount: number, at: number): number =>
    Math.min(ranges[at].high, Math.max(ranges[at].low, Number(amount.toPrecision(DRAWN_DIGITS))));
  return {
    source: 'drawn',
    names: draws.map((_, at) => String(at + 1)),
    scenarios: draws.map((demands) => ({ probability: 1 / count, demands: demands.map(readable) })),
    warnings: [],
  };
}
