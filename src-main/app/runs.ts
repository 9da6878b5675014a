import type { RunKey, RunQueue } from '../runs/queue.ts';
import { handler, NOTHING } from './handler.ts';
import type { Handler, Services } from './handler.ts';
import { sweepIdOf } from './sweeps/runner.ts';

export interface ActiveRun {
  readonly kind: 'plan' | 'sweep';
  readonly id: number;
  readonly studyId: number;
  readonly studyName: string;
  readonly isWaiting: boolean;
  /** Out of `total`: seconds for a plan, and points for a sweep. */
  readonly done: number;
  readonly total: number;
}

export interface RunApi {
  /** The run under way, and then those that wait. */
  'runs.list': Handler<Record<string, never>, ActiveRun[]>;
}

export function runApi({ store }: Services, queue: RunQueue): RunApi {
  function progressOf(key: RunKey): Omit<ActiveRun, 'studyName'> {
    if (typeof key === 'number') {
      const { id, studyId, state, options, result } = store.plans.summary(key);
      const [done, total] = [result?.seconds ?? 0, options.seconds];
      return { kind: 'plan', id, studyId, isWaiting: state === 'queued', done, total };
    }
    const { id, studyId, state, points } = store.sweeps.get(sweepIdOf(key));
    const done = points.filter(({ result, error }) => result ?? error).length;
    return {
      kind: 'sweep',
      id,
      studyId,
      isWaiting: state === 'queued',
      done,
      total: points.length,
    };
  }

  return {
    'runs.list': handler(NOTHING, () =>
      queue.keys
        .map(progressOf)
        .map((run) => ({ ...run, studyName: store.studies.summary(run.studyId).name })),
    ),
  };
}
