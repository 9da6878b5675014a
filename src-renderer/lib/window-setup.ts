import type { WindowSetup } from '../../src-main/app/general.ts';
import { call } from './api.ts';
import { go } from './router.svelte.ts';

let setup: WindowSetup = { version: '', commands: [], extensions: [], lastView: null };

/** Runs before anything is shown, so that Home does not flash up on the way to the last view. */
export async function setUpWindow(): Promise<void> {
  setup = await call('app.openWindow', {});
  if (!setup.lastView || location.hash) return;
  // In place of the bare address, so that Back does not stop there.
  history.replaceState(null, '', setup.lastView);
  go(setup.lastView);
}

export function windowSetup(): WindowSetup {
  return setup;
}
