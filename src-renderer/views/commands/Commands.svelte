<!-- @component Takes commands from the keyboard and the native menu, and offers the general ones. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { StudyListing } from '../../../src-main/app/api.ts';
  import type { Command } from '../../../src-main/app/commands.ts';
  import { onEvent } from '../../lib/api.ts';
  import { canRun, offerCommand, runCommand } from '../../lib/commands.svelte.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import {
    catalogLink,
    currentRoute,
    go,
    HOME,
    STUDY_TABS,
    studyLink,
  } from '../../lib/router.svelte.ts';
  import { chooseTheme } from '../../lib/theme.svelte.ts';
  import { windowSetup } from '../../lib/window-setup.ts';
  import Backups from '../backups/Backups.svelte';
  import { helpLinkFor } from '../help/context.ts';
  import { hasScenarios } from '../scenarios/sources.ts';
  import About from './About.svelte';
  import { editFocused } from './editing.ts';
  import { takeOpenedFiles } from './opened-files.ts';
  import Palette from './Palette.svelte';
  import ShortcutList from './ShortcutList.svelte';
  import { isShortcut } from './shortcuts.ts';
  import Wayfinding from './Wayfinding.svelte';

  interface Props {
    models: readonly ModelInfo[];
    studies: readonly StudyListing[];
    onfiles: (files: File[]) => void;
  }
  let { models, studies, onfiles }: Props = $props();

  const { commands, extensions } = windowSetup();
  let panel = $state<'palette' | 'shortcuts' | 'about' | 'backups'>();
  const route = $derived(currentRoute());
  const study = $derived(
    route.view === 'study' ? studies.find(({ id }) => id === route.studyId) : undefined,
  );

  offerCommand('open', chooseFiles);
  offerCommand('home', () => go(HOME));
  offerCommand('catalogs', () => go(catalogLink()));
  offerCommand('findStudy', findStudy);
  offerCommand('help', async () => go(await helpLinkFor(route, study?.model)));
  for (const action of ['undo', 'redo'] as const) {
    offerCommand(action, () => editFocused(action));
  }
  for (const name of ['palette', 'shortcuts', 'about', 'backups'] as const) {
    offerCommand(name, () => (panel = name));
  }
  for (const theme of ['system', 'light', 'dark'] as const) {
    offerCommand(`theme.${theme}`, () => chooseTheme(theme));
  }
  for (const tab of STUDY_TABS) {
    offerCommand(
      `tab.${tab}`,
      () => study && go(studyLink(study.id, tab)),
      () => study !== undefined && (tab !== 'scenarios' || hasScenarios(study)),
    );
  }

  onMount(() => takeOpenedFiles((files) => onfiles(files)));
  onMount(() =>
    onEvent((event) => {
      if (event.kind === 'command') dispatch(commands.find(({ id }) => id === event.id));
      if (event.kind === 'restored') startAfresh();
    }),
  );
  $effect(() => window.stowage?.enableInMenu?.(commands.map(({ id }) => id).filter(canRun)));

  function onkeydown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing) return;
    const command = commands.find(({ shortcut }) => shortcut && isShortcut(event, shortcut));
    if (!command || command.ofFocusedControl) return;
    // Even if it cannot run. This keeps the key from the browser, and from macOS's menu.
    event.preventDefault();
    if (!event.repeat) dispatch(command);
  }

  /** The view behind a dialog is out of the keyboard's reach, and so of the commands' too. */
  function dispatch(command: Command | undefined): void {
    if (!command) return;
    if (command.ofFocusedControl || !document.querySelector('dialog:modal')) runCommand(command.id);
  }

  function chooseFiles(): void {
    const input = document.createElement('input');
    input.type = 'file';
    input.multiple = true;
    input.accept = extensions.map((extension) => `.${extension}`).join(',');
    input.onchange = () => input.files?.length && onfiles([...input.files]);
    input.click();
  }

  /** The palette finds studies too, and serves where the sidebar shows no search. */
  function findStudy(): void {
    const search = document.querySelector<HTMLInputElement>('#study-search');
    if (!search) return runCommand('palette');
    search.focus();
    search.select();
  }

  /** Whatever the views hold, the address included, is of a database that is gone. */
  function startAfresh(): void {
    history.replaceState(null, '', HOME);
    location.reload();
  }

  function onclose(): void {
    panel = undefined;
  }
</script>

<svelte:window {onkeydown} />

<Wayfinding {studies} />

{#if panel === 'palette'}
  <Palette {models} {studies} {onclose} />
{:else if panel === 'shortcuts'}
  <ShortcutList {onclose} />
{:else if panel === 'about'}
  <About {onclose} />
{:else if panel === 'backups'}
  <Backups {onclose} />
{/if}
