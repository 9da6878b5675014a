<!-- @component A table to select in, sort, filter and copy from. With an editor, it edits in place. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Snippet } from 'svelte';
  import { format } from '../lib/locale.ts';
  import FilterChip from './FilterChip.svelte';
  import GridBody from './grid/GridBody.svelte';
  import GridStatus from './grid/GridStatus.svelte';
  import GridTools from './grid/GridTools.svelte';
  import { GridView } from './grid/view.svelte.ts';
  import type { GridSource } from './grid/view.svelte.ts';

  interface Props extends GridSource {
    /** What stands to the left of the tools. */
    heading?: Snippet;
  }
  let { schema, rows, units, editor, heading }: Props = $props();
  let body = $state<ReturnType<typeof GridBody>>();

  const name = $derived(schema.name);
  // Each table starts unsorted and unfiltered.
  const view = $derived.by(() => {
    void name;
    return new GridView(() => ({ schema, rows, units, editor }));
  });
  const isFiltered = $derived(view.filters.length > 0 || view.search.trim() !== '');

  export function clearFilters(): void {
    view.search = '';
    view.filters = [];
  }

  /** Puts the cursor on a row of the table, and the focus on the grid. */
  export async function show(row: number, column?: string): Promise<void> {
    view.goTo(row, column);
    await focus();
  }

  async function focus(): Promise<void> {
    await tick();
    body?.focus();
  }
</script>

<div class="frame">
  <header class="row">
    {@render heading?.()}
    <GridTools {view} ondone={focus} />
  </header>
  {#if isFiltered}
    <div class="filters row">
      <span class="muted" role="status">
        {format.number(view.order.length)} of {format.count(rows.length, 'row')}
      </span>
      {#each view.filters as filter (filter.label)}
        <FilterChip
          label={filter.label}
          onclear={() => (view.filters = view.filters.filter((other) => other !== filter))}
        />
      {/each}
    </div>
  {/if}
  {#key view}<GridBody {view} bind:this={body} />{/key}
  {#if editor}
    <GridStatus {view} {editor} />
  {:else if view.lines === 0}
    <p class="muted">{isFiltered ? 'No row matches.' : 'No rows.'}</p>
  {/if}
</div>

<style>
  .frame {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
  }
  header {
    flex-wrap: wrap;
    padding: 6px 10px;
  }
  .filters {
    flex-wrap: wrap;
    padding: 0 14px 8px;
    font-size: 12px;
  }
  p {
    padding: 20px;
    text-align: center;
  }
</style>
