/** The hydrothermal scheduling of Bareilles et al. (2020). Only the rain is random, so it has no seed. */
import type { Input } from '../../../../solver/core/model.ts';
import { exactly, oneTo, ProgramBuilder, termsOf } from './builder.ts';

const PURCHASE_COST = 6;
const DEMAND = 6;
const CAPACITY = 8;
const INITIAL_LEVEL = 6;
const WEATHERS = [
  { outcome: 'wet', probability: 0.25, rain: 10 },
  { outcome: 'dry', probability: 0.75, rain: 2 },
];

export function hydrothermal({ dams = 20, stages = 6 } = {}): Input {
  const builder = new ProgramBuilder();
  for (const stage of oneTo(stages)) {
    const own = oneTo(dams).map((dam) => addDam(builder, dam, stage));
    const purchase = builder.variable(`purchase at ${stage}`, stage, { cost: PURCHASE_COST });
    const supply = termsOf([purchase, ...own.map(({ release }) => release)]);
    builder.constraint(`demand at ${stage}`, stage, supply, { lower: DEMAND });
    if (stage === 1) continue;
    for (const { rain, ...weather } of WEATHERS) {
      builder.outcome(
        { ...weather, block: `rain at ${stage}`, stage },
        own.map(({ balance }) => ({ constraint: balance, part: 'both', value: rain })),
      );
    }
  }
  return builder.input();
}

function addDam(
  builder: ProgramBuilder,
  dam: number,
  stage: number,
): { release: string; balance: string } {
  const cost = (1 + dam) * (1 - 0.1 * stage);
  const release = builder.variable(`release ${dam} at ${stage}`, stage, { cost });
  const level = builder.variable(`level ${dam} at ${stage}`, stage, { upper: CAPACITY });
  const before = stage > 1 ? [`level ${dam} at ${stage - 1}`] : [];
  const terms = [...termsOf([level, release]), ...termsOf(before, -1)];
  const inflow = exactly(stage > 1 ? 0 : INITIAL_LEVEL);
  return { release, balance: builder.constraint(`water ${dam} at ${stage}`, stage, terms, inflow) };
}
