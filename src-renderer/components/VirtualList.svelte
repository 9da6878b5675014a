<!-- @component A scrolling list that renders only the rows in view. Rows have one fixed height. -->
<script lang="ts" generics="T">
  import { createVirtualizer } from '@tanstack/svelte-virtual';
  import type { Snippet } from 'svelte';
  import { get } from 'svelte/store';

  interface Props {
    items: readonly T[];
    rowHeight: number;
    role?: 'rowgroup' | 'list';
    row: Snippet<[item: T, index: number]>;
  }
  let { items, rowHeight, role = 'list', row }: Props = $props();
  let viewport = $state<HTMLElement | null>(null);

  const virtualizer = createVirtualizer<HTMLElement, HTMLElement>({
    count: 0,
    getScrollElement: () => viewport,
    estimateSize: () => rowHeight,
    overscan: 8,
  });
  $effect(() => get(virtualizer).setOptions({ count: viewport ? items.length : 0 }));
  // The virtualizer hears of a shorter list only after it has been rendered once.
  const visible = $derived(
    $virtualizer.getVirtualItems().filter(({ index }) => index < items.length),
  );
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
<div class="viewport" {role} tabindex="0" bind:this={viewport}>
  <div
    class="rows"
    style:height="{items.length * rowHeight}px"
    style:padding-top="{visible.at(0)?.start ?? 0}px"
    style:grid-auto-rows="{rowHeight}px"
  >
    {#each visible as { index } (index)}{@render row(items[index], index)}{/each}
  </div>
</div>

<style>
  .viewport {
    flex: auto;
    min-height: 0;
    overflow: hidden auto;
    overflow-anchor: none;
    scrollbar-gutter: stable;
    scrollbar-width: thin;
  }
  .rows {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
  }
</style>
