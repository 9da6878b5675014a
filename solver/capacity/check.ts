/**
 * The independent checker. Each scenario's rows go through packing's checker. The booking, the spot
 * market, the service level and the cost are then worked out here, from the rows alone.
 */
import { sumOf } from '../core/arithmetic.ts';
import { tidied, withoutNoise } from '../core/format.ts';
import type { Verdict } from '../core/model.ts';
import type { Figures } from '../core/result.ts';
import { numberAt, textAt } from '../core/table.ts';
import type { Row, Tables } from '../core/table.ts';
import { checkPlan } from '../packing/check.ts';
import type { Order } from '../packing/order.ts';
import type { Sheet, Study } from './study.ts';

const SCENARIO_TABLES = ['scenarios', 'bins', 'assignments', 'unpacked'];
const MARGIN = 1e-9;

interface Booked {
  readonly quantities: ReadonlyMap<string, number>;
  readonly cost: number;
  readonly violations: readonly string[];
}

interface Audit {
  readonly probability: number;
  readonly isCarried: boolean;
  readonly spotCost: number;
  readonly profit: number;
  readonly cost: number;
  readonly booked: readonly Row[];
  readonly spot: readonly Row[];
  readonly violations: readonly string[];
}

export function checkBooking({ catalog, sheets, attitude }: Study, tables: Tables): Verdict {
  const booked = auditBooking(catalog, tables.booking);
  const grouped = SCENARIO_TABLES.map((name) => Map.groupBy(tables[name], (row) => row.scenario));
  const audits = sheets.map((sheet) => {
    const own = SCENARIO_TABLES.map(
      (name, at) => [name, grouped[at].get(sheet.name) ?? []] as const,
    );
    return auditScenario(sheet, Object.fromEntries(own), booked);
  });
  const violations = [...booked.violations, ...audits.flatMap((audit) => audit.violations)];
  const names = new Set<unknown>(sheets.map(({ name }) => name));
  if (grouped.some((rows) => [...rows.keys()].some((name) => !names.has(name)))) {
    violations.push('Some rows are of an unknown scenario.');
  }

  const figures = figuresOf(audits, booked, 1 - attitude.riskLevel);
  if (figures.serviceLevel < attitude.serviceLevel - MARGIN)
    violations.push('The service level is missed.');
  const { riskWeight } = attitude;
  const objective = (1 - riskWeight) * figures.expectedCost + riskWeight * figures.tailCost;
  const magnitude = figures.bookedCost + figures.spotCost;
  return { violations, objective: withoutNoise(objective), magnitude, complete: true, figures };
}

function auditBooking({ bins }: Order, rows: readonly Row[]): Booked {
  const quantities = new Map(rows.map((row) => [textAt(row, 'type'), numberAt(row, 'quantity')]));
  const violations = bins.flatMap(({ id, min, max }) => {
    const quantity = quantities.get(id) ?? Number.NaN;
    const isAllowed = Number.isInteger(quantity) && quantity >= min && quantity <= max;
    return isAllowed ? [] : [`${quantity} of "${id}" are booked, outside ${min} to ${max}.`];
  });
  if (rows.length !== bins.length) violations.push('The booking does not list each type once.');
  return {
    quantities,
    cost: sumOf(bins, ({ id, cost }) => cost * (quantities.get(id) ?? 0)),
    violations,
  };
}

