/**
 * The default method: Benders with the clustered model inside, as in the paper, but with exact cuts,
 * and with one for each cluster. The relaxation gives the bound, and its rounding the next build.
 * Only when rounding has little left to offer are the upgrades branched on.
 */
import { sumOf } from '../../core/arithmetic.ts';
import { dot } from '../../linear/program.ts';
import { cluster, meansOf, powersOf, tourOf } from '../clusters.ts';
import type { Desk } from '../desk.ts';
import { Operator } from '../operations/operator.ts';
import { TOLERANCE } from '../problem.ts';
import type { Build } from '../system.ts';
import { withMaster } from './master.ts';
import type { Master, Proposal } from './master.ts';
import { branchOnUpgrades } from './upgrade-tree.ts';
import { solveWithWholeUpgrades } from './whole-upgrades.ts';

const ROWS_IN_MASTER = 10_000;
const CLUSTERS = { least: 4, most: 48 };
/** An upgrade is built if the relaxation wants this much of it. */
const THRESHOLD = 0.3;
/** Shares of the gap: what a build must promise, what an evaluation may leave open, and what HiGHS may. */
const [PROMISE, SLACK, MIP_GAP] = [0.2, 0.05, 0.2];
const LARGEST_GAP = 0.2;
const SHARE_FOR_UPGRADES = 0.4;
const MOST_UPGRADES_BRANCHED = 20;
const MOST_IDLE_ITERATIONS = 3;

export function solveAuto(desk: Desk): Promise<void> {
  const { grid, year, context } = desk;
  const limitRows =
    grid.firstShortage + sumOf(grid.flows, ({ upgrades }) => 2 * Math.sign(upgrades.length));
  const affordable = Math.floor(ROWS_IN_MASTER / (grid.rows.length + limitRows));
  const count = Math.max(CLUSTERS.least, Math.min(CLUSTERS.most, affordable));
  const points = powersOf(grid.system, year);
  const clustering = cluster(year, count, context, points);
  const tours = clustering.members.map((members) => tourOf(members, points));
  const operator = new Operator(grid, context, year, tours);
  return withMaster(desk, meansOf(year, clustering), (master) =>
    new Search(desk, master, operator, tours.length).run(),
  );
}

class Search {
  readonly #desk: Desk;
  readonly #master: Master;
  readonly #operator: Operator;
  readonly #clusters: number;
  /** The builds of the best plan and of the last one. */
  #best: Build | undefined;
  #last: Build | undefined;

  constructor(desk: Desk, master: Master, operator: Operator, clusters: number) {
    this.#desk = desk;
    this.#master = master;
    this.#operator = operator;
    this.#clusters = clusters;
  }

  async run(): Promise<void> {
    const desk = this.#desk;
    for (let idle = 0; idle < MOST_IDLE_ITERATIONS && this.#proceed();) {
      const before = desk.gap;
      const relaxed = this.#master.relax(desk.context.budget);
      if (!relaxed) return;
      desk.prove(relaxed.bound);
      if (!this.#proceed()) break;
      const hasCut = await (desk.hasWholeUpgrades
        ? this.#tryWhole(relaxed)
        : this.#evaluate(relaxed, true));
      idle = hasCut || desk.gap < before ? 0 : idle + 1;
    }
    const settled = this.#master.relax(
      desk.context.budget,
      desk.hasWholeUpgrades ? this.#best : undefined,
    );
    if (settled && this.#best) desk.notePrices(settled.prices);
    desk.log({ phase: 'cuts', clusters: this.#clusters });
  }

  #proceed(): boolean {
    return this.#desk.proceed(this.#desk.options.targetGap ?? 0);
  }

  /** What is still open, as an amount. */
  get #gap(): number {
    return this.#desk.bound * Math.min(LARGEST_GAP, Math.max(TOLERANCE, this.#desk.gap));
  }

  /** Returns whether it has added a cut. */
  async #tryWhole(relaxed: Proposal): Promise<boolean> {
    const [desk, master] = [this.#desk, this.#master];
    const { budget } = desk.context;
    const isPromising = ({ bound }: Proposal): boolean => bound < desk.best - PROMISE * this.#gap;
    const rounded = relaxed.build.map((share) => Number(share >= THRESHOLD));
    const [cheapest] = [this.#last, rounded]
      .flatMap((upgrades) => (upgrades && master.relax(budget, upgrades)) ?? [])
      .sort((a, b) => a.bound - b.bound);
    if (cheapest && isPromising(cheapest)) return this.#evaluate(cheapest, true);

    // Cuts at the relaxation's own build raise its bound, which is what HiGHS starts from.
    const hasCut = await this.#evaluate(relaxed, false);
    if (!this.#proceed()) return hasCut;
    const share = budget.share(SHARE_FOR_UPGRADES);
    const aim = { gap: MIP_GAP * desk.gap, start: this.#best };
    const { build, bound } =
      desk.grid.system.upgrades.length <= MOST_UPGRADES_BRANCHED
        ? branchOnUpgrades(desk, master, share)
        : await solveWithWholeUpgrades(desk, master, share, aim);
    desk.prove(bound);
    const chosen = build && this.#proceed() && master.relax(budget, build);
    return (chosen && (await this.#evaluate(chosen, true))) || hasCut;
  }

  /** Returns whether it has added a cut. */
  async #evaluate(proposal: Proposal, isPlan: boolean): Promise<boolean> {
    const desk = this.#desk;
    const { build, prices } = proposal;
    const evaluation = await this.#operator.evaluate(build, { prices, slack: SLACK * this.#gap });
    if (!evaluation) return false;
    const cost = isPlan ? dot(desk.buildCosts, build) + evaluation.cost : undefined;
    if (isPlan) this.#last = build;
    if (cost !== undefined && cost < desk.best) {
      desk.offer(build, evaluation.operations());
      desk.notePrices(prices);
      this.#best = build;
    }
    desk.log({ phase: isPlan ? 'cuts' : 'relaxed cuts', clusters: this.#clusters, cost });
    return this.#master.addClusterCuts(evaluation.groupCuts, proposal);
  }
}
