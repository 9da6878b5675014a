/** The two phases of Munoz, Hobbs and Watson (2016): bounds from clusters, and Benders with clusters inside. */
import type { Budget } from '../../core/budget.ts';
import { cluster, meansOf } from '../clusters.ts';
import type { Desk } from '../desk.ts';
import type { Periods } from '../system.ts';
import { Judge } from './judge.ts';
import { withMaster } from './master.ts';
import type { Master, Proposal } from './master.ts';
import { solveWithWholeUpgrades } from './whole-upgrades.ts';

/** The rest is for running the favourite through every period. */
const SHARE_WHEN_SAMPLED = 0.8;
const SHARE_FOR_FIRST_BOUND = 0.3;
const SHARE_FOR_WARM_START = 0.5;
/** Of the time that is left, so that a build which is found can still be run. */
const SHARE_FOR_WHOLE_MASTER = 0.7;

const NO_PERIODS: Periods = { weights: new Float64Array(), series: [] };

/** With whole upgrades, the bound is HiGHS's dual bound: the paper's (1 − ε) times the objective. */
async function propose(
  desk: Desk,
  master: Master,
  judge: Judge,
  budget: Budget,
): Promise<Proposal | undefined> {
  if (!desk.hasWholeUpgrades) return master.relax(budget);
  const gap = Math.min(desk.options.mipGap, judge.targetGap / 2);
  const share = budget.share(SHARE_FOR_WHOLE_MASTER);
  const { build, bound } = await solveWithWholeUpgrades(desk, master, share, { gap });
  const settled = build && master.relax(budget, build);
  return settled && { ...settled, bound };
}

function budgetFor(desk: Desk, judge: Judge): Budget {
  return desk.context.budget.share(judge.isSampled ? SHARE_WHEN_SAMPLED : 1);
}

function isOpen(desk: Desk, judge: Judge, budget: Budget, bound = desk.bound): boolean {
  budget.spendStep();
  return (
    desk.proceed(judge.targetGap) &&
    !budget.exhausted &&
    bound < judge.least * (1 - judge.targetGap)
  );
}

/** Phase 1. The number of clusters doubles, where the paper adds one at a time. */
export async function boundByClusters(
  desk: Desk,
  judge = new Judge(desk),
  first = 1,
): Promise<void> {
  const { year, options, context } = desk;
  const budget = budgetFor(desk, judge);
  const most = Math.min(year.weights.length, Math.max(first, options.mostClusters));
  for (let count = first; isOpen(desk, judge, budget); count = Math.min(most, 2 * count)) {
    const clustering = cluster(year, count, { random: context.random, budget });
    const proposal = await withMaster(desk, meansOf(year, clustering), (master) =>
      propose(desk, master, judge, budget),
    );
    if (!proposal) break;
    desk.prove(proposal.bound);
    const judgement = await judge.judge(proposal, true);
    const { members, captured } = clustering;
    desk.log({ phase: 'clusters', clusters: members.length, captured, ...judgement?.entry });
    if (count === most) break;
  }
  await judge.conclude();
}

/** Every period as a cluster of its own. */
export function solveExtensive(desk: Desk): Promise<void> {
  return boundByClusters(desk, new Judge(desk, { whole: true }), desk.year.weights.length);
}

/** Phase 2, with so many clusters inside the master, and so many cuts from its relaxation first. */
export async function solveByBenders(desk: Desk, clusters: number, warmCuts = 0): Promise<void> {
  const { year, context } = desk;
  await proveByRelaxation(desk);
  const judge = new Judge(desk);
  const budget = budgetFor(desk, judge);
  const embedded =
    clusters > 0
      ? meansOf(year, cluster(year, clusters, { random: context.random, budget }))
      : NO_PERIODS;
  await withMaster(desk, embedded, async (master) => {
    const search = { desk, master, judge, clusters: embedded.weights.length };
    if (desk.hasWholeUpgrades) await addCuts(search, budget.share(SHARE_FOR_WARM_START), warmCuts);
    await addCuts(search, budget);
  });
  await judge.conclude();
}

/** The first bound: that of many clusters, with parts of upgrades allowed. */
async function proveByRelaxation(desk: Desk): Promise<void> {
  const { year, options, context } = desk;
  if (options.boundClusters === 0) return;
  const budget = context.budget.share(SHARE_FOR_FIRST_BOUND);
  const { members, captured } = cluster(year, options.boundClusters, {
    random: context.random,
    budget,
  });
  const proposal = await withMaster(desk, meansOf(year, { members, captured }), async (master) =>
    master.relax(budget),
  );
  if (!proposal) return;
  desk.prove(proposal.bound);
  desk.log({ phase: 'clusters', clusters: members.length, captured });
}

interface Search {
  readonly desk: Desk;
  readonly master: Master;
  readonly judge: Judge;
  readonly clusters: number;
}

/** With `relaxedCuts`, it works on the relaxation, and adds no more than so many. */
async function addCuts(
  { desk, master, judge, clusters }: Search,
  budget: Budget,
  relaxedCuts?: number,
): Promise<void> {
  const isPlan = relaxedCuts === undefined;
  let [bound, least] = [desk.bound, Infinity];
  for (
    let done = 0;
    done < (relaxedCuts ?? Infinity) && isOpen(desk, judge, budget, bound);
    done++
  ) {
    const proposal = isPlan ? await propose(desk, master, judge, budget) : master.relax(budget);
    if (!proposal) return;
    bound = Math.max(bound, proposal.bound);
    if (!master.hasCuts || !judge.isSampled) desk.prove(proposal.bound);
    const judgement = await judge.judge(proposal, isPlan);
    if (!judgement) return;
    desk.log({
      phase: isPlan ? 'cuts' : 'relaxed cuts',
      clusters,
      estimatedBound: judge.isSampled ? proposal.bound : undefined,
      embeddedDual: isPlan && desk.hasWholeUpgrades ? undefined : proposal.embeddedDual,
      ...judgement.entry,
    });
    least = Math.min(least, judgement.cost);
    if (
      !master.addCut(judgement.cut, proposal) ||
      (!isPlan && bound >= least * (1 - judge.targetGap / 10))
    )
      return;
  }
}
