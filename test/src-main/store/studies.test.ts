import { afterAll, expect, it } from 'vitest';
import { openDatabase } from '../../../src-main/store/database.ts';
import { MIGRATIONS } from '../../../src-main/store/migrations.ts';
import { StudyStore } from '../../../src-main/store/studies.ts';
import { scratchFolder } from '../../support/files.ts';
import { packingInput, withVolume } from '../../support/packing.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);

it('reads a study of the first version, and keeps resources apart from it', () => {
  const input = packingInput([4], [{ capacity: 9 }], { kerf: 0 });
  const file = scratch.at('old.sqlite');
  const old = openDatabase(file, MIGRATIONS.slice(0, 1));
  old.prepare("INSERT INTO datasets VALUES (1, 'a', '{}', ?)").run(JSON.stringify(input.tables));
  old.exec(`INSERT INTO studies VALUES (1, 'packing', 'Old', 1, '{"kerf":0}', '{}', '', '')`);
  old.close();

  const database = openDatabase(file);
  const studies = new StudyStore(database);
  const inputs = [input, withVolume(input)];
  const ids = inputs.map((one) => studies.create('packing', 'New', one, {}));
  expect([1, ...ids].map((id) => studies.get(id).input)).toEqual([input, ...inputs]);
  database.close();
});
