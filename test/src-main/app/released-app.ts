import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { afterEach, beforeEach } from 'vitest';
import { DATABASE_FILE } from '../../../src-main/store/store.ts';
import { startApp } from '../../support/app.ts';
import { ROOT, scratchFolder } from '../../support/files.ts';

/** The fixture's studies. Packing has plans 1 and 2, from different data; the others have 3 and 4. */
export const [PACKING, CAPACITY, HUBS] = [1, 2, 3];

export const FIXTURES = readdirSync(join(ROOT, 'test', 'fixtures'));
export const fixture = (name) => readFileSync(join(ROOT, 'test', 'fixtures', name));

export function releasedDatabase(file = ':memory:', version = 3) {
  const name = FIXTURES.find((one) => one.startsWith(`database-${version}.`));
  const dump = name.endsWith('.gz') ? gunzipSync(fixture(name)) : fixture(name);
  return new Sqlite(file).exec(dump.toString());
}

/** Gives each test an application that has just opened a database of version 3. */
export function useReleasedApp() {
  let scratch, app, client;

  function start() {
    ({ app, client } = startApp(scratch.path));
  }

  beforeEach(() => {
    scratch = scratchFolder();
    releasedDatabase(scratch.at(DATABASE_FILE)).close();
    start();
  });
  afterEach(() => app.close().then(scratch.remove));

  return {
    call: (method, params) => client.call(method, params),
    /** Closes the application, hands over its database, and starts it again. */
    async whileClosed(use) {
      await app.close();
      const database = new Sqlite(scratch.at(DATABASE_FILE));
      const outcome = use(database);
      database.close();
      start();
      return outcome;
    },
  };
}
