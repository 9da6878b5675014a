import { describe, expect, it } from 'vitest';
import { Budget } from '../../../solver/core/budget.ts';
import { RunContext } from '../../../solver/core/context.ts';

function contextWith(work, exchange = { publish() {} }) {
  return new RunContext({ budget: new Budget({ seconds: Infinity, work }) }, exchange);
}

function stepsOf(context) {
  let steps = 1;
  while (context.step()) steps++;
  return steps;
}

describe('RunContext', () => {
  it('publishes only what improves, and ranks shortfall before cost', () => {
    const published = [];
    const context = contextWith(1, { publish: (finding) => published.push(finding) });
    const offer = (shortfall, objective) => context.offer({ shortfall, objective, solution: null });
    expect([offer(5, 1), offer(0, 9), offer(1, 0), offer(0, 9)]).toEqual([
      true,
      true,
      false,
      false,
    ]);
    context.prove({ objective: 4 });
    context.prove({ objective: 3 });
    expect(published).toHaveLength(3);
    expect(context.bound.objective).toBe(4);
  });

  it("takes in other threads' findings at each step", () => {
    const waiting = [
      { kind: 'plan', candidate: { shortfall: 0, objective: 7, solution: 'theirs' } },
    ];
    const context = contextWith(9, { publish() {}, receive: () => waiting.pop() });
    context.step();
    expect(context.best.solution).toBe('theirs');
  });

  it('gives a subproblem its own incumbent, and charges its work to the whole', () => {
    const outer = contextWith(100);
    const inner = outer.nested(0.25, () => {});
    inner.offer({ shortfall: 0, objective: 1, solution: null });
    expect(outer.best).toBeNull();
    expect([stepsOf(inner), stepsOf(outer)]).toEqual([25, 75]);
  });
});
