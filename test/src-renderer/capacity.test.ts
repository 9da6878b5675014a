import { describe, expect, it } from 'vitest';
import { NumberFormat } from '../../solver/core/format.ts';
import { LIGHT } from '../../charts/style.ts';
import { PENDING, whyAbsent } from '../../src-renderer/dashboards/capacity/absence.ts';
import {
  bookingPoints,
  curveChart,
  curveKeys,
  describePoint,
} from '../../charts/capacity/curves.ts';
import { demandChart } from '../../charts/capacity/demand.ts';
import { distributionChart, tailStart } from '../../charts/capacity/distribution.ts';
import { capacityFigures } from '../../charts/capacity/figures.ts';
import { forecastFinding, savingFinding, unseenFinding } from '../../charts/capacity/findings.ts';
import { costBands } from '../../charts/shared/distribution.ts';
import { averageMoney } from '../../charts/shared/money.ts';
import {
  bookedResources,
  isInBins,
  layoutsIn,
  scenariosOf,
} from '../../charts/capacity/scenarios.ts';
import { smoothed, stressChart, trendsOf } from '../../charts/capacity/stress.ts';
import { ONE_OR_THREE, solveCapacity } from '../support/capacity.ts';
import { withSettings, withTables } from '../support/inputs.ts';

const format = new NumberFormat('en-GB');
const style = { ...LIGHT, font: 'sans-serif', format };

// One truck is booked. The quiet scenario costs 10, and the busy one 10 + 2 × 25.
const input = withTables(ONE_OR_THREE, {
  scenarios: [
    { scenario: 'quiet', probability: 0.75 },
    { scenario: 'busy', probability: 0.25 },
  ],
});
const result = await solveCapacity(input);
const scenarios = scenariosOf(result);
const withFigures = (figures) => ({ ...result, figures, units: { money: '€' } });

it('shows an average as money', () => {
  expect([1887.692307, 20.125001, 2 / 3, 0.001234, 30].map(averageMoney(format, '€'))).toEqual([
    '1,887.69 €',
    '20.13 €',
    '0.67 €',
    '0.0012 €',
    '30 €',
  ]);
});

it('adds the risk-weighted cost only where it differs from the expected one', () => {
  const valuesOf = (figures) =>
    Object.fromEntries(figures.map(({ label, value }) => [label, value]));
  expect(valuesOf(capacityFigures(result, 0, format))).toEqual({
    'Expected cost': '22.50',
    'Cost in bad periods': '60',
    'Needs spot bins': '25%',
    'Carried in full': '100%',
  });
  const cautious = capacityFigures({ ...result, objective: 41.25 }, 0.5, format);
  expect(valuesOf(cautious)['Risk-weighted cost']).toBe('41.25');
});

describe('the cost distribution', () => {
  it('weighs scenarios by probability, and marks the mean and the tail', () => {
    const [booked, spot, marks] = distributionChart(costBands(scenarios), result, style).series;
    const filled = ({ data }) => data.filter(([, chance]) => chance > 0);
    expect([filled(booked), filled(spot)]).toEqual([[[10, 0.75]], [[60, 0.25]]]);
    expect(marks.markLine.data.map(({ xAxis }) => xAxis)).toEqual([22.5, 60]);
  });

  it('starts the tail at the scenario that completes its share', () => {
    expect([0.1, 0.25, 0.3, 1].map((share) => tailStart(scenarios, share))).toEqual([
      60, 60, 10, 10,
    ]);
  });

  it('has a band for a single cost', () => {
    const filled = costBands([scenarios[0]]).filter((band) => band.scenarios.length > 0);
    expect(filled.map(({ centre }) => centre)).toEqual([10]);
  });
});

describe('scenarios', () => {
  it('are told apart by how they fare, against the booked capacity', async () => {
    const [resource] = bookedResources(result);
    const [bars] = demandChart({ scenarios, resource, open: 0 }, style).series;
    expect(bars.data.map(({ value, itemStyle }) => [value, itemStyle.color])).toEqual([
      [10, style.accent],
      [30, style.spot],
    ]);
    expect(bars.markLine.data[0].yAxis).toBe(10);
    const lenient = await solveCapacity(
      withSettings(input, { service_level: 0.75, analysis: 'no' }),
    );
    expect(scenariosOf(lenient).map(({ outcome }) => outcome)).toEqual(['booked', 'short']);
  });

  it('have no capacity line where a booked bin is unlimited', () => {
    const booking = [{ ...result.tables.booking[0], capacity: null }];
    const [resource] = bookedResources({ ...result, tables: { ...result.tables, booking } });
    const [bars] = demandChart({ scenarios, resource, open: 0 }, style).series;
    expect(bars.markLine.data).toEqual([]);
  });

  it('keep booked and spot bins apart, and their rows from those of other scenarios', () => {
    const layouts = layoutsIn(result, 'busy');
    expect(layouts.map(({ bins, isSpot, cost }) => [bins, isSpot, cost])).toEqual([
      [['1'], false, 10],
      [['2', '3'], true, 25],
    ]);
    expect(result.tables.assignments.filter(isInBins('busy', layouts[0]))).toMatchObject([
      { scenario: 'busy', bin: '1' },
    ]);
  });
});

