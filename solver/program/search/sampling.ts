/**
 * Sample average approximation. The first stage is decided on one sample after another, and each
 * decision is judged on the tree, which is a sample too and independent of them.
 */
import { tidied } from '../../core/format.ts';
import type { Analysis } from '../../core/score.ts';
import { meanWithMargin } from '../../core/statistics.ts';
import { Desk } from '../desk.ts';
import type { Policy } from '../tree/tree.ts';
import { evaluateNear } from './evaluate.ts';
import { ensurePlan } from './first-plan.ts';

const SHARE_FOR_PILOT = 0.15;
/** A sample that is solved well is worth more than several that are not. */
const SHARE_FOR_SAMPLE = 0.6;
/** A sample's bound is valid however weak, but one that was cut short would swamp the others. */
const WIDEST_GAP = 0.01;

export async function solveBySampling(
  desk: Desk,
  solve: (desk: Desk) => Promise<void>,
): Promise<void> {
  const { brief, context, workshop, plans, tree } = desk;
  const bounds: number[] = [];
  let analysis: Analysis = { tables: {}, figures: {}, warnings: [] };
  for (let index = 1; index <= brief.samples.length && (index === 1 || desk.proceed()); index++) {
    const nested = context.nested<Policy>(
      index === 1 ? SHARE_FOR_PILOT : SHARE_FOR_SAMPLE,
      (finding) => {
        // Its figures, such as the worth of a forecast, would pass for the whole program's.
        if (finding.kind === 'analysis') analysis = { ...finding.analysis, figures: {} };
      },
    );
    const sample = new Desk(brief, nested, workshop, index);
    sample.hint = plans.best?.values.slice(0, tree.offsets[1]);
    await solve(sample);
    if (index === 1) await ensurePlan(sample);
    // Every sampled scenario can happen, so what fails them fails the whole program.
    if (sample.plans.bound === Infinity && !plans.best) return plans.prove(Infinity);
    if (index > 1 && sample.plans.gap <= WIDEST_GAP) bounds.push(sample.plans.bound);
    const root = sample.plans.best?.values.slice(0, tree.offsets[1]);
    if (root && plans.best) await evaluateNear(desk, root);
    else if (root) await desk.essential(() => evaluateNear(desk, root));
    context.explain({ ...analysis, figures: estimatedBound(bounds) });
  }
}

/** A sample's optimum is on average below the true one (Mak, Morton and Wood, 1999). */
function estimatedBound(bounds: readonly number[]): Analysis['figures'] {
  if (bounds.length < 2) return {};
  const { mean, margin } = meanWithMargin(bounds.map((value) => ({ value, weight: 1 })));
  return { optimumEstimate: tidied(mean), optimumMargin: tidied(margin) };
}
