<!-- @component The line under an editable grid: about the active cell, and whether all is saved. -->
<script lang="ts">
  import { Check, LoaderCircle } from '@lucide/svelte';
  import type { Editor } from './editor.svelte.ts';
  import type { GridView } from './view.svelte.ts';

  let { view, editor }: { view: GridView; editor: Editor } = $props();
  const problem = $derived(view.problemAt(view.cursor));
  const notes = $derived([...new Set(editor.notes)]);
</script>

<footer class="row">
  <div class="spacer" role="status">
    {#if problem}<p class="bad">{problem}</p>{/if}
    {#each notes as note (note)}
      {#if !problem || !note.endsWith(problem)}<p class="note">{note}</p>{/if}
    {/each}
    {#if !problem && notes.length === 0}
      <p class="muted" aria-hidden="true">{view.columns[view.cursor.column].help}</p>
    {/if}
  </div>
  {#if editor.failure}
    <span class="bad" role="alert">Not saved. {editor.failure}</span>
    <button class="link" onclick={() => editor.flush()}>Try again</button>
  {:else if editor.isSaved}
    <span class="row muted"><Check size={13} /> Saved</span>
  {:else}
    <span class="row muted"><LoaderCircle size={13} class="spin" /> Saving…</span>
  {/if}
</footer>

<style>
  footer {
    flex: none;
    gap: 16px;
    padding: 6px 14px;
    border-top: 1px solid var(--line);
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  span {
    gap: 4px;
  }
  .bad {
    color: var(--bad);
  }
  .note {
    color: var(--warn);
  }
</style>