it('tells a proved miss on a curve from a plan not found, and shows open costs as such', () => {
  const rows = [
    { cost: null, least_cost: null },
    { cost: null, least_cost: 18 },
    { cost: 20, least_cost: 20 },
    { cost: 30, least_cost: 28, allowed: 'no' },
  ].map((row, quantity) => ({ type: 'truck', quantity, change: quantity - 2, carried: 1, ...row }));
  const points = bookingPoints(rows, format);
  expect(points.map((point) => describePoint(point, String).slice(2))).toEqual([
    ['Misses the service level'],
    ['No plan found at the service level', 'Least possible: 18'],
    ['Cost: 20'],
    ['Cost: 30', 'Least possible: 28', 'Not allowed: outside the limits for this type'],
  ]);
  const [costs, , misses] = curveChart(points, '€', style).series;
  expect(costs.data.map(({ value }) => value)).toEqual([null, null, 20, 30]);
  expect(misses.data).toEqual([1, 1, null, null]);
  expect(curveKeys([points[2]], 'Cost').map(({ label }) => label)).toEqual(['Cost']);
});

describe('findings', () => {
  it('give a figure, or a range where that is all that is known', () => {
    // Knowing demand, a period costs 0.75 × 10 + 0.25 × 30 = 15.
    expect(forecastFinding(result, format).value).toBe('7.50');
    const range = withFigures({ vss: 0, vssLow: 0, vssHigh: 12.3456 });
    expect(savingFinding(range, format).value).toBe('0 to 12.35 €');
    expect(savingFinding(withFigures({ vss: 0 }), format).value).toBe('No saving');
  });

  it('say that the average plan falls short, and not that nothing is saved', () => {
    expect(savingFinding(withFigures({ averageShort: 0.25 }), format)).toEqual({
      value: 'The average plan falls short',
      text: expect.stringContaining('25% of the time'),
    });
  });

  it('give the interval on unseen scenarios, and own up to those not carried', () => {
    const figures = { heldBackCost: 100, heldBackMargin: 7.5, heldBackCarried: 0.8 };
    const { value, text } = unseenFinding(withFigures(figures), format);
    expect(value).toBe('100 ± 7.50 €');
    expect(text).toMatch(/only 80% could be carried.*92\.50 € to 107\.50 €/);
    expect(unseenFinding(withFigures({ heldBackCarried: 0 }), format).value).toBe('Not carried');
  });

  it('are null without their figures', () => {
    const finders = [savingFinding, forecastFinding, unseenFinding];
    expect(finders.map((find) => find(withFigures({}), format))).toEqual([null, null, null]);
  });
});

it('draws the four trends of the stress test on one scale', () => {
  const trends = trendsOf(result.tables);
  expect(trends.map(({ days }) => days.length)).toEqual([365, 365, 365, 365]);
  const dearest = Math.max(...result.tables.stress_days.map(({ cost }) => cost));
  for (const trend of trends) expect(stressChart(trend, result, style).yAxis.max).toBe(dearest);
  expect(smoothed([0, 3, 6, 9], 3)).toEqual([1.5, 3, 6, 7.5]);
});

it('says why a part of the analysis is absent', () => {
  const warnings = ['The analysis needs more time for the stress test.'];
  const plan = {
    state: 'finished',
    options: { method: 'auto' },
    settings: {},
    result: { warnings },
  };
  expect(whyAbsent('stress', plan)).toContain('no time');
  expect(whyAbsent('unseen', plan)).toContain('Hold back');
  expect(whyAbsent('stress', { ...plan, state: 'running' })).toBe(PENDING);
  expect(whyAbsent('stress', { ...plan, state: 'stopped' })).toContain('ended before');
  expect(whyAbsent('curve', { ...plan, settings: { analysis: 'no' } })).toContain('is off');
  expect(whyAbsent('comparison', { ...plan, settings: { booking: 'none' } })).toContain('your own');
});
