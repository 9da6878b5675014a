<script lang="ts">
  import { Clock, GitBranch, LoaderCircle, Package } from '@lucide/svelte';
  import type { StudyListing } from '../../../src-main/app/api.ts';
  import { currentRoute, studyLink } from '../../lib/router.svelte.ts';
  import { searchStudies } from './search.ts';
  import SearchField from './SearchField.svelte';

  let { studies }: { studies: readonly StudyListing[] } = $props();
  const route = $derived(currentRoute());
  let words = $state('');
  const found = $derived(searchStudies(studies, words));
</script>

<h2 class="muted">Studies</h2>
<SearchField id="study-search" label="Search studies" bind:words {found} />
<ul>
  {#each found as { id, name, parent, latestPlan } (id)}
    {@const isOpen = route.view === 'study' && route.studyId === id}
    <li>
      <a class="row" href={studyLink(id)} title={name} aria-current={isOpen ? 'page' : undefined}>
        {#if latestPlan?.state === 'running'}
          <LoaderCircle size={15} class="spin" aria-label="Solving" />
        {:else if latestPlan?.state === 'queued'}
          <Clock size={15} aria-label="Waiting" />
        {:else if parent}
          <GitBranch size={15} />
        {:else}
          <Package size={15} />
        {/if}
        <span class="clipped">{name}</span>
      </a>
    </li>
  {:else}
    <li class="muted empty">
      {studies.length > 0 ? 'No study matches.' : 'Each import becomes a study, and is kept here.'}
    </li>
  {/each}
</ul>

<style>
  ul {
    margin-top: 6px;
  }
</style>
