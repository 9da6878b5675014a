<!-- @component Chooses the scenario, and perhaps the commodity, that a card shows. -->
<script lang="ts">
  import { nameOfCommodity } from '../../../charts/network/plan.ts';
  import type { Focus } from '../../../charts/network/plan.ts';
  import { roundMoney } from '../../../charts/shared/money.ts';
  import { scenariosOf } from '../../../charts/transshipment/network.ts';
  import type { Result } from '../../../solver/core/result.ts';
  import { format } from '../../lib/locale.ts';

  interface Props {
    result: Result;
    focus: Focus;
    withCommodity?: boolean;
    onchange: (focus: Focus) => void;
  }
  let { result, focus, withCommodity = false, onchange }: Props = $props();

  const scenarios = $derived(scenariosOf(result.tables));
  const money = $derived(roundMoney(format, result.units.money));
</script>

{#if withCommodity && result.tables.commodities.length > 1}
  <select
    aria-label="Commodity"
    bind:value={
      () => focus.commodity ?? '', (name) => onchange({ ...focus, commodity: name || undefined })
    }
  >
    <option value="">All commodities</option>
    {#each result.tables.commodities as row (row.commodity)}
      <option value={row.commodity}>{nameOfCommodity(row)}</option>
    {/each}
  </select>
{/if}
{#if scenarios.length > 1}
  <select
    aria-label="Scenario"
    bind:value={
      () => focus.scenario ?? '', (name) => onchange({ ...focus, scenario: name || undefined })
    }
  >
    <option value="">On average</option>
    {#each scenarios as { name, cost } (name)}<option value={name}>
        {name}: {money(cost)}
      </option>{/each}
  </select>
{/if}

<style>
  select {
    max-width: 160px;
    height: 28px;
  }
</style>
