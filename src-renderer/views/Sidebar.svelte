<script lang="ts">
  import { Clock, House, Layers, LoaderCircle, Package } from '@lucide/svelte';
  import logo from '../../resources/icon.svg';
  import type { ScenarioSetSummary, StudyListing, Theme } from '../../src-main/app/api.ts';
  import Segmented from '../components/Segmented.svelte';
  import { attempt } from '../lib/alerts.svelte.ts';
  import { call } from '../lib/api.ts';
  import { currentRoute, HOME, setLink, studyLink } from '../lib/router.svelte.ts';
  import { applyTheme, currentTheme } from '../lib/theme.svelte.ts';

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

  function chooseTheme(theme: Theme): void {
    applyTheme(theme);
    void attempt(() => call('app.setTheme', { theme }));
  }
</script>

<nav aria-label="Main">
  <div class="brand row"><img src={logo} alt="" width="24" height="24" /> Stowage</div>
  <a class="row" href={HOME} aria-current={route.view === 'home' ? 'page' : undefined}>
    <House size={15} /> Home
  </a>

  <div class="lists">
    <h2 class="muted">Studies</h2>
    <ul>
      {#each studies as { id, name, latestPlan } (id)}
        {@const isOpen = route.view === 'study' && route.studyId === id}
        <li>
          <a
            class="row"
            href={studyLink(id)}
            title={name}
            aria-current={isOpen ? 'page' : undefined}
          >
            {#if latestPlan?.state === 'running'}
              <LoaderCircle size={15} class="spin" aria-label="Solving" />
            {:else if latestPlan?.state === 'queued'}
              <Clock size={15} aria-label="Waiting" />
            {:else}
              <Package size={15} />
            {/if}
            <span class="clipped">{name}</span>
          </a>
        </li>
      {:else}
        <li class="muted empty">Each import becomes a study, and is kept here.</li>
      {/each}
    </ul>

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
  h2 {
    padding: 18px 10px 6px;
    font-size: 11px;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
  .lists {
    flex: 1;
    margin-bottom: 10px;
    overflow: auto;
  }
  a {
    padding: 6px 10px;
    border-radius: 6px;
    outline-offset: -2px;
  }
  a:hover {
    background: var(--hover);
  }
  a[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 560;
  }
  .empty {
    padding: 0 10px;
    font-size: 12px;
  }
</style>
