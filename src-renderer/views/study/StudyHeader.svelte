<script lang="ts">
  import type { Study } from '../../../src-main/app/api.ts';
  import { call } from '../../lib/api.ts';
  import { STUDY_TABS, studyLink } from '../../lib/router.svelte.ts';
  import type { StudyTab } from '../../lib/router.svelte.ts';
  import { hasScenarios } from '../scenarios/sources.ts';
  import TitleBar from './TitleBar.svelte';

  let { study, tab }: { study: Study; tab: StudyTab } = $props();
  const tabs = $derived(STUDY_TABS.filter((name) => name !== 'scenarios' || hasScenarios(study)));
</script>

<TitleBar
  kind="Study"
  name={study.name}
  warning="Its data and all its plans go with it."
  onrename={(name) => call('studies.rename', { id: study.id, name })}
  ondelete={() => call('studies.delete', { id: study.id })}
>
  <nav class="row" aria-label="Study">
    {#each tabs as name (name)}
      <a href={studyLink(study.id, name)} aria-current={name === tab ? 'page' : undefined}>
        {name[0].toUpperCase() + name.slice(1)}
      </a>
    {/each}
  </nav>
</TitleBar>

<style>
  nav {
    gap: 4px;
    height: 100%;
  }
  a {
    display: grid;
    place-items: center;
    height: 100%;
    padding: 2px 12px 0;
    outline-offset: -4px;
    color: var(--muted);
    font-weight: 560;
  }
  a:hover,
  a[aria-current] {
    color: var(--text);
  }
  a[aria-current] {
    box-shadow: inset 0 -2px var(--accent);
  }
</style>
