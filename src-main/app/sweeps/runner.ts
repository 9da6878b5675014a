import type { Input, Model } from '../../../solver/core/model.ts';
import { messageOf } from '../../../solver/core/problems.ts';
import { inputAt } from '../../../solver/core/sweep.ts';
import type { RunQueue } from '../../runs/queue.ts';
import type { Outcome } from '../../runs/run.ts';
import type { RunState } from '../../store/records.ts';
import type { Sweep, SweepPoint } from '../../store/sweeps.ts';
import type { Services } from '../handler.ts';

const KEY_PREFIX = 'sweep ';

export function runKeyOf(sweepId: number): string {
  return KEY_PREFIX + sweepId;
}

export function sweepIdOf(runKey: string): number {
  return Number(runKey.slice(KEY_PREFIX.length));
}

/** Queues one point at a time, so that a solve never waits for a whole sweep. */
export function runSweep(
  { store, emit }: Services,
  queue: RunQueue,
  sweep: Sweep,
  { model, input, locale }: { model: Model; input: Input; locale?: string },
): void {
  const points = [...sweep.points];

  /** No request waits on this write, so a failure has to be announced. */
  function record(state: RunState): void {
    try {
      store.sweeps.update(sweep.id, state, points);
      emit({ kind: 'changed', studyId: sweep.studyId, what: 'sweeps' });
    } catch (error) {
      emit({ kind: 'trouble', message: `The sweep could not be saved: ${messageOf(error)}` });
    }
  }

  function solvePoint(index: number): void {
    if (index === points.length) return record('finished');
    const { value } = points[index];
    const varied = inputAt(model, input, sweep.dial.subject, value);
    record('queued');
    queue.enqueue(runKeyOf(sweep.id), {
      job: { model: model.name, input: varied, options: sweep.options, locale },
      started: () => record('running'),
      updated: () => undefined,
      ended(outcome) {
        // A point that was cut short would look dearer than its neighbours for no real reason.
        if (outcome.state === 'stopped') return record('stopped');
        points[index] = pointOf(value, outcome);
        solvePoint(index + 1);
      },
    });
  }

  solvePoint(0);
}

function pointOf(value: number, { result, failure }: Outcome): SweepPoint {
  if (failure || !result) return { value, error: failure?.message };
  const summary: SweepPoint['result'] & { tables?: unknown } = { ...result };
  delete summary.tables;
  return { value, result: summary };
}
