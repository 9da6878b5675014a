<script lang="ts">
  import { ArrowDown, ArrowUp } from '@lucide/svelte';
  import { isNumeric, labelWithUnit } from '../../solver/core/table.ts';
  import type { Cell, Column, Row, TableSchema, Units } from '../../solver/core/table.ts';
  import { format, locale } from '../lib/locale.ts';
  import VirtualList from './VirtualList.svelte';

  let { schema, rows, units }: { schema: TableSchema; rows: readonly Row[]; units: Units } =
    $props();

  const collator = new Intl.Collator(locale, { numeric: true });
  let order = $state<{ name: string; direction: 1 | -1 }>();

  const sorted = $derived.by(() => {
    if (!order) return rows;
    const { name, direction } = order;
    return rows.toSorted((a, b) => direction * compare(a[name], b[name]));
  });
  const tracks = $derived(schema.columns.map(trackOf).join(' '));

  function compare(a: Cell, b: Cell): number {
    if (typeof a === 'number' && typeof b === 'number') return a - b;
    return collator.compare(String(a ?? ''), String(b ?? ''));
  }

  /** A column gets room in proportion to what its first rows hold, and its header can take two lines. */
  function trackOf(column: Column): string {
    const texts = rows.slice(0, 50).map((row) => textOf(column, row[column.name] ?? null));
    const header = labelWithUnit(column, units);
    const lengths = [...texts, ...header.split(' ')].map((text) => text.length);
    return `minmax(0, ${Math.min(60, Math.max(5, header.length * 0.6, ...lengths) + 2)}fr)`;
  }

  function textOf(column: Column, value: Cell): string {
    return value === null ? (column.whenBlank ?? '') : format.cell(column, value);
  }

  function cycleOrder(name: string): void {
    if (order?.name !== name) order = { name, direction: 1 };
    else order = order.direction === 1 ? { name, direction: -1 } : undefined;
  }

  function sortState(name: string): 'ascending' | 'descending' | undefined {
    if (order?.name !== name) return undefined;
    return order.direction === 1 ? 'ascending' : 'descending';
  }
</script>

<div
  class="grid"
  role="table"
  aria-label={schema.label}
  aria-rowcount={rows.length + 1}
  style:--tracks={tracks}
>
  <div class="line head" role="row">
    {#each schema.columns as column (column.name)}
      {@const state = sortState(column.name)}
      <div role="columnheader" aria-sort={state}>
        <button
          class="row"
          class:right={isNumeric(column)}
          title={column.help}
          onclick={() => cycleOrder(column.name)}
        >
          <span class="label">{labelWithUnit(column, units)}</span>
          {#if state === 'ascending'}<ArrowUp size={12} />{:else if state}<ArrowDown
              size={12}
            />{/if}
        </button>
      </div>
    {/each}
  </div>
  {#if rows.length === 0}
    <p class="muted">No rows.{schema.optional ? ' This table is optional.' : ''}</p>
  {/if}
  <VirtualList items={sorted} rowHeight={30} role="rowgroup">
    {#snippet row(cells, index)}
      <div class="line" role="row" aria-rowindex={index + 2}>
        {#each schema.columns as column (column.name)}
          {@const value = cells[column.name] ?? null}
          {@const text = textOf(column, value)}
          <div
            role="cell"
            class="clipped"
            class:numeric={isNumeric(column)}
            class:blank={value === null}
            title={text}
          >
            {text}
          </div>
        {/each}
      </div>
    {/snippet}
  </VirtualList>
</div>

<style>
  .grid {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
  }
  .line {
    display: grid;
    grid-template-columns: var(--tracks);
    align-items: center;
    column-gap: 18px;
    padding: 0 8px 0 14px;
    border-top: 1px solid var(--line);
  }
  .line:not(.head):hover {
    background: var(--page);
  }
  .head {
    flex: none;
    min-height: 32px;
    /* Reserves the same gutter as the list below, so that the columns line up. */
    overflow: hidden;
    scrollbar-gutter: stable;
    scrollbar-width: thin;
    background: var(--page);
    color: var(--muted);
    font-size: 12px;
    font-weight: 560;
  }
  button {
    gap: 4px;
    text-align: left;
    width: 100%;
  }
  .label {
    overflow: hidden;
    padding-block: 4px;
    line-height: 1.2;
    text-overflow: ellipsis;
  }
  .right {
    flex-direction: row-reverse;
    text-align: right;
  }
  [role='cell']:not(.numeric) {
    font-variant-numeric: normal;
  }
  .blank {
    color: var(--muted);
    font-size: 12px;
    font-style: italic;
  }
  p {
    padding: 20px;
    border-top: 1px solid var(--line);
    text-align: center;
  }
</style>
