import { mount } from 'svelte';
import App from './App.svelte';
import { setUpWindow } from './lib/window-setup.ts';
import './styles/theme.css';
import './styles/base.css';
import './styles/controls.css';

// If that fails, the application's own first request fails too, and shows why.
void setUpWindow()
  .catch(() => undefined)
  .then(() => mount(App, { target: document.body }));
