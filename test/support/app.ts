import { App } from '../../src-main/app/app.ts';
import { forkSolver } from '../../src-main/hosts/node/spawn-solver.ts';
import { installationAt } from '../../src-main/installation.ts';
import { clientOn } from './client.ts';
import { ROOT } from './files.ts';

/** The application in this process, with a window's line to it. */
export function startApp(dataDir, onSolver = undefined) {
  const installation = installationAt(ROOT);
  function spawnSolver() {
    const solver = forkSolver(installation)();
    onSolver?.(solver);
    return solver;
  }
  const app = new App({ dataDir, installation, spawnSolver });
  let listener;
  const connection = app.connect((message) => listener(message));
  const client = clientOn({ send: connection.receive, onMessage: (added) => (listener = added) });
  return { app, client };
}
