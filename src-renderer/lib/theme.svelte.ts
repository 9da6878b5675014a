import { MediaQuery } from 'svelte/reactivity';
import type { Theme } from '../../src-main/app/api.ts';
import { attempt } from './alerts.svelte.ts';
import { call } from './api.ts';

const systemIsDark = new MediaQuery('(prefers-color-scheme: dark)');
let chosen = $state<Theme>('system');

export function currentTheme(): Theme {
  return chosen;
}

export function applyTheme(theme: Theme): void {
  chosen = theme;
  document.documentElement.dataset.theme = theme;
}

/** Applies it, and keeps it for the next start. */
export function chooseTheme(theme: Theme): void {
  applyTheme(theme);
  void attempt(() => call('app.setTheme', { theme }));
}

export function isDark(): boolean {
  return chosen === 'system' ? systemIsDark.current : chosen === 'dark';
}
