import type { RunContext } from '../core/context.ts';
import type { Method } from '../core/model.ts';
import { ByHighs } from '../linear/by-highs.ts';
import type { Brief } from './brief.ts';
import { Plans } from './plans.ts';
import { subtreeForm } from './tree/form.ts';
import type { Policy } from './tree/tree.ts';

export const TREE_TOLERANCE = 1e-6;

async function solve({ brief }: { brief: Brief }, context: RunContext<Policy>): Promise<void> {
  if (context.thread.index > 0) return;
  const plans = new Plans(brief.tree, context);
  const { program } = subtreeForm(brief.tree, 0);
  const { values, bound } = (await context.highs()).withProgram((model) =>
    new ByHighs(model).solveMip(program, context.budget, {}),
  );
  if (values) plans.offer(values);
  if (brief.samples.length === 0) plans.prove(bound + brief.tree.constant);
}

export const TREE_METHODS: readonly Method<{ readonly brief: Brief }, Policy>[] = [
  { name: 'auto', help: 'All scenarios as one program, in HiGHS.', solve },
  { name: 'extensive', help: 'All scenarios as one program, in HiGHS.', solve },
];
