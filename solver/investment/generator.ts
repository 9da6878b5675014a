/** A ring of nodes with wind at the even ones, sun at the odd ones, and a third to come from both. */
import { indexesOf } from '../core/arithmetic.ts';
import type { Input } from '../core/model.ts';
import type { Random } from '../core/random.ts';
import type { Row } from '../core/table.ts';

export interface Size {
  readonly nodes: number;
  readonly hours: number;
}

export const SIX_NODES: Size = { nodes: 6, hours: 672 };
export const LARGE: Size = { nodes: 24, hours: 8736 };

const PERSISTENCE = 0.9;
const TECHNOLOGIES = {
  peaker: { build: 60_000, run: 80 },
  base: { build: 150_000, run: 30 },
  wind: { build: 180_000, run: 0 },
  solar: { build: 120_000, run: 0 },
};

export function generateInvestment(random: Random, size: Size): Input {
  const between = (low: number, high: number): number => low + (high - low) * random.fraction();
  const names = indexesOf({ length: size.nodes }).map((at) => `N${at + 1}`);
  const sources = names.flatMap((node, at) =>
    (['peaker', 'base', at % 2 === 0 ? 'wind' : 'solar'] as const).map((technology) => ({
      source: `${node} ${technology}`,
      node,
      technology,
      build_cost: Math.round(TECHNOLOGIES[technology].build * between(0.8, 1.2)),
      operating_cost: TECHNOLOGIES[technology].run,
    })),
  );
  const links = names.map((from, at) => {
    const to = names[(at + 1) % names.length];
    return { link: `${from}-${to}`, from, to, capacity: 100 };
  });
  const tables = {
    nodes: names.map((node) => ({ node, demand: Math.round(between(500, 1500)) })),
    sources,
    links,
    upgrades: links.flatMap(({ link }) =>
      [1, 2].map(() => ({ link, capacity: 400, cost: Math.round(between(4e6, 12e6)) })),
    ),
    profiles: profilesOf(random, names, size.hours),
    policies: [{ policy: 'Renewables', sense: 'at least', share: 0.33, penalty: 500 }],
    coefficients: sources
      .filter((row) => row.operating_cost === 0)
      .map(({ source }) => ({ policy: 'Renewables', source })),
  };
  return { tables, settings: {}, units: {} };
}

/** A first-order autoregression with a variance of 1. */
function noiseOf(random: Random, hours: number): number[] {
  let level = random.normal();
  return Array.from({ length: hours }, () => {
    level = PERSISTENCE * level + Math.sqrt(1 - PERSISTENCE ** 2) * random.normal();
    return level;
  });
}

function profilesOf(random: Random, names: readonly string[], hours: number): Row[] {
  const [commonDemand, commonWind] = [noiseOf(random, hours), noiseOf(random, hours)];
  const around = (common: readonly number[]): number[] =>
    noiseOf(random, hours).map((own, hour) => 0.7 * (own + common[hour]));
  const wave = (hour: number, start: number): number =>
    Math.sin((2 * Math.PI * (hour - start)) / 24);
  const rowsOf = (series: string, values: readonly number[]): Row[] =>
    values.map((value, hour) => ({
      period: String(hour + 1),
      series,
      value: Number(Math.max(0, value).toFixed(4)),
    }));
  return names.flatMap((node, at) => [
    ...rowsOf(
      node,
      around(commonDemand).map((z, hour) => 1 + 0.2 * wave(hour, 9) + 0.1 * z),
    ),
    ...(at % 2 === 0
      ? rowsOf(
          `${node} wind`,
          around(commonWind).map((z) => Math.min(1, 0.33 + 0.25 * z)),
        )
      : rowsOf(
          `${node} solar`,
          indexesOf({ length: hours }).map(
            (hour) => wave(hour, 6) * (0.5 + 0.5 * random.fraction()),
          ),
        )),
  ]);
}
