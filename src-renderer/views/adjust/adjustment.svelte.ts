import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import type { Step } from '../../../solver/core/adjuster.ts';
import { messageOf } from '../../../solver/core/problems.ts';
import type { Trial } from '../../../src-main/app/adjustments.ts';
import { call } from '../../lib/api.ts';

/** The changes to one plan that are not saved yet. */
export class Adjustment {
  readonly planId: number;
  readonly locked = new SvelteSet<string>();
  /** What one click did. They are undone whole. */
  #actions = $state.raw<readonly (readonly Step[])[]>([]);
  trial = $state.raw<Trial>();
  error = $state<string>();
  #opened = false;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(planId: number) {
    this.planId = planId;
  }

  get steps(): Step[] {
    return this.#actions.flat();
  }

  get changes(): number {
    return this.#actions.length;
  }

  /** The study may have changed while the user looked elsewhere, so the steps are tried again. */
  open(locked: readonly string[]): Promise<void> {
    if (!this.#opened) for (const bin of locked) this.locked.add(bin);
    this.#opened = true;
    return this.#try((actions) => actions);
  }

  add(...steps: Step[]): Promise<void> {
    return this.#try((actions) => [...actions, steps]);
  }

  undo(): Promise<void> {
    return this.#try((actions) => actions.slice(0, -1));
  }

  /** One after another, so that each builds on the one before. A refused one changes nothing. */
  #try(
    change: (actions: readonly (readonly Step[])[]) => readonly (readonly Step[])[],
  ): Promise<void> {
    const attempt = async (): Promise<void> => {
      const actions = change(this.#actions);
      try {
        this.trial = await call('adjustments.try', { planId: this.planId, steps: actions.flat() });
        this.#actions = actions;
        this.error = undefined;
      } catch (error) {
        this.error = messageOf(error);
      }
    };
    const done = this.#queue.then(attempt);
    this.#queue = done;
    return done;
  }
}

/** By plan. One stays while the user looks at other views. */
export const adjustments = new SvelteMap<number, Adjustment>();
