import { Budget } from '../../solver/core/budget.ts';
import { solve } from '../../solver/core/solve.ts';
import { transshipment } from '../../solver/transshipment/model.ts';
import { extensiveForm } from '../bench/transshipment/extensive-form.ts';
import { runtime } from './highs.ts';

export function solveHubs(input, options = {}) {
  return solve(transshipment, input, { runtime, work: 50_000, ...options });
}

export function openHubs(result) {
  return result.tables.facilities
    .filter(({ open }) => open === 'yes')
    .map(({ facility }) => facility);
}

/** By the extensive form in HiGHS. Infinity if there is no plan. */
export async function optimumOf(input) {
  const { variables, constraints } = extensiveForm(input);
  return (await runtime.ready()).withProgram((program) => {
    program.addVariables(variables);
    program.addConstraints(constraints);
    return program.solveMip(new Budget({ seconds: Infinity })).best?.objective ?? Infinity;
  });
}

/** Each hub is 1 from one town and 3 from the other. Either alone costs 10 + 40, and both 20 + 20. */
export const TWO_TOWNS = {
  tables: {
    origins: [{ origin: 'Plant', supply: 30 }],
    destinations: [
      { destination: 'Ash', demand: 10 },
      { destination: 'Elm', demand: 10 },
    ],
    facilities: [
      { facility: 'North', fixed_cost: 10 },
      { facility: 'South', fixed_cost: 10 },
    ],
    inbound: ['North', 'South'].map((facility) => ({ origin: 'Plant', facility, cost: 0 })),
    outbound: [
      { facility: 'North', destination: 'Ash', cost: 1 },
      { facility: 'North', destination: 'Elm', cost: 3 },
      { facility: 'South', destination: 'Ash', cost: 3 },
      { facility: 'South', destination: 'Elm', cost: 1 },
    ],
  },
  settings: {},
  units: {},
};
