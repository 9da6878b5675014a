<script lang="ts">
  import { CircleHelp, DatabaseBackup, House, Layers } from '@lucide/svelte';
  import logo from '../../resources/icon.svg';
  import type { ScenarioSetSummary, StudyListing } from '../../src-main/app/api.ts';
  import Segmented from '../components/Segmented.svelte';
  import { runCommand } from '../lib/commands.svelte.ts';
  import { currentRoute, helpLink, HOME, setLink } from '../lib/router.svelte.ts';
  import { chooseTheme, currentTheme } from '../lib/theme.svelte.ts';
  import CatalogList from './catalogs/CatalogList.svelte';
  import RunList from './runs/RunList.svelte';
  import StudyList from './studies/StudyList.svelte';

  interface Props {
    studies: readonly StudyListing[];
    sets: readonly ScenarioSetSummary[];
  }
  let { studies, sets }: Props = $props();

  const THEMES = [
    { value: 'system', label: 'Auto' },
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
  ] as const;
  const route = $derived(currentRoute());
</script>

<nav aria-label="Main">
  <div class="brand row"><img src={logo} alt="" width="24" height="24" /> Stowage</div>
  <a class="row" href={HOME} aria-current={route.view === 'home' ? 'page' : undefined}>
    <House size={15} /> Home
  </a>

  <div class="lists">
    <StudyList {studies} />
    <CatalogList />
    <h2 class="muted">Scenario sets</h2>
    <ul>
      {#each sets as { id, name } (id)}
        {@const isOpen = route.view === 'set' && route.setId === id}
        <li>
          <a class="row" href={setLink(id)} title={name} aria-current={isOpen ? 'page' : undefined}>
            <Layers size={15} />
            <span class="clipped">{name}</span>
          </a>
        </li>
      {:else}
        <li class="muted empty">Save a capacity study's scenarios to use them again.</li>
      {/each}
    </ul>
  </div>

  <RunList />
  <button class="row backups" onclick={() => runCommand('backups')}>
    <DatabaseBackup size={15} /> Backups
  </button>
  <a class="row help" href={helpLink()} aria-current={route.view === 'help' ? 'page' : undefined}>
    <CircleHelp size={15} /> Help
  </a>
  <Segmented label="Theme" options={THEMES} value={currentTheme()} onchange={chooseTheme} />
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    padding: 12px 10px;
    border-right: 1px solid var(--line);
    background: var(--surface);
  }
  .brand {
    padding: 6px 8px 16px;
    font-size: 16px;
    font-weight: 680;
    letter-spacing: -0.01em;
  }
  nav :global(h2) {
    padding: 18px 10px 6px;
    font-size: 11px;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
  .help {
    margin-bottom: 8px;
  }
  .lists {
    flex: 1;
    margin-bottom: 10px;
    overflow: auto;
  }
  .backups,
  nav :global(a) {
    padding: 6px 10px;
    border-radius: 6px;
    outline-offset: -2px;
  }
  .backups:hover,
  nav :global(a:hover) {
    background: var(--hover);
  }
  nav :global(a[aria-current]) {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 560;
  }
  nav :global(.empty) {
    padding: 0 10px;
    font-size: 12px;
  }
</style>
