import type { Progress, Result } from '../../solver/core/result.ts';
import type { Tables } from '../../solver/core/table.ts';
import { explainFileError } from '../file-errors.ts';
import type { RunObserver } from '../runs/queue.ts';
import type { RunState } from '../store/records.ts';
import type { Services } from './handler.ts';

/** Stores each plan as it arrives, so that no crash costs one, and tells the window. */
export function runRecorder({ store, emit }: Services): RunObserver {
  /** By running plan. Tables can run to many megabytes, and a run often ends on the last ones. */
  const storedTables = new Map<number, Tables>();

  function record(planId: number, progress: Progress, result?: Result): void {
    if (!result) return store.plans.record(planId, progress);
    const { tables, ...summary } = result;
    store.plans.record(planId, progress, tables === storedTables.get(planId) ? summary : result);
    storedTables.set(planId, tables);
  }

  function setState(planId: number, state: RunState, error?: string): void {
    store.plans.setState(planId, state, error);
    emit({ kind: 'changed', studyId: store.plans.summary(planId).studyId, what: 'plans' });
  }

  /** No request waits on these writes, so a failure has to be announced. */
  function saving(write: () => void): void {
    try {
      write();
    } catch (error) {
      emit({ kind: 'trouble', message: `The plan could not be saved: ${explainFileError(error)}` });
    }
  }

  return {
    started: (planId) => saving(() => setState(planId, 'running')),

    updated: (planId, { progress, result }) =>
      saving(() => {
        record(planId, progress, result);
        emit({ kind: 'progress', planId, progress, newPlan: result !== undefined });
      }),

    ended: (planId, { state, result, failure }) => {
      saving(() => {
        if (result && !failure) record(planId, result, result);
        setState(planId, state, failure?.message);
      });
      storedTables.delete(planId);
    },
  };
}
