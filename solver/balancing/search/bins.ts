import type { Assignment, Instance } from '../instance.ts';
import { State } from '../state.ts';

/** A plan that is being changed, with the pieces of each bin at hand. */
export class Bins extends State {
  readonly contents: number[][];

  constructor(instance: Instance, assignment: Assignment) {
    super(instance, assignment);
    this.contents = Array.from({ length: instance.bins }, () => []);
    assignment.forEach((bin, piece) => this.contents[bin].push(piece));
  }

  move(piece: number, to: number): void {
    const from = this.assignment[piece];
    if (from === to) return;
    const left = this.contents[from];
    left[left.indexOf(piece)] = left[left.length - 1];
    left.pop();
    this.contents[to].push(piece);
    this.assignment[piece] = to;
    this.shift(from, to, this.instance.sizes[piece]);
  }
}
