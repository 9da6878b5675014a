export interface Limits {
  readonly seconds: number;
  /** A number of steps. Unlike time, it stops every run of one seed at the same point. */
  readonly work?: number;
}

/** How long a search may go on: a deadline, a number of steps, and a stop from outside. */
export class Budget {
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

  get exhausted(): boolean {
    return this.#workLeft <= 0 || this.#stopRequested() || performance.now() >= this.#deadline;
  }

  spendStep(): void {
    this.#workLeft--;
    this.#parent?.spendStep();
  }

  /** A share of what is left. What the part spends, the whole spends too. */
  share(fraction: number, mostSeconds = Infinity): Budget {
    const limits = {
      seconds: Math.min(mostSeconds, this.secondsLeft * fraction),
      work: this.#workLeft * fraction,
    };
    const part = new Budget(limits, () => this.exhausted);
    part.#parent = this;
    return part;
  }
}
