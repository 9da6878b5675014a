/** Each fixture is a dump of a database that Stowage wrote when it had that schema. */
import Sqlite from 'better-sqlite3';
import { expect, it, onTestFinished } from 'vitest';
import { MIGRATIONS } from '../../../src-main/store/migrations.ts';
import { DATABASE_FILE } from '../../../src-main/store/store.ts';
import { startApp } from '../../support/app.ts';
import { scratchFolder } from '../../support/files.ts';
import { FIXTURES, releasedDatabase } from '../app/released-app.ts';

const VERSIONS = FIXTURES.flatMap(
  (name) => /^database-(\d+)\.sql/.exec(name)?.slice(1).map(Number) ?? [],
);

function contentsOf(database) {
  const tables = database
    .prepare("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'")
    .pluck()
    .all();
  const contents = tables.map((name) => [
    name,
    database.prepare(`SELECT * FROM ${name} ORDER BY rowid`).all(),
  ]);
  database.close();
  return Object.fromEntries(contents);
}

it('has a fixture of the present schema, for the versions to come', () => {
  expect(VERSIONS).toContain(MIGRATIONS.length);
});

it.each(VERSIONS)(
  'opens a database of version %i whole, and backs it up before any change',
  async (version) => {
    const scratch = scratchFolder();
    const before = contentsOf(releasedDatabase(scratch.at(DATABASE_FILE), version));
    const { app, client } = startApp(scratch.path);
    onTestFinished(() => app.close().then(scratch.remove));
    const after = contentsOf(new Sqlite(scratch.at(DATABASE_FILE)));
    // Opening adds the starter catalogs, and notes among the preferences that it has.
    after.preferences.length = before.preferences.length;
    expect(after).toMatchObject(before);

    const { backups } = await client.call('backups.list');
    const copies = backups.map(({ name }) => contentsOf(new Sqlite(scratch.at('backups', name))));
    expect(copies).toEqual(version < MIGRATIONS.length ? [before] : []);

    expect(before.plans.length).toBeGreaterThan(0);
    for (const { id, summary } of before.plans) {
      const { result } = await client.call('plans.get', { id });
      expect(result.objective).toBe(JSON.parse(summary).objective);
    }
    // On its way through a study file, each plan meets today's checker.
    for (const { id } of before.studies.filter((study) => !study.deleted_at)) {
      const plans = before.plans.filter((plan) => plan.study_id === id).length;
      const file = await client.call('studyFiles.export', { id });
      expect(await client.call('studyFiles.open', file)).toMatchObject({ plans, leftOut: [] });
    }
  },
);
