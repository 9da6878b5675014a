<script lang="ts">
  import { Clock, LoaderCircle, Package } from '@lucide/svelte';
  import type { StudyListing } from '../../../src-main/app/api.ts';
  import { currentRoute, studyLink } from '../../lib/router.svelte.ts';

  let { studies }: { studies: readonly StudyListing[] } = $props();
  const route = $derived(currentRoute());
</script>

<h2 class="muted">Studies</h2>
<ul>
  {#each studies as { id, name, latestPlan } (id)}
    {@const isOpen = route.view === 'study' && route.studyId === id}
    <li>
      <a class="row" href={studyLink(id)} title={name} aria-current={isOpen ? 'page' : undefined}>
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
