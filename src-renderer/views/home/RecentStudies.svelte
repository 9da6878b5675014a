<script lang="ts">
  import type { StudyListing } from '../../../src-main/app/api.ts';
  import Card from '../../components/Card.svelte';
  import StatusBadge from '../../components/StatusBadge.svelte';
  import { format, formatMoment } from '../../lib/locale.ts';
  import { costOf, objectiveName } from '../../lib/plans.ts';
  import { studyLink } from '../../lib/router.svelte.ts';
  import { searchStudies } from '../studies/search.ts';
  import SearchField from '../studies/SearchField.svelte';
  import Tags from '../studies/Tags.svelte';

  let { studies }: { studies: readonly StudyListing[] } = $props();
  const MOST_SHOWN = 5;
  let words = $state('');
  let showsAll = $state(false);
  const found = $derived(searchStudies(studies, words));
</script>

<Card title="Recent studies">
  {#snippet actions()}<SearchField label="Search all studies" bind:words {found} />{/snippet}
  <table>
    <thead>
      <tr>
        <th>Study</th><th>Model</th><th>Latest plan</th><th class="numeric">
          {objectiveName(studies.map(({ latestPlan }) => latestPlan?.result ?? null))}
        </th>
        <th class="numeric">Last used</th>
      </tr>
    </thead>
    <tbody>
      {#each showsAll ? found : found.slice(0, MOST_SHOWN) as study (study.id)}
        <tr>
          <td class="name">
            <div class="row">
              <a class="link clipped" href={studyLink(study.id)}>{study.name}</a>
              <Tags tags={study.tags} />
            </div>
            {#if study.parent}<p class="muted clipped">What-if of {study.parent.name}</p>{/if}
          </td>
          <td class="muted">{study.modelTitle}</td>
          <td><StatusBadge plan={study.latestPlan} /></td>
          <td class="numeric">{costOf(study.latestPlan)}</td>
          <td class="numeric muted">{formatMoment(study.updatedAt)}</td>
        </tr>
      {:else}
        <tr><td class="muted" colspan="5">No study has that in its name, tags or model.</td></tr>
      {/each}
    </tbody>
  </table>
  {#if found.length > MOST_SHOWN}
    <button class="link all" aria-expanded={showsAll} onclick={() => (showsAll = !showsAll)}>
      {showsAll ? 'Show fewer' : `Show all ${format.number(found.length)}`}
    </button>
  {/if}
</Card>

<style>
  td {
    white-space: nowrap;
  }
  .name {
    width: 100%;
    max-width: 0;
  }
  .row {
    flex-wrap: wrap;
    row-gap: 2px;
  }
  p {
    font-size: 12px;
  }
  .all {
    padding: 8px;
    border-top: 1px solid var(--line);
    outline-offset: -2px;
  }
</style>
