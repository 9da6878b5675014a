import { parentPort, workerData } from 'node:worker_threads';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { Budget } from '../../../solver/core/budget.ts';
import { runtime } from '../../support/highs.ts';
import type { HighsReport } from './highs.ts';
import type { Mip } from './mip.ts';

const { mip, seconds, relativeGap } = workerData as {
  mip: Mip;
  seconds: number;
  relativeGap: number;
};
const report = (message: HighsReport): void => parentPort?.postMessage(message);

(await runtime.ready()).withProgram((program) => {
  program.addVariables(mip.variables);
  program.addConstraints(mip.constraints);
  report({ kind: 'started' });
  const start = performance.now();
  const { status, best, bound } = program.solveMip(new Budget({ seconds }), {
    relativeGap,
    onSolution(values) {
      report({
        kind: 'plan',
        objective: sumOf(mip.variables, ({ cost }, at) => cost * values[at]),
      });
    },
  });
  const outcome = {
    objective: best?.objective ?? null,
    bound: Number.isFinite(bound) ? bound : null,
    proved: status === 'optimal',
    seconds: (performance.now() - start) / 1000,
  };
  report({ kind: 'done', outcome });
});
