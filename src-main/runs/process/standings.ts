import { Incumbent } from '../../../solver/core/score.ts';
import type { Finding } from '../../../solver/core/score.ts';

/** What each thread has found on its own, so that the order of arrival decides nothing. */
export class Standings {
  readonly #threads: readonly Incumbent<unknown>[];

  constructor(threads: number) {
    this.#threads = Array.from({ length: threads }, () => new Incumbent());
  }

  absorb(thread: number, finding: Finding<unknown>): void {
    this.#threads[thread].absorb(finding);
  }

  /** In the order of the threads, so that of equal plans a referee keeps the lowest thread's. */
  findings(): Finding<unknown>[] {
    return this.#threads.flatMap(({ best, bound }): Finding<unknown>[] => [
      ...(best ? [{ kind: 'plan', candidate: best } as const] : []),
      { kind: 'bound', bound },
    ]);
  }
}
