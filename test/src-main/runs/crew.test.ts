import { expect, it } from 'vitest';
import { generate } from '../../../solver/capacity/generator.ts';
import { Random } from '../../../solver/core/random.ts';
import { forkSolver } from '../../../src-main/hosts/node/spawn-solver.ts';
import { installationAt } from '../../../src-main/installation.ts';
import { Run } from '../../../src-main/runs/run.ts';
import { ONE_OR_THREE } from '../../support/capacity.ts';
import { withTables } from '../../support/inputs.ts';
import { ROOT } from '../../support/files.ts';

const recipe = { capacities: [50, 80], items: [25, 100], shares: [0.05, 0.05, 0.9], scenarios: 60 };
const bigItems = generate(new Random(1), recipe);

function start(input, options, onUpdate) {
  const job = {
    model: 'capacity',
    input,
    options: { method: 'auto', seconds: 3600, seed: 1, ...options },
  };
  return new Run(forkSolver(installationAt(ROOT)), job, onUpdate);
}

it.each(['auto', 'hedging'])(
  '%s gives the same plan on one thread and on three',
  async (method) => {
    const planOn = async (threads) => {
      const { result } = await start(bigItems, { method, threads, work: 1500 }).outcome;
      return { ...result, seconds: 0 };
    };
    const alone = await planOn(1);

    expect(alone.tables.scenarios).toHaveLength(60);
    expect(await planOn(3)).toEqual(alone);
  },
);

it('keeps its plan when a crew is stopped', async () => {
  const run = start(
    generate(new Random(1), { ...recipe, scenarios: 600 }),
    { threads: 2 },
    ({ result }) => {
      if (result) run.stop();
    },
  );
  const { state, result } = await run.outcome;

  expect(state).toBe('stopped');
  expect(result.bound).toBeLessThanOrEqual(result.objective);
});

it('blames the input when a search thread proves that a scenario cannot be packed', async () => {
  const input = withTables(ONE_OR_THREE, {
    bins: [{ type: 'truck', capacity: 10, max: 2 }],
    items: [{ scenario: 'odd', item: 'crate', size: 6, quantity: 3 }],
    spot: [],
  });
  const { failure } = await start(input, { threads: 2 }).outcome;

  expect(failure).toEqual({
    badInput: true,
    message: expect.stringContaining('"odd" cannot be carried'),
  });
});
