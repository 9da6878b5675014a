/** What a thread of any method works with. */
import type { RunContext } from '../core/context.ts';
import type { DesignPlan } from '../flows/problem.ts';
import { TOLERANCE } from './problem.ts';
import type { Brief } from './problem.ts';
import { Annealing } from './search/annealing.ts';
import { Balancer } from './search/balancer.ts';
import { Judge } from './search/judge.ts';

export class Desk {
  readonly brief: Brief;
  readonly context: RunContext<DesignPlan>;
  /** It offers each best timetable as the plan. */
  readonly judge: Judge;
  readonly annealing: Annealing;

  constructor(brief: Brief, context: RunContext<DesignPlan>) {
    this.brief = brief;
    this.context = context;
    this.judge = new Judge(brief, ({ cost, design, routings }) => {
      context.offer({ shortfall: 0, objective: cost, solution: { design, routings } });
    });
    this.annealing = new Annealing(this.judge, context.random);
  }

  get isProved(): boolean {
    return this.context.bound.objective >= this.judge.cutoff * (1 - TOLERANCE / 2);
  }

  /** It finds none only where some freight must be carried, and vehicles are short. */
  findFirstPlan(): void {
    const { brief, judge, annealing, context } = this;
    const { links } = brief;
    judge.judge(links.map(() => 0));
    annealing.construct(context.budget);
    if (judge.best) return;
    const fullest = new Balancer(brief).balance(
      links.map(({ most }) => most),
      { adding: links.map(() => Infinity), dropping: links.map(({ isWait }) => Number(!isWait)) },
    );
    if (fullest) judge.judge(fullest);
  }

  /** Takes in what the other threads have found. Gives whether there is a reason to go on. */
  listen(): boolean {
    const { context, judge } = this;
    const mayGoOn = context.step();
    if (context.best && context.best.objective < judge.cutoff)
      judge.judgeDesign(context.best.solution.design);
    return mayGoOn && !this.isProved;
  }

  readonly prove = (bound: number): void => {
    this.context.prove({ objective: Math.min(bound, this.judge.cutoff) });
  };
}
