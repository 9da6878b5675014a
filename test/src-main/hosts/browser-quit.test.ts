import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { quitRequest } from '../../../src-main/hosts/browser/quit.ts';

let app, signals, quit;

async function receive(signal, thenMs = 0) {
  signals[signal]();
  await vi.advanceTimersByTimeAsync(thenMs);
}

beforeEach(() => {
  [app, signals, quit] = [{ activeRuns: 2 }, {}, vi.fn()];
  vi.useFakeTimers();
  vi.spyOn(console, 'error').mockReturnValue();
  vi.spyOn(process, 'on').mockImplementation((name, listener) => (signals[name] = listener));
  void quitRequest(app).then(quit);
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

it('warns on Ctrl+C during a solve, ignores its echo, and quits on a second press', async () => {
  await receive('SIGINT', 5);
  await receive('SIGINT', 1000);
  expect(console.error.mock.calls).toEqual([[expect.stringContaining('2 solves have not')]]);
  expect(quit).not.toHaveBeenCalled();
  await receive('SIGINT');
  expect(quit).toHaveBeenCalled();
});

it('quits by itself once the solves that it warned of are done', async () => {
  await receive('SIGINT');
  app.activeRuns = 0;
  await vi.advanceTimersByTimeAsync(1000);
  expect(quit).toHaveBeenCalled();
});

it.each([
  ['SIGINT', 0],
  ['SIGTERM', 2],
])('quits at once on %s with %i solves', async (signal, runs) => {
  app.activeRuns = runs;
  await receive(signal);
  expect(quit).toHaveBeenCalled();
  expect(console.error).not.toHaveBeenCalled();
});
