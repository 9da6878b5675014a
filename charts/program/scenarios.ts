/** What the scenarios cost, and which of them a service level drops. */
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import type { Key } from '../keys.ts';
import type { RowSelection } from '../selection.ts';
import { chanceOf, costBands, costHistogram, nameOfCosts } from '../shared/distribution.ts';
import type { CostBand, PricedScenario } from '../shared/distribution.ts';
import { ledgerPlot } from '../shared/ledger.ts';
import type { LedgerRow } from '../shared/ledger.ts';
import type { ChartSpec, Plot } from '../spec.ts';
import { costText } from './figures.ts';
import { isLeaf, nameOf } from './tree.ts';
import type { TreeNode } from './tree.ts';

const MOST_DROPPED_SHOWN = 8;
const LAYERS = [
  { label: 'Covered', colour: 'accent', includes: ({ isDropped }: Scenario) => !isDropped },
  { label: 'Dropped', colour: 'bad', includes: ({ isDropped }: Scenario) => isDropped },
] as const;

export interface Scenario extends PricedScenario {
  readonly node: number;
  readonly isDropped: boolean;
}

export function scenariosOf(nodes: readonly TreeNode[], format: NumberFormat): Scenario[] {
  return nodes.filter(isLeaf).map((leaf) => ({
    name: nameOf(leaf, format),
    node: leaf.number,
    probability: leaf.probability,
    // Costs that differ by a solver's noise alone would be spread over the whole axis.
    cost: Number(leaf.total.toPrecision(10)),
    isDropped: leaf.isDropped,
  }));
}

export function nodesOfBand(band: CostBand<Scenario>, format: NumberFormat): RowSelection {
  const numbers = new Set<unknown>(band.scenarios.map(({ node }) => node));
  return {
    table: 'nodes',
    alsoIn: ['recourse'],
    label: nameOfCosts(band, (amount) => costText(amount, format)),
    includes: (row) => numbers.has(row.node),
  };
}

export function distributionSpec(
  scenarios: readonly Scenario[],
  { figures, estimate }: Result,
  format: NumberFormat,
): ChartSpec {
  const markers = [
    { name: 'Expected', cost: figures.firstStageCost + figures.recourseCost, colour: 'text' },
    { name: 'Bad scenarios', cost: figures.tailCost, colour: 'warn' },
  ] as const;
  const money = (amount: number): string => costText(amount, format);
  const histogram = { bands: costBands(scenarios), money, layers: LAYERS, markers };
  const build: Plot['build'] = (style) => costHistogram(histogram, style);
  const hasDropped = scenarios.some(({ isDropped }) => isDropped);
  const keys = LAYERS.map(({ label, colour }): Key => ({ label, colour, mark: 'box' }));
  return {
    title: 'What it may cost',
    note: `The chance of each total cost${estimate ? ', in the sample' : ''}.`,
    plots: [{ height: 170, build }],
    keys: hasDropped ? keys : [],
  };
}

/** The likeliest first. */
export function droppedOf(scenarios: readonly Scenario[]): Scenario[] {
  return scenarios
    .filter(({ isDropped }) => isDropped)
    .sort((a, b) => b.probability - a.probability);
}

export function droppedSpec(dropped: readonly Scenario[], format: NumberFormat): ChartSpec {
  const rows = dropped.slice(0, MOST_DROPPED_SHOWN).map(({ name, probability }): LedgerRow => ({
    name,
    bar: probability,
    colour: 'bad',
    cells: [format.percent(probability)],
  }));
  const whole = chanceOf(dropped);
  const cut = rows.length < dropped.length ? ' The likeliest first.' : '';
  return {
    title: 'Dropped scenarios',
    note: `${format.number(dropped.length)} of them, with a chance of ${format.percent(whole)} in all.${cut}`,
    plots: [ledgerPlot({ headings: ['Chance'], rows, whole })],
  };
}
