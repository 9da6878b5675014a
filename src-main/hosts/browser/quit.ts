import type { App } from '../../app/app.ts';
import { unfinishedSolves } from '../unfinished.ts';

/** One Ctrl+C can arrive twice: from the terminal, and again from npm or our launcher. */
const ECHO_MS = 300;
const POLL_MS = 200;

/** Resolves when it is time to quit. During a solve, the first Ctrl+C waits for it and warns. */
export function quitRequest(app: Pick<App, 'activeRuns'>): Promise<void> {
  const { promise, resolve: quit } = Promise.withResolvers<void>();
  let warnedAt: number | undefined;

  function warnAndWait(): void {
    warnedAt = performance.now();
    console.error(
      `\n${unfinishedSolves(app.activeRuns)} Stowage will quit when solving is done.\n` +
        'To stop now and keep the best plan so far, press Ctrl+C again.',
    );
    setInterval(() => app.activeRuns === 0 && quit(), POLL_MS).unref();
  }

  process.on('SIGINT', () => {
    if (app.activeRuns === 0) quit();
    else if (warnedAt === undefined) warnAndWait();
    else if (performance.now() - warnedAt > ECHO_MS) quit();
  });
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => quit());
  return promise;
}
