import { expect, it, onTestFinished, vi } from 'vitest';
import { runRecorder } from '../../../src-main/app/run-recorder.ts';
import { Store } from '../../../src-main/store/store.ts';
import { scratchFolder } from '../../support/files.ts';
import { packingInput } from '../../support/packing.ts';

function startedRun() {
  const scratch = scratchFolder();
  const store = new Store(scratch.path);
  onTestFinished(() => {
    store.close();
    scratch.remove();
  });
  const input = packingInput([1], [{ capacity: 1 }]);
  const studyId = store.studies.create('packing', 'Order', input, { sources: {}, notes: [] });
  const id = store.plans.create(studyId, { method: 'auto', seconds: 1, seed: 1, threads: 1 });
  const recorder = runRecorder({ store, emit: () => undefined });
  return {
    update: (result) => recorder.updated(id, { progress: result, result }),
    end: (result) => recorder.ended(id, { state: 'stopped', result }),
    stored: () => store.plans.get(id),
  };
}

const resultWith = (tables, bound = 1) => ({ seconds: 1, objective: 5, bound, tables });
const BINS = { bins: [{ bin: 1 }] };

it('stores the final bound without writing the same tables again', () => {
  const run = startedRun();
  const tables = { toJSON: vi.fn(() => BINS) };
  run.update(resultWith(tables));
  run.end(resultWith(tables, 4));
  expect(tables.toJSON).toHaveBeenCalledTimes(1);
  expect(run.stored()).toMatchObject({ state: 'stopped', result: { bound: 4 }, tables: BINS });
});

it('stores final tables that are new', () => {
  const run = startedRun();
  run.update(resultWith({ bins: [] }));
  run.end(resultWith(BINS));
  expect(run.stored().tables).toEqual(BINS);
});

it('writes the same tables again if the first write failed', () => {
  const run = startedRun();
  const toJSON = vi.fn(() => BINS);
  toJSON.mockImplementationOnce(() => {
    throw new Error('The disk is full.');
  });
  const tables = { toJSON };
  run.update(resultWith(tables));
  run.end(resultWith(tables));
  expect(run.stored().tables).toEqual(BINS);
});
