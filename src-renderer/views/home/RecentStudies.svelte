<script lang="ts">
  import type { StudyListing } from '../../../src-main/app/api.ts';
  import Card from '../../components/Card.svelte';
  import StatusBadge from '../../components/StatusBadge.svelte';
  import { formatMoment } from '../../lib/locale.ts';
  import { costOf } from '../../lib/plans.ts';
  import { studyLink } from '../../lib/router.svelte.ts';

  let { studies }: { studies: readonly StudyListing[] } = $props();
  const MOST_SHOWN = 8;
</script>

<Card title="Recent studies">
  <table>
    <thead>
      <tr>
        <th>Study</th><th>Latest plan</th><th class="numeric">Cost</th><th class="numeric">
          Last used
        </th>
      </tr>
    </thead>
    <tbody>
      {#each studies.slice(0, MOST_SHOWN) as study (study.id)}
        <tr>
          <td class="name clipped"><a class="link" href={studyLink(study.id)}>{study.name}</a></td>
          <td><StatusBadge plan={study.latestPlan} /></td>
          <td class="numeric">{costOf(study.latestPlan)}</td>
          <td class="numeric muted">{formatMoment(study.updatedAt)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</Card>

<style>
  .name {
    max-width: 320px;
  }
</style>
