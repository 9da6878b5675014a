/** From valid tables to the problem, with the way back to the planner's ids. */
import { largestOf, sumOf } from '../core/arithmetic.ts';
import { fromUnits, roundTo, toUnits } from '../core/decimal.ts';
import type { Scale } from '../core/decimal.ts';
import type { Input } from '../core/model.ts';
import { InputError } from '../core/problems.ts';
import { numberAt, readYesNo, textAt } from '../core/table.ts';
import type { Row } from '../core/table.ts';
import type { Recipe } from '../hedging/recipe.ts';
import { choicesIn } from '../hedging/settings.ts';
import { totalPieces } from '../packing/hold.ts';
import { buildInstance } from '../packing/instance.ts';
import type { Instance } from '../packing/instance.ts';
import { profitOf } from '../packing/lots.ts';
import { readOrder, scalesOf } from '../packing/order.ts';
import type { Order, Scales } from '../packing/order.ts';
import { MOST_BINS, tooManyBins } from '../packing/scales.ts';
import { parseBooking } from './booking-text.ts';
import { refuseHopelessScenarios } from './hopeless.ts';
import type { BookingType, Problem, Scenario } from './problem.ts';
import { averageOf } from './scenarios/average.ts';
import { demandOf, totalWeight } from './scenarios/demand.ts';
import type { Demand, ScenarioRows } from './scenarios/demand.ts';
import { withDistinctIds } from './scenarios/ids.ts';

/** What every thread gets. */
export interface Brief extends Problem {
  readonly moneyScale: Scale;
  readonly evenLoads: boolean;
  /** Null if no analysis is wanted. */
  readonly whatIfs: WhatIfs | null;
  /** The parts of hedging that the planner has chosen. */
  readonly hedging: Partial<Recipe>;
}

export interface WhatIfs {
  readonly average: Scenario;
  readonly heldBack: readonly Scenario[];
  readonly stressOffset: number;
  /** Those of the bins table, whatever booking was typed in. */
  readonly limits: readonly { readonly min: number; readonly max: number }[];
}

/** One scenario in the planner's own ids and numbers. */
export interface Sheet {
  readonly name: string;
  readonly probability: number;
  readonly instance: Instance;
  readonly spot: readonly { type: string; cost: number; available: number }[];
}

export interface Study extends Brief {
  /** The bins table, with the limits on booking. */
  readonly catalog: Order;
  readonly isTyped: boolean;
  /** One for each scenario. */
  readonly sheets: readonly Sheet[];
}

export function prepareStudy(input: Input): { problem: Study; warnings: string[] } {
  const { settings } = input;
  const demand = demandOf(input);
  const scales = commonScales(input, demand);
  const { order: catalog, warnings } = readCatalog(input, scales);
  const read = (rows: ScenarioRows, total: number, rules: Rules = demand): Sheet =>
    readScenario({ ...rows, weight: rows.weight / total }, withRules(input, rules), catalog);

  const deciding = demand.scenarios.filter(({ heldBack }) => !heldBack);
  const total = totalWeight(deciding);
  const sheets = deciding.map((rows) => read(rows, total));
  const scenarios = sheets.map(scenarioOf);

  function whatIfs(): WhatIfs {
    const heldBack = demand.scenarios.filter((rows) => rows.heldBack);
    const { drafts, ...rules } = withDistinctIds([averageOf(deciding)], withRules(input, demand));
    return {
      average: scenarioOf(read(drafts[0], 1, rules)),
      heldBack: heldBack.map((rows) => scenarioOf(read(rows, totalWeight(heldBack)))),
      stressOffset: numberAt(settings, 'stress_offset'),
      limits: input.tables.bins.map((row) => ({
        min: numberAt(row, 'min', 0),
        max: numberAt(row, 'max', Infinity),
      })),
    };
  }

  const study: Study = {
    types: typesOf(catalog, sheets),
    scenarios,
    attitude: {
      serviceLevel: numberAt(settings, 'service_level'),
      riskWeight: numberAt(settings, 'risk_weight'),
      riskLevel: numberAt(settings, 'risk_level'),
    },
    moneyScale: scales.moneyScale,
    evenLoads: catalog.evenLoads,
    whatIfs: readYesNo(settings.analysis) ? whatIfs() : null,
    hedging: choicesIn(settings),
    catalog,
    isTyped: Boolean(settings.booking),
    sheets,
  };
  refuseHopelessScenarios(study);
  refuseTooManyBins(study);
  return {
    problem: study,
    warnings: [
      ...demand.warnings,
      ...heldBackRemarks(demand),
      ...warnings,
      ...marketWarnings(input, demand),
    ],
  };
}

export function briefOf({
  types,
  scenarios,
  attitude,
  moneyScale,
  evenLoads,
  whatIfs,
  hedging,
}: Study): Brief {
  return { types, scenarios, attitude, moneyScale, evenLoads, whatIfs, hedging };
}

type Rules = Pick<Demand, 'conflicts' | 'overrides'>;

function withRules(input: Input, { conflicts, overrides }: Rules): Input {
  return { ...input, tables: { ...input.tables, conflicts, overrides } };
}

