/**
 * The instance classes of Lanza et al. (2021, section 6.1). The paper prints no data, so the ring,
 * the capacities, the volumes, the unit costs and the lower deviations are ours.
 */
import { largestOf } from '../core/arithmetic.ts';
import { withoutNoise } from '../core/format.ts';
import { withDefaults } from '../core/model.ts';
import type { Input } from '../core/model.ts';
import type { Random } from '../core/random.ts';
import { numberAt } from '../core/table.ts';
import type { Row } from '../core/table.ts';
import { prepareServices } from './input/prepare.ts';
import { services as model } from './model.ts';
import { findFirstPlan } from './search/first-plan.ts';
import { Planner } from './search/planner.ts';

export interface InstanceClass {
  /** 15, 20, 25 or 50 in the paper. */
  readonly shipments: number;
  readonly windows: 'tight' | 'loose';
  readonly variability: 1 | 2 | 3;
  readonly range: 'tight' | 'medium' | 'loose';
  readonly penalties: 1 | 2 | 3;
  readonly oneStopServices?: number;
  readonly scenarios?: number;
}

/** With 220 services. */
export const LARGE = { shipments: 85, oneStopServices: 70, scenarios: 35 };

const TERMINALS = ['A', 'B', 'C', 'D', 'E'];
const PERIODS = 15;
const CAPACITY = 60;
const WINDOWS = { tight: [9, 12], loose: [11, 14] } as const;
const DEVIATIONS = [0.1, 0.175, 0.25];
const RANGES = { tight: 0.7, medium: 1, loose: 1.3 };
const ONE_STOP_SHARE = 0.65;
const MOST_DRAWS = 100;

interface RingLink extends Row {
  readonly from: string;
  readonly to: string;
  readonly usual_time: number;
}

function ringOf(random: Random, { variability, range }: InstanceClass): RingLink[] {
  return TERMINALS.flatMap((here, at) => {
    const next = TERMINALS[(at + 1) % TERMINALS.length];
    const usual = random.integer(3, 5);
    const times = {
      usual_time: usual,
      deviation: DEVIATIONS[variability - 1],
      max: usual + RANGES[range],
      unit_cost: usual,
    };
    return [
      { from: here, to: next, ...times },
      { from: next, to: here, ...times },
    ];
  });
}

function onwardFrom(first: RingLink, links: readonly RingLink[]): RingLink {
  return links.filter(({ from, to }) => from === first.to && to !== first.from)[0];
}

function servicesOn(
  links: readonly RingLink[],
  random: Random,
  oneStop: number,
): Record<'services' | 'legs', Row[]> {
  const departures = links.flatMap((link) =>
    Array.from({ length: PERIODS }, (_, at) => ({ link, departure: at + 1 })),
  );
  const services: Row[] = departures.map(({ link: { from, to, usual_time }, departure }) => {
    return {
      service: `${from}${to}${departure}`,
      from,
      to,
      departure,
      capacity: CAPACITY,
      fixed_cost: usual_time,
    };
  });
  const legs: Row[] = [];
  for (const { link, departure } of random.shuffle(departures).slice(0, oneStop)) {
    const second = onwardFrom(link, links);
    const service = `${link.from}${link.to}${second.to}${departure}`;
    const cost = withoutNoise(ONE_STOP_SHARE * (link.usual_time + second.usual_time));
    services.push({
      service,
      from: link.from,
      to: second.to,
      departure,
      capacity: CAPACITY,
      fixed_cost: cost,
    });
    legs.push(...[link, second].map(({ from, to }) => ({ service, from, to })));
  }
  return { services, legs };
}

/** One link or two away, and drawn again until its window is long enough. */
function drawShipment(links: readonly RingLink[], random: Random, { windows }: InstanceClass): Row {
  for (;;) {
    const first = random.pick(links);
    const way = random.chance(0.5) ? [first] : [first, onwardFrom(first, links)];
    const window = random.integer(WINDOWS[windows][0], WINDOWS[windows][1]);
    if (first.usual_time + (way.at(1)?.usual_time ?? 0) > window) continue;
    const available = random.integer(1, PERIODS);
    const destination = way[way.length - 1].to;
    return {
      origin: first.from,
      destination,
      volume: random.integer(10, 40),
      available,
      due: available + window,
    };
  }
}

function drawInstance(random: Random, kind: InstanceClass): Input {
  const links = ringOf(random, kind);
  const { services, legs } = servicesOn(links, random, kind.oneStopServices ?? 7);
  const shipments = Array.from({ length: kind.shipments }, (_, at) => ({
    shipment: `K${at + 1}`,
    ...drawShipment(links, random, kind),
  }));
  const dearest = largestOf(services, (row) => numberAt(row, 'fixed_cost'));
  const penalty = (share: number): number => withoutNoise(share * kind.penalties * dearest);
  const terminals = TERMINALS.map((terminal) => ({ terminal, holding_cost: 0.5 }));
  const settings = {
    periods: PERIODS,
    hold_until_due: 'yes',
    service_late_penalty: penalty(1.75),
    service_very_late_penalty: penalty(2.15),
    delivery_late_penalty: penalty(1),
    delivery_very_late_penalty: penalty(1.75),
    scenarios: kind.scenarios ?? 30,
    scenario_seed: random.integer(1, 1e6),
    simulations: 100,
    hedging_rho: 5,
  };
  return { tables: { terminals, links, services, legs, shipments }, settings, units: {} };
}

/** An instance whose services lack the room is drawn again. */
export function generateServices(random: Random, kind: InstanceClass): Input {
  for (let draw = 0; draw < MOST_DRAWS; draw++) {
    const input = drawInstance(random, kind);
    const { problem } = prepareServices({
      ...input,
      settings: withDefaults(model, input.settings),
    });
    if (findFirstPlan(new Planner(problem)) < Infinity) return input;
  }
  throw new RangeError(`The ring has no room for ${kind.shipments} shipments.`);
}
