<!-- @component The booking, and how it adds up to the expected cost. -->
<script lang="ts">
  import { bookingShares } from '../../../charts/capacity/figures.ts';
  import type { Result } from '../../../solver/core/result.ts';
  import { numberAt, textAt } from '../../../solver/core/table.ts';
  import type { Colours } from '../../../charts/style.ts';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import CostSplit from '../shared/CostSplit.svelte';
  import { averageMoney } from '../../../charts/shared/money.ts';

  let { result, colours }: { result: Result; colours: Colours } = $props();

  const { bookedCost, spotCost, profit, expectedCost, binsBooked, bookedUse } = $derived(
    result.figures,
  );
  const booked = $derived(result.tables.booking.filter((row) => numberAt(row, 'quantity') > 0));
  const price = (amount: number): string => format.money(amount, result.units.money);
  const average = $derived(averageMoney(format, result.units.money));
  const lines = $derived([
    { label: 'Booked', value: price(bookedCost) },
    { label: 'Spot, on average', value: average(spotCost) },
    ...(profit > 0 ? [{ label: 'Profit, on average', value: average(-profit) }] : []),
  ]);
  const shares = $derived(bookingShares(result));
  const hint = $derived(
    binsBooked > 0 ? `On average, ${format.percent(bookedUse)} of these bins are used.` : '',
  );
</script>

<Card title="What to book" {hint}>
  <div class="types">
    <table>
      <thead>
        <tr>
          <th>Type</th>
          <th class="numeric">Book</th>
          <th class="numeric">Each</th>
          <th class="numeric">Total</th>
        </tr>
      </thead>
      <tbody>
        {#each booked as row (row.type)}
          {@const type = textAt(row, 'type')}
          <tr>
            <td class="type clipped" title={type} style:--colour={colours(type)}>{type}</td>
            <td class="numeric"><b>{format.number(numberAt(row, 'quantity'))}</b></td>
            <td class="numeric muted">{price(numberAt(row, 'cost'))}</td>
            <td class="numeric">{price(numberAt(row, 'total'))}</td>
          </tr>
        {:else}
          <tr><td colspan="4" class="muted">Nothing is booked.</td></tr>
        {/each}
      </tbody>
    </table>
  </div>
  <div class="split">
    <CostSplit
      {lines}
      total={{ label: 'Expected cost', value: average(expectedCost) }}
      {shares}
      money={average}
    />
  </div>
</Card>

<style>
  .types {
    flex: auto;
    max-height: 190px;
    overflow: auto;
    scrollbar-width: thin;
  }
  th {
    padding-block: 0 4px;
  }
  td {
    padding-block: 6px;
    white-space: nowrap;
  }
  .type {
    width: 100%;
    max-width: 0;
    font-variant-numeric: normal;
  }
  .type::before {
    content: '';
    display: inline-block;
    width: 10px;
    height: 10px;
    margin-right: 8px;
    border-radius: 50%;
    background: var(--colour);
  }
  b {
    font-weight: 640;
  }
  .split {
    padding-top: 8px;
    border-top: 1px solid var(--line);
  }
</style>
