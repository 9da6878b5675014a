<script lang="ts">
  import type { Comparison } from '../../../src-main/app/comparisons.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { call } from '../../lib/api.ts';
  import { format, locale } from '../../lib/locale.ts';
  import { isActive } from '../../lib/plans.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import LinesCard from './LinesCard.svelte';
  import LoadsCard from './LoadsCard.svelte';
  import RowsCard from './RowsCard.svelte';
  import Verdict from './Verdict.svelte';
  import { SIDES } from './wording.ts';

  let { planId, otherPlanId }: { planId: number; otherPlanId: number } = $props();

  const query: Query<Comparison> = new Query(
    () => call('comparisons.get', { planId, otherPlanId, locale }),
    (event) => {
      if (event.kind === 'progress')
        return event.newPlan && [planId, otherPlanId].includes(event.planId);
      return event.kind === 'changed' && (event.what === 'study' || isUnsettled());
    },
  );

  function isUnsettled(): boolean {
    const { value } = query;
    return !value || SIDES.some((side) => isActive(value[side].plan));
  }
</script>

<Loaded {query}>
  {#snippet children(comparison)}
    {@const { before, after, settings, run, tables, figures, tallies, loads } = comparison}
    {@const units = { before: before.units, after: after.units }}
    <Verdict {comparison} />

    <h2>What changed in the input</h2>
    {#if settings.length + tables.length === 0}
      <p class="panel note muted">Nothing: both were made from the same data and settings.</p>
    {/if}
    {#if settings.length + run.length > 0}
      <div class="cards">
        {#if settings.length > 0}
          <LinesCard title="Settings and units" heading="Setting" lines={settings} {units} />
        {/if}
        {#if run.length > 0}<LinesCard title="Run" heading="Option" lines={run} {units} />{/if}
      </div>
    {/if}
    {#each tables as table (table.label)}<RowsCard {table} {units} />{/each}

    {#if tallies.length + loads.length > 0}
      <h2>What changed in the decision</h2>
      <div class="cards">
        {#each tallies as { title, heading, differing, lines } (title)}
          {@const hint = differing > 0 ? format.count(differing, 'change') : 'No change'}
          <LinesCard {title} {hint} {heading} lines={lines.shown} more={lines.more} {units} />
        {/each}
      </div>
      {#each loads as one, index (index)}<LoadsCard loads={one} />{/each}
    {/if}

    {#if figures.length > 0}
      <h2>What changed in the figures</h2>
      <LinesCard title="Figures" heading="Figure" lines={figures} {units} />
    {/if}
  {/snippet}
</Loaded>

<style>
  h2 {
    margin: 12px 0 -2px;
    font-size: 15px;
  }
  .note {
    padding: 10px 14px;
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(440px, 1fr));
    align-items: start;
    gap: 12px;
  }
</style>
