import { expect, it, onTestFinished, vi } from 'vitest';
import { runInstaller } from '../../../src-main/hosts/cli/launch-electron.ts';
import { scratchFolder } from '../../support/files.ts';

it('says what it is waiting for until an installer ends', async () => {
  const scratch = scratchFolder();
  const said = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => {
    vi.useRealTimers();
    said.mockRestore();
    scratch.remove();
  });

  const installing = runInstaller(scratch.write('empty-installer.js', ''));
  expect(said.mock.calls.join('\n')).toMatch(/^Downloading Electron.*--browser/s);
  vi.advanceTimersToNextTimer();
  expect(said).toHaveBeenLastCalledWith('Still downloading Electron…');
  await installing;
  expect(vi.getTimerCount()).toBe(0);
});
