<!-- @component One row of a grid, or the empty line after the last. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isNumeric } from '../../../solver/core/table.ts';
  import { format } from '../../lib/locale.ts';
  import { LINE_HEIGHT, textOf } from './layout.ts';
  import type { GridView } from './view.svelte.ts';

  interface Props {
    view: GridView;
    line: number;
    /** The grid's id, from which those of its cells are made. */
    id: string;
    /** What lies over the cell under the cursor. */
    children: Snippet;
  }
  let { view, line, id, children }: Props = $props();
  const row = $derived(view.rowOn(line));
</script>

<div
  class="line"
  role="row"
  aria-rowindex={line + 2}
  data-line={line}
  style:top="{line * LINE_HEIGHT}px"
>
  {#if view.source.editor}
    <div class="gutter" role="rowheader">{row ? format.number(view.order[line] + 1) : '+'}</div>
  {/if}
  {#each view.columns as column, at (column.name)}
    {@const value = row?.[column.name] ?? null}
    {@const text = row ? textOf(column, value) : ''}
    {@const problem = view.problemAt({ line, column: at })}
    {@const isCursor = view.cursor.line === line && view.cursor.column === at}
    <div
      id="{id}-{line}-{at}"
      role="gridcell"
      class="cell clipped"
      class:numeric={isNumeric(column)}
      class:blank={value === null}
      class:cursor={isCursor}
      aria-selected={view.isSelected({ line, column: at })}
      aria-invalid={problem ? true : undefined}
      title={problem ?? text}
      data-column={at}
    >
      {!row && at === 0 ? 'Add a row' : text}{#if isCursor}{@render children()}{/if}
    </div>
  {/each}
</div>

<style>
  .line {
    position: absolute;
    display: grid;
    grid-template-columns: var(--tracks);
    width: 100%;
    height: 30px;
    border-bottom: 1px solid var(--line);
    line-height: 29px;
  }
  .line:hover {
    background: var(--page);
  }
  .gutter {
    position: sticky;
    left: 0;
    z-index: 1;
    padding-right: 10px;
    background: var(--page);
    color: var(--muted);
    font-size: 12px;
    text-align: right;
  }
  .cell {
    position: relative;
    padding: 0 10px;
    border-left: 1px solid var(--rule);
    cursor: cell;
  }
  .cell:first-child {
    padding-left: 14px;
  }
  .cell:not(.numeric) {
    font-variant-numeric: normal;
  }
  .blank {
    color: var(--muted);
    font-size: 12px;
    font-style: italic;
  }
  [aria-selected='true'] {
    background: var(--selection);
  }
  .cursor {
    outline: 2px solid var(--cursor);
    outline-offset: -2px;
  }
  /* The corner tells it apart without its colour. */
  [aria-invalid] {
    background: linear-gradient(225deg, var(--bad) 5px, transparent 5px), var(--bad-soft);
    color: var(--bad);
  }
</style>
