<!-- @component The buttons and the search field above a grid. -->
<script lang="ts">
  import { BetweenHorizontalStart, Check, Copy, ListX, Redo2, Undo2 } from '@lucide/svelte';
  import type { Component } from 'svelte';
  import { insertRows, removeRows, tableText, travel } from './actions.ts';
  import FilterMenu from './FilterMenu.svelte';
  import type { GridView } from './view.svelte.ts';

  /** `ondone` gives the focus back to the cells. */
  let { view, ondone }: { view: GridView; ondone: () => void } = $props();

  const CONFIRMATION_MS = 1500;
  let copied = $state(false);
  const { editor, schema } = $derived(view.source);
  const hasRows = $derived(view.range.bottom >= 0 && view.range.top < view.order.length);

  /** Through a copy event, since the desktop window grants no permission for the clipboard API. */
  function copy(): void {
    const fill = (event: ClipboardEvent): void => {
      event.preventDefault();
      event.stopPropagation();
      event.clipboardData?.setData('text/plain', tableText(view));
    };
    addEventListener('copy', fill, { capture: true });
    copied = document.execCommand('copy');
    removeEventListener('copy', fill, { capture: true });
    setTimeout(() => (copied = false), CONFIRMATION_MS);
  }
</script>

{#snippet tool(
  label: string,
  Icon: Component<{ size?: number }>,
  enabled: boolean,
  run: () => void,
)}
  <button
    class="button quiet"
    aria-label={label}
    title={label}
    disabled={!enabled}
    onclick={() => {
      run();
      ondone();
    }}
  >
    <Icon size={15} />
  </button>
{/snippet}

<div class="tools row">
  {#if editor}
    {@render tool('Undo', Undo2, editor.can('undo', schema.name), () => travel(view, 'undo'))}
    {@render tool('Redo', Redo2, editor.can('redo', schema.name), () => travel(view, 'redo'))}
    {@render tool('Insert rows above', BetweenHorizontalStart, true, () => insertRows(view))}
    {@render tool('Remove rows', ListX, hasRows, () => removeRows(view))}
  {/if}
  <button
    class="button quiet"
    aria-label="Copy table"
    title="Copy the rows that are shown"
    onclick={copy}
  >
    {#if copied}<Check size={15} />{:else}<Copy size={15} />{/if}
  </button>
  <FilterMenu {view} />
  <input
    type="search"
    placeholder="Find in this table"
    aria-label="Find in this table"
    bind:value={view.search}
  />
</div>

<style>
  .tools {
    gap: 0;
    margin-left: auto;
  }
  input {
    width: 160px;
    margin-left: 6px;
  }
</style>
