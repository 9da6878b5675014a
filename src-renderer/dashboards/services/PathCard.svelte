<!-- @component The timetable, on which the planner can pick out one shipment's path. -->
<script lang="ts">
  import {
    rowsOfLeg,
    rowsOfService,
    rowsOfShipment,
    timetableOf,
  } from '../../../charts/services/timetable.ts';
  import { textAt } from '../../../solver/core/table.ts';
  import PictureNote from '../../charts/PictureNote.svelte';
  import type { DashboardProps } from '../dashboard.ts';
  import TimetableCard from '../timetable/TimetableCard.svelte';

  let { result, plan, showRows }: Pick<DashboardProps, 'result' | 'plan' | 'showRows'> = $props();

  let picked = $state('');
  const carried = $derived([
    ...new Set(result.tables.itineraries.map((row) => textAt(row, 'shipment'))),
  ]);
  /** A better plan may outsource the one that was picked. */
  const shipment = $derived(carried.find((name) => name === picked));
  const timetable = $derived(timetableOf(result, plan.settings, shipment));

  function showMove(index: number): void {
    const leg = result.tables.legs.at(index);
    if (leg) showRows(rowsOfLeg(leg));
    else if (shipment) showRows(rowsOfShipment(shipment, 'itineraries'));
    else showRows(rowsOfService(timetable.moves[index].label));
  }
</script>

<TimetableCard
  {timetable}
  hint={shipment && 'The legs that this shipment takes, with how much of it is on each.'}
  onpick={showMove}
>
  {#snippet actions()}
    {#if shipment}
      <button onclick={() => showRows(rowsOfShipment(shipment, 'itineraries'))}>
        Show its rows
      </button>
      <PictureNote note="Shipment: {shipment}." />
    {/if}
    <select aria-label="Shipment" bind:value={picked}>
      <option value="">All shipments</option>
      {#each carried as name (name)}<option value={name}>{name}</option>{/each}
    </select>
  {/snippet}
</TimetableCard>

<style>
  select {
    max-width: 220px;
    height: 28px;
  }
  button {
    color: var(--accent);
    font-size: 12px;
    white-space: nowrap;
  }
</style>
