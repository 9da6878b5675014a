<script lang="ts">
  import { nameOfPeriod, roughAmount } from '../../../charts/periods/nodes.ts';
  import { averageMoney } from '../../../charts/shared/money.ts';
  import type { Result } from '../../../solver/core/result.ts';
  import { numberAt, textAt } from '../../../solver/core/table.ts';
  import type { Row } from '../../../solver/core/table.ts';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import type { RowSelection } from '../dashboard.ts';
  import Absence from '../shared/Absence.svelte';

  let { result, showRows }: { result: Result; showRows: (selection: RowSelection) => void } =
    $props();

  const signed = $derived(result.tables.now.filter(({ count }) => count !== 0));
  const amount = $derived(roughAmount(format, result.units.measure));
  const money = $derived(averageMoney(format, result.units.money));

  function termOf(row: Row): string {
    const [from, until] = ['from', 'until'].map((end) => nameOfPeriod(textAt(row, end)));
    return from === until ? `in ${from}` : `from ${from} to ${until}`;
  }

  function show(contract: string): void {
    showRows({
      table: 'now',
      alsoIn: ['later'],
      label: contract,
      includes: (row) => row.contract === contract,
    });
  }
</script>

<Card title="Sign now" hint="Everything else can wait.">
  {#if signed.length > 0}
    <ul>
      {#each signed as row (row.contract)}
        <li>
          <button onclick={() => show(textAt(row, 'contract'))}>
            <b class="clipped">{row.count} × {row.contract}</b>
            <span>{money(numberAt(row, 'cost'))}</span>
            <span class="muted detail">
              {amount(numberAt(row, 'capacity'))}
              {termOf(row)}
            </span>
          </button>
        </li>
      {/each}
    </ul>
  {:else}
    <Absence reason="No contract is worth signing yet." />
  {/if}
</Card>

<style>
  ul {
    margin: 0;
    padding: 0 6px 6px;
    list-style: none;
  }
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0 12px;
    width: 100%;
    height: auto;
    padding: 4px 8px;
    border: 0;
    background: none;
    box-shadow: none;
    font-weight: inherit;
    text-align: left;
  }
  button:hover {
    background: var(--page);
  }
  b {
    font-weight: 640;
  }
  .detail {
    grid-column: span 2;
    font-size: 12px;
  }
</style>
