/** A timetable that repeats: a node for each terminal in each period, and the last period leads to the first. */
export class SpaceTime {
  readonly terminals: number;
  readonly periods: number;

  constructor(terminals: number, periods: number) {
    this.terminals = terminals;
    this.periods = periods;
  }

  get nodeCount(): number {
    return this.terminals * this.periods;
  }

  /** Times count from 0, and may lie in any cycle. */
  nodeAt(terminal: number, time: number): number {
    return terminal * this.periods + this.wrapped(time);
  }

  wrapped(time: number): number {
    return ((time % this.periods) + this.periods) % this.periods;
  }

  /** The first time from `start` on that falls on the same period as `time`. */
  unwrapped(time: number, start: number): number {
    return start + this.wrapped(time - start);
  }
}
