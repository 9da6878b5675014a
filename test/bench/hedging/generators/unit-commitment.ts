/** A stand-in for the WECC-240 unit commitment of Gade et al. (2016), whose data is not public. */
import { sumOf } from '../../../../solver/core/arithmetic.ts';
import type { Input } from '../../../../solver/core/model.ts';
import { Random } from '../../../../solver/core/random.ts';
import { BINARY, oneTo, ProgramBuilder, termsOf } from './builder.ts';
import type { Term } from './builder.ts';
import { normal, uniform } from './distributions.ts';

const LEAST_OUTPUT = 0.3;
/** The hours that a unit stays on once started, and off once stopped. */
const LEAST_HOURS = 3;
const START_COST = 10;
const SHORTAGE_COST = 1000;
/** As shares of all capacity. */
const LOAD = { mean: 0.55, swing: 0.15 };
const NOISE = 0.05;

interface Unit {
  readonly number: number;
  readonly capacity: number;
  readonly energyCost: number;
}

export function unitCommitment(
  seed: number,
  { units = 5, hours = 24, scenarios = 10 } = {},
): Input {
  const random = new Random(seed);
  const builder = new ProgramBuilder();
  const fleet = oneTo(units).map((number) => ({
    number,
    capacity: uniform(random, 100, 600),
    energyCost: uniform(random, 10, 40),
  }));
  const outputs = fleet.map((unit) =>
    addCommitment(builder, unit, hours).map((on, at) => addOutput(builder, unit, at + 1, on)),
  );
  const loads = oneTo(hours).map((hour, at) => {
    const shortage = builder.variable(`shortage ${hour}`, 2, { cost: SHORTAGE_COST });
    const supply = termsOf([shortage, ...outputs.map((own) => own[at])]);
    return builder.constraint(`load ${hour}`, 2, supply, { lower: 0 });
  });
  const total = sumOf(fleet, ({ capacity }) => capacity);
  builder.scenarios(scenarios, () =>
    loads.map((constraint, at) => {
      const share = LOAD.mean - LOAD.swing * Math.cos((2 * Math.PI * at) / hours);
      return { constraint, part: 'lower', value: total * share * normal(random, 1, NOISE) };
    }),
  );
  return builder.input();
}

/** Whether it is on in each hour. It has long been off before the first. */
function addCommitment(
  builder: ProgramBuilder,
  { number, capacity }: Unit,
  hours: number,
): string[] {
  const binaries = (name: string, cost: number): string[] =>
    oneTo(hours).map((hour) =>
      builder.variable(`${name} ${number} at ${hour}`, 1, { ...BINARY, cost }),
    );
  const on = binaries('on', 0);
  const starts = binaries('start', START_COST * capacity);
  const onAt = (at: number, value: number): Term[] => (at < 0 ? [] : [[on[at], value]]);
  starts.forEach((start, at) => {
    const recent = termsOf(starts.slice(Math.max(0, at + 1 - LEAST_HOURS), at + 1));
    const switched = [...onAt(at, 1), ...onAt(at - 1, -1), ...termsOf([start], -1)];
    builder.constraint(`${start} counts`, 1, switched, { upper: 0 });
    builder.constraint(`${start} lasts`, 1, [...recent, ...onAt(at, -1)], { upper: 0 });
    builder.constraint(`${start} waits`, 1, [...recent, ...onAt(at - LEAST_HOURS, 1)], {
      upper: 1,
    });
  });
  return on;
}

function addOutput(builder: ProgramBuilder, unit: Unit, hour: number, on: string): string {
  const output = builder.variable(`output ${unit.number} at ${hour}`, 2, { cost: unit.energyCost });
  const beyond = (share: number): Term[] => [
    [output, 1],
    [on, -share * unit.capacity],
  ];
  builder.constraint(`most ${output}`, 2, beyond(1), { upper: 0 });
  builder.constraint(`least ${output}`, 2, beyond(LEAST_OUTPUT), { lower: 0 });
  return output;
}
