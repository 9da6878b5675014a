/** A stand-in for the aircraft spares of Watson, Wets and Woodruff (2010), whose data is not public. */
import type { Input } from '../../../../solver/core/model.ts';
import { Random } from '../../../../solver/core/random.ts';
import { oneTo, ProgramBuilder, termsOf } from './builder.ts';
import { poisson, uniform } from './distributions.ts';

const STOCKS_FOR_A_NEED = 3;
const MEAN_NEED = 6;

/** Another `sample` has the same stocks and needs, and other scenarios. */
export function aircraft(
  seed: number,
  { stocks = 144, needs = 300, scenarios = 30, sample = 0 } = {},
): Input {
  const random = new Random(seed);
  const builder = new ProgramBuilder();
  const held = oneTo(stocks).map((stock) => {
    const cost = Math.round(10 ** uniform(random, 2, 5));
    return builder.variable(`stock ${stock}`, 1, { cost, integer: true });
  });
  const covers = oneTo(needs).map((need) => {
    const suitable = random.shuffle([...held]).slice(0, STOCKS_FOR_A_NEED);
    return builder.constraint(`need ${need}`, 2, termsOf(suitable), { lower: MEAN_NEED });
  });
  // Nothing is decided later, but a stage must have a variable.
  builder.variable('nothing', 2, { upper: 0 });
  const failures = new Random(seed, 1 + sample);
  builder.scenarios(scenarios, () =>
    covers.map((constraint) => ({
      constraint,
      part: 'lower',
      value: poisson(failures, MEAN_NEED),
    })),
  );
  return builder.input({ service_level: 0.8 });
}
