export interface Limits {
  readonly seconds: number;
  /** A number of steps. Unlike time, it stops every run of one seed at the same point. */
  readonly work?: number;
}

/** What a part gets under a work limit, for each second that it asks for. */
const STEPS_FOR_A_SECOND = 30;

/** How long a search may go on: a deadline, a number of steps, and a stop from outside. */
export class Budget {
  stepsSpent = 0;
  readonly #start = performance.now();
  readonly #deadline: number;
  readonly #stopRequested: () => boolean;
  #workLeft: number;
  #parent: Budget | null = null;

  constructor(limits: Limits, stopRequested: () => boolean = () => false) {
    this.#deadline = performance.now() + limits.seconds * 1000;
    this.#workLeft = limits.work ?? Infinity;
    this.#stopRequested = stopRequested;
  }

  get secondsLeft(): number {
    return Math.max(0, this.#deadline - performance.now()) / 1000;
  }

  /** Whether it is a limit on steps, under which nothing may depend on timing. */
  get isCounted(): boolean {
    return this.#workLeft < Infinity;
  }

  /** How much of it is spent, from 0 to 1. */
  get progress(): number {
    if (this.exhausted) return 1;
    if (this.isCounted) return this.stepsSpent / (this.stepsSpent + this.#workLeft);
    return Math.min(1, (performance.now() - this.#start) / (this.#deadline - this.#start));
  }

  get exhausted(): boolean {
    return this.#workLeft <= 0 || this.#stopRequested() || performance.now() >= this.#deadline;
  }

  spendStep(count = 1): void {
    this.stepsSpent += count;
    this.#workLeft -= count;
    this.#parent?.spendStep(count);
  }

  /** Gives up what is left. The whole keeps it. */
  end(): void {
    this.#workLeft = Math.min(0, this.#workLeft);
  }

  /** Steps of its own, which end with the same stop, and `reserve` seconds before the deadline. */
  apart(work: number, reserve = 0): Budget {
    return new Budget({ seconds: this.secondsLeft - reserve, work }, this.#stopRequested);
  }

  /**
   * A share of what is left. What the part spends, the whole spends too. Under a work limit only
   * the steps are shared out, since a part that ended on time would end at another step each run.
   */
  share(fraction: number, mostSeconds = Infinity): Budget {
    const work = Math.min(this.#workLeft * fraction, mostSeconds * STEPS_FOR_A_SECOND);
    const limits = this.isCounted
      ? { seconds: this.secondsLeft, work }
      : { seconds: Math.min(this.secondsLeft * fraction, mostSeconds) };
    const part = new Budget(limits, () => this.exhausted);
    part.#parent = this;
    return part;
  }
}
