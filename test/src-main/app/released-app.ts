import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { afterEach, beforeEach } from 'vitest';
import { App } from '../../../src-main/app/app.ts';
import { forkSolver } from '../../../src-main/hosts/node/spawn-solver.ts';
import { installationAt } from '../../../src-main/installation.ts';
import { DATABASE_FILE } from '../../../src-main/store/store.ts';
import { clientOn } from '../../support/client.ts';
import { ROOT, scratchFolder } from '../../support/files.ts';

/** The fixture's studies. Packing has plans 1 and 2, from different data; the others have 3 and 4. */
export const [PACKING, CAPACITY, HUBS] = [1, 2, 3];

export const fixture = (name) => readFileSync(join(ROOT, 'test', 'fixtures', name));

export function releasedDatabase(file = ':memory:') {
  return new Sqlite(file).exec(fixture('database-3.sql').toString());
}

/** Gives each test an application that has just opened a database of version 3. */
export function useReleasedApp() {
  const installation = installationAt(ROOT);
  let scratch, app, client;

  function start() {
    app = new App({ installation, dataDir: scratch.path, spawnSolver: forkSolver(installation) });
    const listeners = [];
    const { receive } = app.connect((message) => listeners[0](message));
    client = clientOn({ send: receive, onMessage: (listener) => listeners.push(listener) });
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
