/**
 * The reservoirs of Carpentier, Gendreau and Bastin (2013), with the figures of their Tables 1 and 2.
 * The order of the plants, the power curves, the inflows and the tree are stand-ins. The cost is the
 * energy made or left in store, in MWh, negated.
 */
import { sumOf } from '../../../../solver/core/arithmetic.ts';
import type { Input } from '../../../../solver/core/model.ts';
import { Random } from '../../../../solver/core/random.ts';
import { exactly, oneTo, ProgramBuilder, termsOf } from './builder.ts';
import type { Change, Term } from './builder.ts';
import { normal } from './distributions.ts';

/** From upstream down. Power is in MW, flow in m³/s, storage in hm³, and its worth in MWh/hm³. */
const PLANTS = [
  { power: 259, flow: 315, least: 952, most: 2710, initial: 1831, worth: 1091 },
  { power: 404, flow: 375, least: 1403, most: 1878, initial: 1840, worth: 872 },
  { power: 647, flow: 467, least: 2260, most: 3720, initial: 3645, worth: 562 },
  { power: 262, flow: 485, least: 129, most: 147, initial: 144, worth: 158 },
];
const HOURS = 168;
/** What a week of 1 m³/s comes to. */
const VOLUME = 0.0036 * HOURS;
const MEAN_INFLOW = 0.6 * PLANTS[0].flow;
const DOWNSTREAM_SHARE = 0.25;
const SEASONAL_SWING = 0.5;
const CORRELATION = 0.7;
const LOG_DEVIATION = 0.3;

interface Scenario {
  readonly outcome: string;
  readonly parent?: string;
  readonly stage: number;
  probability: number;
  /** For each week, the logarithm of its inflow against the season's. */
  readonly wetness: readonly number[];
}

export function reservoirs(seed: number, { weeks = 52, scenarios = 500 } = {}): Input {
  const builder = new ProgramBuilder();
  for (const week of oneTo(weeks)) {
    for (const plant of oneTo(PLANTS.length)) addPlant(builder, plant, week, week === weeks);
  }
  for (const { wetness, ...scenario } of drawTree(new Random(seed), weeks, scenarios)) {
    const known = oneTo(weeks).filter((week) => week >= scenario.stage);
    builder.outcome(
      scenario,
      known.flatMap((week) => inflowsOf(week, wetness[week - 1])),
    );
  }
  return builder.input({ constant: sumOf(PLANTS, ({ worth, least }) => worth * least) });
}

function addPlant(builder: ProgramBuilder, plant: number, week: number, isLast: boolean): void {
  const { power, flow, least, most, worth } = PLANTS[plant - 1];
  const place = `${plant} at ${week}`;
  const made = builder.variable(`power ${place}`, week, { cost: -HOURS, upper: power });
  const turbined = builder.variable(`turbined ${place}`, week, { upper: flow });
  const spilled = builder.variable(`spilled ${place}`, week);
  const cost = isLast ? -worth : 0;
  const stored = builder.variable(`stored ${place}`, week, { cost, lower: least, upper: most });
  const curve: Term[] = [
    [made, 1],
    [turbined, -power / flow],
  ];
  builder.constraint(`curve ${place}`, week, curve, { upper: 0 });
  const balance: Term[] = [[stored, 1], ...termsOf([turbined, spilled], VOLUME)];
  if (week > 1) balance.push([`stored ${plant} at ${week - 1}`, -1]);
  if (plant > 1) {
    const above = `${plant - 1} at ${week}`;
    balance.push(...termsOf([`turbined ${above}`, `spilled ${above}`], -VOLUME));
  }
  builder.constraint(`water ${place}`, week, balance, exactly(0));
}

function inflowsOf(week: number, wetness: number): Change[] {
  const season = 1 + SEASONAL_SWING * Math.sin((2 * Math.PI * week) / 52);
  const volume = VOLUME * MEAN_INFLOW * season * Math.exp(wetness - LOG_DEVIATION ** 2 / 2);
  return PLANTS.map(({ initial }, at) => ({
    constraint: `water ${at + 1} at ${week}`,
    part: 'both',
    value: (at === 0 ? volume : DOWNSTREAM_SHARE * volume) + (week === 1 ? initial : 0),
  }));
}

/** Each scenario leaves a random earlier one in a random week, with half of its probability. */
function drawTree(random: Random, weeks: number, count: number): Scenario[] {
  const continued = (past: readonly number[]): number[] => {
    const wetness = [...past];
    const shock = LOG_DEVIATION * Math.sqrt(1 - CORRELATION ** 2);
    for (let at = past.length; at < weeks; at++) {
      wetness.push(normal(random, CORRELATION * wetness[at - 1], shock));
    }
    return wetness;
  };
  const scenarios: Scenario[] = [
    { outcome: 'S1', stage: 1, probability: 1, wetness: continued([0]) },
  ];
  while (scenarios.length < count) {
    const parent = random.pick(scenarios);
    const stage = random.integer(2, weeks);
    parent.probability /= 2;
    scenarios.push({
      outcome: `S${scenarios.length + 1}`,
      parent: parent.outcome,
      stage,
      probability: parent.probability,
      wetness: continued(parent.wetness.slice(0, stage - 1)),
    });
  }
  return scenarios;
}
