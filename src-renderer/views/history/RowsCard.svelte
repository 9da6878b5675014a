<!-- @component The rows of one input table that were changed, added or removed. -->
<script lang="ts">
  import { isNumeric } from '../../../solver/core/table.ts';
  import type { Column, Row, Units } from '../../../solver/core/table.ts';
  import type { Pair, RowChange, TableChanges } from '../../../src-main/app/comparisons/report.ts';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import More from './More.svelte';
  import { countsText, valueText } from './wording.ts';

  let { table, units }: { table: TableChanges; units: Pair<Units> } = $props();

  function kindOf({ before, after }: RowChange): string {
    if (!before) return 'Added';
    return after ? 'Changed' : 'Removed';
  }

  function textOf(column: Column, row: Row, side: keyof RowChange): string {
    return valueText(column, row[column.name] ?? null, units[side], format);
  }
</script>

{#snippet cell(column: Column, { before, after }: RowChange)}
  {#if before && after && (before[column.name] ?? null) !== (after[column.name] ?? null)}
    <del class="muted">{textOf(column, before, 'before')}</del> →
    <ins>{textOf(column, after, 'after')}</ins>
  {:else if after}
    {textOf(column, after, 'after')}
  {:else if before}
    {textOf(column, before, 'before')}
  {/if}
{/snippet}

<Card title={table.label} hint="Rows: {countsText(table, format)}">
  {#if table.rows.shown.length > 0}
    <table>
      <thead>
        <tr>
          <th class="kind">Row</th>
          {#each table.columns as column (column.name)}
            <th class:numeric={isNumeric(column)}>{column.label}</th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each table.rows.shown as change, index (index)}
          {@const kind = kindOf(change)}
          <tr>
            <td class="kind {kind.toLowerCase()}">{kind}</td>
            {#each table.columns as column (column.name)}
              <td class:numeric={isNumeric(column)}>{@render cell(column, change)}</td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
    <More count={table.rows.more} />
  {/if}
</Card>

<style>
  th,
  td {
    padding-block: 6px;
    overflow-wrap: anywhere;
  }
  .kind {
    width: 100px;
    font-size: 12px;
    font-weight: 580;
    white-space: nowrap;
  }
  .changed {
    color: var(--accent);
  }
  .added {
    color: var(--good);
  }
  .removed {
    color: var(--bad);
  }
  ins {
    padding: 1px 5px;
    border-radius: 4px;
    background: var(--accent-soft);
    font-weight: 620;
    text-decoration: none;
  }
</style>
