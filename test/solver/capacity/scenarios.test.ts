import { describe, expect, it } from 'vitest';
import { capacity } from '../../../solver/capacity/model.ts';
import { demandOf } from '../../../solver/capacity/scenarios/demand.ts';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { withDefaults } from '../../../solver/core/model.ts';
import { solveCapacity } from '../../support/capacity.ts';

const bins = [{ type: 'truck', capacity: 100, cost: 10 }];
const inputOf = (items, settings) => ({
  tables: { items, bins },
  settings: withDefaults(capacity, settings),
  units: {},
});
const piecesIn = ({ items }) => sumOf(items, (row) => row.quantity ?? 1);

function summary(items, settings) {
  return demandOf(inputOf(items, settings)).scenarios.map((each) => [each.name, piecesIn(each)]);
}

describe('scenarios from a history', () => {
  // Two Wednesdays and two Fridays, across a new year, with a week between that has no orders.
  const orders = ['2025-12-31', '2026-01-02', '2026-01-14', '2026-01-16'].map((date) => ({
    date,
    item: 'pallet',
    size: 30,
    quantity: 10,
  }));

  it('keeps a week whole across the new year, and counts an empty one', () => {
    expect(summary(orders, {})).toEqual([
      ['week of 2025-12-29', 20],
      ['week of 2026-01-05', 0],
      ['week of 2026-01-12', 20],
    ]);
  });

  it('groups by month, with growth', () => {
    expect(summary(orders, { period: 'month', growth: 0.2 })).toEqual([
      ['2025-12', 12],
      ['2026-01', 36],
    ]);
  });

  it('leaves out the weekdays on which nothing is ever shipped', () => {
    expect(summary(orders, { period: 'day' }).map(([, pieces]) => pieces)).toEqual([
      10, 10, 0, 0, 10, 10,
    ]);
  });

  it('holds back evenly spaced periods', () => {
    const { scenarios } = demandOf(inputOf(orders, { period: 'day', hold_back: 1 / 3 }));
    expect(scenarios.map(({ heldBack }) => heldBack)).toEqual([
      false,
      false,
      true,
      false,
      false,
      true,
    ]);
  });

  it('carries one product in two weights, and keeps its conflicts for both', async () => {
    const rows = [
      ['soap', 10],
      ['soap', 20],
      ['tea', 10],
    ].map(([item, size]) => ({ date: '2026-01-05', item, size }));
    const input = inputOf(rows, { analysis: 'no' });
    const conflicts = [{ group: 'soap', other: 'tea' }];
    const { tables } = await solveCapacity({ ...input, tables: { ...input.tables, conflicts } });

    expect(tables.bins.map(({ load }) => load).sort()).toEqual([10, 30]);
  });
});

describe('scenarios from ranges', () => {
  const mix = [
    { item: 'small', size: 5, up_to: 10, quantity: 3 },
    { item: 'big', size: 40, quantity: 1 },
  ];
  const ranges = {
    count_low: 20,
    count_high: 60,
    premium_low: 0.2,
    premium_high: 0.5,
    available_high: 4,
    available_low: 1,
  };

  it('keeps every draw within its range, and draws fresh ones to test on', () => {
    const { scenarios } = demandOf(inputOf(mix, ranges));
    const items = scenarios.flatMap((scenario) => scenario.items);
    const offers = scenarios.flatMap((scenario) => scenario.spot);
    const spanOf = (values) => [Math.min(...values), Math.max(...values)];

    expect([scenarios.length, scenarios.filter(({ heldBack }) => heldBack).length]).toEqual([
      200, 100,
    ]);
    expect(spanOf(scenarios.map(piecesIn))).toEqual([20, 60]);
    expect(new Set(items.map(({ size }) => size))).toEqual(new Set([5, 6, 7, 8, 9, 10, 40]));
    expect(
      piecesIn({ items: items.filter(({ size }) => size === 40) }) / piecesIn({ items }),
    ).toBeCloseTo(0.25, 1);
    expect(spanOf(offers.map(({ cost }) => Math.round(cost)))).toEqual([12, 15]);
    expect(spanOf(offers.map(({ available }) => available))).toEqual([1, 4]);
  });

  it('draws the same scenarios from the same seed, and others from another', () => {
    expect(summary(mix, ranges)).toEqual(summary(mix, ranges));
    expect(summary(mix, { ...ranges, scenario_seed: 2 })).not.toEqual(summary(mix, ranges));
  });
});