function auditScenario(sheet: Sheet, tables: Tables, booking: Booked): Audit {
  const { order } = sheet.instance;
  const booked = tables.bins.filter(({ source }) => source === 'booked');
  const spot = tables.bins.filter(({ source }) => source !== 'booked');
  // Packing's checker knows one price for a type. The spot prices are checked below.
  const listPrices = new Map<unknown, number>(order.bins.map(({ id, cost }) => [id, cost]));
  const atListPrice = spot.map((row) => ({ ...row, cost: listPrices.get(row.type) ?? null }));
  const packing = checkPlan(order, { ...tables, bins: [...booked, ...atListPrice] });

  const { profit } = packing.figures;
  const spotCost = sumOf(spot, (row) => numberAt(row, 'cost'));
  const cost = booking.cost + spotCost - profit;
  const faults = [
    ...packing.violations,
    ...overbooked(booked, booking),
    ...overbought(spot, sheet),
  ];
  if (!packing.complete && (spot.length > 0 || profit > 0)) {
    faults.push('It is not carried, and yet has spot bins or profit.');
  }
  if (
    !isListed(
      tables.scenarios,
      cost,
      MARGIN * (1 + booking.cost + spotCost + profit),
      packing.complete,
    )
  )
    faults.push('Its summary is wrong.');
  const violations = faults.map((fault) => `Scenario "${sheet.name}": ${fault}`);
  return {
    probability: sheet.probability,
    isCarried: packing.complete,
    spotCost,
    profit,
    cost,
    booked,
    spot,
    violations,
  };
}

function overbooked(bins: readonly Row[], { quantities }: Booked): string[] {
  return [...Map.groupBy(bins, (row) => textAt(row, 'type'))]
    .filter(([type, rows]) => rows.length > (quantities.get(type) ?? 0))
    .map(([type]) => `It uses more booked bins of "${type}" than there are.`);
}

function overbought(bins: readonly Row[], { spot }: Sheet): string[] {
  return [...Map.groupBy(bins, (row) => JSON.stringify([row.type, row.cost])).values()].flatMap(
    (rows) => {
      const [{ type, cost }] = rows;
      const offers = spot.filter((offer) => offer.type === type && offer.cost === cost);
      const isOnOffer = rows.length <= sumOf(offers, ({ available }) => available);
      return isOnOffer ? [] : [`It buys more of "${type}" at ${cost} than are on offer.`];
    },
  );
}

function isListed(rows: readonly Row[], cost: number, margin: number, isCarried: boolean): boolean {
  if (rows.length !== 1 || (rows[0].carried === 'yes') !== isCarried) return false;
  return Math.abs(numberAt(rows[0], 'cost') - cost) <= margin;
}

function figuresOf(audits: readonly Audit[], booking: Booked, tailShare: number): Figures {
  const mean = (term: (audit: Audit) => number): number =>
    sumOf(audits, (audit) => audit.probability * term(audit));
  const meanFill = (source: 'booked' | 'spot'): number =>
    mean((audit) => sumOf(audit[source], (row) => numberAt(row, 'fill'))) /
    (mean((audit) => audit[source].length) || 1);
  const quantities = [...booking.quantities.values()];
  const binsBooked = sumOf(quantities, (quantity) => quantity);
  const figures = {
    binsBooked,
    typesBooked: quantities.filter((quantity) => quantity > 0).length,
    bookedCost: booking.cost,
    spotCost: mean(({ spotCost }) => spotCost),
    profit: mean(({ profit }) => profit),
    expectedCost: booking.cost + mean(({ spotCost, profit }) => spotCost - profit),
    tailCost: meanOfDearest(audits, tailShare),
    tailShare,
    serviceLevel: 1 - mean(({ isCarried }) => Number(!isCarried)),
    scenariosShort: sumOf(audits, ({ isCarried }) => Number(!isCarried)),
    spotChance: mean(({ spot }) => Math.sign(spot.length)),
    bookedUse: mean(({ booked }) => booked.length) / (binsBooked || 1),
    bookedFill: meanFill('booked'),
    spotFill: meanFill('spot'),
  };
  return Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, tidied(value)]));
}

/** CVaR. A scenario on the edge of the tail counts in part. */
function meanOfDearest(audits: readonly Audit[], share: number): number {
  let left = share;
  const total = sumOf(
    audits.toSorted((a, b) => b.cost - a.cost),
    ({ probability, cost }) => {
      const part = Math.min(probability, left);
      left -= part;
      return part * cost;
    },
  );
  return total / share;
}
