<script lang="ts">
  import { Plus } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { Study } from '../../../src-main/app/api.ts';
  import { call } from '../../lib/api.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import Dialog from '../../components/Dialog.svelte';

  let { study, onclose }: { study: Study; onclose: () => void } = $props();
  const MOST_OFFERED = 12;
  const studies = new Query(
    () => call('studies.list', {}),
    () => false,
  );
  let input: HTMLInputElement;
  let typed = $state(untrack(() => study.tags.join(', ')));
  const tags = $derived(
    typed
      .split(',')
      .map((tag) => tag.trim())
      .filter((tag) => tag !== ''),
  );
  const inUse = $derived([...new Set(studies.value?.flatMap((other) => other.tags))]);
  const offered = $derived(inUse.filter((tag) => !tags.includes(tag)).slice(0, MOST_OFFERED));

  function add(tag: string): void {
    typed = [...tags, tag].join(', ');
    input.focus();
  }
</script>

<Dialog
  label="Edit tags"
  confirm="Save"
  onconfirm={() => call('studies.setTags', { id: study.id, tags })}
  {onclose}
>
  <label class="stack">
    <span class="muted">Tags, with commas between them</span>
    <input bind:this={input} bind:value={typed} placeholder="Rotterdam, Q3 tender" />
  </label>
  {#if offered.length > 0}
    <div class="offered row" role="group" aria-label="Tags in use">
      {#each offered as tag (tag)}
        <button class="button" type="button" onclick={() => add(tag)}>
          <Plus size={12} />
          {tag}
        </button>
      {/each}
    </div>
  {/if}
</Dialog>

<style>
  label {
    gap: 4px;
  }
  .offered {
    flex-wrap: wrap;
    gap: 6px;
  }
  .button {
    height: 24px;
    padding: 0 8px;
    font-size: 12px;
  }
</style>
