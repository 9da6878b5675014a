<!-- @component The dispatch over all periods, or over one week of them. -->
<script lang="ts">
  import {
    dispatchOf,
    dispatchSpec,
    nameOfSpan,
    rowsAtPoint,
    weeksOf,
  } from '../../../charts/investment/dispatch.ts';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import SpecCard from '../shared/SpecCard.svelte';

  const ALL = -1;

  let { result, showRows }: Pick<DashboardProps, 'result' | 'showRows'> = $props();

  let picked = $state(ALL);
  const dispatch = $derived(dispatchOf(result));
  const weeks = $derived(weeksOf(dispatch));
  const span = $derived(weeks[picked] ?? { start: 0, end: dispatch.periods.length });
</script>

<SpecCard
  spec={dispatchSpec(result, dispatch, span, format)}
  onpickx={(point) => showRows(rowsAtPoint(dispatch, span, point))}
>
  {#snippet actions()}
    {#if weeks.length > 1}
      <select aria-label="Periods shown" bind:value={picked}>
        <option value={ALL}>All periods</option>
        {#each weeks as week, at (at)}<option value={at}>
            {nameOfSpan(dispatch, week)}
          </option>{/each}
      </select>
    {/if}
  {/snippet}
</SpecCard>

<style>
  select {
    max-width: 300px;
    height: 28px;
  }
</style>