function commonScales(input: Input, { scenarios }: Demand): Scales {
  const items = scenarios.flatMap((scenario) => scenario.items);
  const prices = scenarios.flatMap(({ spot }) => spot.map(({ cost }): Row => ({ cost })));
  return scalesOf({
    ...input,
    tables: { ...input.tables, items, bins: [...input.tables.bins, ...prices] },
  });
}

/** A booking that the planner typed in is a min and a max that agree. */
function readCatalog(input: Input, scales: Scales): { order: Order; warnings: string[] } {
  const { tables, settings } = input;
  const typed = settings.booking
    ? parseBooking(
        textAt(settings, 'booking'),
        tables.bins.map((row) => textAt(row, 'type')),
      )
    : null;
  const bins = Array.isArray(typed)
    ? tables.bins.map((row, type) => ({ ...row, min: typed[type], max: typed[type] }))
    : tables.bins;
  // One grouped row is enough for the warnings, which are about the rules.
  const grouped = tables.items.find((row) => row.group);
  const sample = { ...input, tables: { bins, items: grouped ? [grouped] : [] } };
  // Booked bins may stay empty, so the limit on the bins used does not limit the booking.
  return readOrder({ ...sample, settings: { ...settings, max_bins: null } }, scales);
}

function readScenario(
  { name, weight, items, spot }: ScenarioRows,
  input: Input,
  catalog: Order,
): Sheet {
  const offers = spot
    .map((row) => ({
      type: textAt(row, 'type'),
      cost: roundTo({ ...catalog.moneyScale, rounds: true }, 'down', numberAt(row, 'cost')),
      available: numberAt(row, 'available', Infinity),
    }))
    .filter(({ available }) => available > 0)
    .sort((a, b) => a.cost - b.cost);
  const bins = input.tables.bins.map((row, at) => {
    const canBeHad = catalog.bins[at].max > 0 || offers.some(({ type }) => type === row.type);
    return { ...row, min: 0, max: canBeHad ? null : 0 };
  });
  const { resources, moneyScale } = catalog;
  const { order } = readOrder(
    { ...input, tables: { ...input.tables, items, bins } },
    { resources, moneyScale },
  );
  return {
    name,
    probability: weight,
    instance: buildInstance(order, { open: true }),
    spot: offers,
  };
}

function scenarioOf({ name, probability, instance, spot }: Sheet): Scenario {
  const { order, problem, volumes, excluded } = instance;
  return {
    name,
    probability,
    packing: problem,
    spot: spot.map(({ type, cost, available }) => ({
      type: order.bins.findIndex(({ id }) => id === type),
      cost: toUnits(cost, order.moneyScale),
      available,
    })),
    volumes,
    demand: compulsorySize(order, 0),
    profit: sumOf(problem.classes, (itemClass) => profitOf(itemClass, 0, itemClass.demand)),
    isHopeless: excluded.some(({ profit }) => profit === null),
  };
}

export function compulsorySize({ items, resources }: Order, resource: number): number {
  const { scale } = resources[resource];
  const units = sumOf(items, ({ sizes, quantity, profit }) =>
    profit === null ? toUnits(sizes[resource], scale) * quantity : 0,
  );
  return fromUnits(units, scale);
}

function typesOf({ bins, moneyScale }: Order, sheets: readonly Sheet[]): BookingType[] {
  const mostPieces = largestOf(sheets, ({ instance }) => totalPieces(instance.problem));
  return bins.map(({ id, cost, min, max }, type) => ({
    name: id,
    cost: toUnits(cost, moneyScale),
    min,
    max: Math.max(min, Math.min(max, mostPieces, MOST_BINS)),
    limits: sheets[0].instance.kinds[type].limits,
  }));
}

/** The plan has a row for each bin of each scenario. */
function refuseTooManyBins({ types, scenarios }: Problem): void {
  const bins = sumOf(scenarios, ({ volumes }) =>
    largestOf(
      volumes.keys(),
      (axis) => volumes[axis] / (largestOf(types, ({ limits }) => limits[axis]) || 1),
    ),
  );
  if (bins <= MOST_BINS) return;
  throw new InputError([
    { cause: `${tooManyBins().message} The bins of all scenarios count together.` },
  ]);
}

function marketWarnings({ tables, settings }: Input, { scenarios }: Demand): string[] {
  const hasPremium = typeof (settings.premium_low ?? settings.premium_high) === 'number';
  if (hasPremium && tables.spot?.length)
    return ['The spot premium is not used, because there is a spot table.'];
  const hasMarket = scenarios.some(({ spot }) => spot.length > 0);
  return hasMarket
    ? []
    : ['There is no spot table and no spot premium, so only booked bins can be used.'];
}

function heldBackRemarks({ source, scenarios }: Demand): string[] {
  const count = scenarios.filter(({ heldBack }) => heldBack).length;
  if (count === 0 || source === 'ranges') return [];
  return [`Held back to test the booking on: ${count} of the ${scenarios.length} scenarios.`];
}
