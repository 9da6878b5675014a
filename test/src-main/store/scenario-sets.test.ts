import { afterAll, expect, it } from 'vitest';
import { openDatabase } from '../../../src-main/store/database.ts';
import { MIGRATIONS } from '../../../src-main/store/migrations.ts';
import { DATABASE_FILE, Store } from '../../../src-main/store/store.ts';
import { scratchFolder } from '../../support/files.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);

const ORIGIN = { sources: { items: 'a.csv' }, notes: [] };

it('opens a database from before scenario sets whole', () => {
  const old = openDatabase(scratch.at('old', DATABASE_FILE), MIGRATIONS.slice(0, 2));
  old.exec(`
    INSERT INTO datasets VALUES
      (1, 'a', '{"measure":"kg"}', '{"items":[{"size":4}]}', '[{"name":"weight"}]'),
      (2, 'b', '{}', '{"items":[{"size":3}]}', NULL);
    INSERT INTO studies VALUES (1, 'packing', 'Old', 1, '{"kerf":0}', '${JSON.stringify(ORIGIN)}', 'then', 'now');
    INSERT INTO plans VALUES (1, 1, 2, '{"kerf":1}', '{"seed":7}', '0.1.0', 'then', 'finished', NULL, '{"objective":5}');
    INSERT INTO plan_tables VALUES (1, '{"bins":[{"bin":"1"}]}');
    INSERT INTO plan_progress VALUES (1, 0.5, 5, 4);
    INSERT INTO preferences VALUES ('theme', 'dark')`);
  old.close();

  const store = new Store(scratch.at('old'));
  expect(store.studies.get(1)).toMatchObject({ name: 'Old', updatedAt: 'now', origin: ORIGIN });
  expect(store.studies.get(1).input).toEqual({
    tables: { items: [{ size: 4 }] },
    settings: { kerf: 0 },
    units: { measure: 'kg' },
    resources: [{ name: 'weight' }],
  });
  expect(store.plans.get(1)).toMatchObject({
    settings: { kerf: 1 },
    options: { seed: 7 },
    result: { objective: 5 },
    tables: { bins: [{ bin: '1' }] },
    trace: [{ seconds: 0.5, objective: 5, bound: 4 }],
  });
  expect(store.datasets.get(2).tables).toEqual({ items: [{ size: 3 }] });
  expect(store.preference('theme')).toBe('dark');
  expect(store.scenarioSets.list()).toEqual([]);
  store.close();
});

it('keeps data for as long as a study, a plan or a set has it', () => {
  const store = new Store(scratch.at('new'));
  const inputOf = (size) => ({ tables: { items: [{ size }] }, settings: {}, units: {} });
  const studyId = store.studies.create('capacity', 'A', inputOf(1), ORIGIN);
  const first = store.studies.outline(studyId);
  const [one, two] = ['One', 'Two'].map((name) => store.scenarioSets.create(name, first, ORIGIN));
  store.plans.create(studyId, {});
  store.studies.replaceInput(studyId, inputOf(2), ORIGIN);

  store.scenarioSets.delete(one);
  store.studies.delete(studyId);
  expect(store.datasets.get(first.datasetId).tables).toEqual(inputOf(1).tables);
  store.scenarioSets.delete(two);
  expect(() => store.datasets.get(first.datasetId)).toThrow(/missing/);
  store.close();
});
