<script lang="ts">
  import { ArrowDown, ArrowUp } from '@lucide/svelte';
  import { isNumeric, labelWithUnit } from '../../../solver/core/table.ts';
  import { HEADER } from './view.svelte.ts';
  import type { GridView } from './view.svelte.ts';

  let { view, id, height = $bindable() }: { view: GridView; id: string; height: number } = $props();
</script>

<div class="head" role="row" aria-rowindex={1} data-line={HEADER} bind:offsetHeight={height}>
  {#if view.source.editor}<div class="row right corner" role="columnheader">#</div>{/if}
  {#each view.columns as column, at (column.name)}
    {@const direction = view.sort?.column === column.name ? view.sort.direction : undefined}
    <div
      id="{id}-{HEADER}-{at}"
      role="columnheader"
      class="row"
      class:right={isNumeric(column)}
      class:cursor={view.cursor.line === HEADER && view.cursor.column === at}
      aria-sort={direction}
      title={column.help}
      data-column={at}
    >
      <span>{labelWithUnit(column, view.source.units)}</span>
      {#if direction === 'ascending'}<ArrowUp size={12} />{/if}
      {#if direction === 'descending'}<ArrowDown size={12} />{/if}
    </div>
  {/each}
</div>

<style>
  .head {
    position: sticky;
    top: 0;
    z-index: 2;
    display: grid;
    grid-template-columns: var(--tracks);
    min-width: var(--width);
    min-height: 32px;
    border-bottom: 1px solid var(--line);
    background: var(--page);
    color: var(--muted);
    font-size: 12px;
    font-weight: 560;
  }
  .row {
    gap: 4px;
    padding: 0 10px;
    border-left: 1px solid var(--rule);
    cursor: pointer;
  }
  .row:first-child {
    padding-left: 14px;
  }
  .row.corner {
    position: sticky;
    left: 0;
    border: 0;
    background: inherit;
  }
  [aria-sort],
  .row:hover {
    color: var(--text);
  }
  span {
    overflow: hidden;
    padding-block: 4px;
    line-height: 1.2;
    text-overflow: ellipsis;
  }
  .right {
    flex-direction: row-reverse;
    text-align: right;
  }
  .cursor {
    outline: 2px solid var(--cursor);
    outline-offset: -2px;
  }
</style>
