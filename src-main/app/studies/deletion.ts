import { z } from 'zod';
import type { RunQueue } from '../../runs/queue.ts';
import type { DeletedStudy } from '../../store/records.ts';
import { UserError } from '../../user-error.ts';
import { handler, ID, NOTHING } from '../handler.ts';
import type { Handler, Services } from '../handler.ts';
import { runKeyOf } from '../sweeps/runner.ts';

export interface DeletedListing extends DeletedStudy {
  /** Until it is deleted for good, rounded up. */
  readonly daysLeft: number;
}

export interface DeletionApi {
  /** Stops its runs. The study and its plans are then gone, until `studies.restore`. */
  'studies.delete': Handler<{ id: number }, void>;
  'studies.listDeleted': Handler<Record<string, never>, DeletedListing[]>;
  'studies.restore': Handler<{ id: number }, void>;
  /** Only for a study that has been deleted. */
  'studies.deleteForGood': Handler<{ id: number }, void>;
}

const DAYS_KEPT = 30;
const DAY_MS = 24 * 60 * 60 * 1000;
const STUDY = z.strictObject({ id: ID });

export function deletionApi({ store, emit }: Services, queue: RunQueue): DeletionApi {
  const changed = (studyId: number): void => emit({ kind: 'changed', studyId, what: 'study' });

  /** Gives those that are left. */
  function purgeExpired(): DeletedListing[] {
    const deleted = store.studies.discarded().map((study) => {
      const daysGone = Math.floor((Date.now() - Date.parse(study.deletedAt)) / DAY_MS);
      return { ...study, daysLeft: DAYS_KEPT - daysGone };
    });
    for (const { id, daysLeft } of deleted) if (daysLeft <= 0) store.studies.delete(id);
    return deleted.filter(({ daysLeft }) => daysLeft > 0);
  }

  purgeExpired();

  return {
    'studies.delete': handler(STUDY, async ({ id }) => {
      const runs = [
        ...store.plans.ofStudy(id).map((plan) => plan.id),
        ...store.sweeps.ofStudy(id).map((sweep) => runKeyOf(sweep.id)),
      ];
      await Promise.all(runs.map((key) => queue.stop(key)));
      store.studies.discard(id);
      changed(id);
    }),

    'studies.listDeleted': handler(NOTHING, purgeExpired),

    'studies.restore': handler(STUDY, ({ id }) => {
      store.studies.restore(id);
      changed(id);
    }),

    'studies.deleteForGood': handler(STUDY, ({ id }) => {
      if (!store.studies.discarded().some((study) => study.id === id)) {
        throw new UserError('This study is not among those recently deleted.');
      }
      store.studies.delete(id);
      changed(id);
    }),
  };
}
