<!-- @component Enter opens the first study that was found, and Escape clears the words. -->
<script lang="ts">
  import { Search } from '@lucide/svelte';
  import type { StudyListing } from '../../../src-main/app/api.ts';
  import { go, studyLink } from '../../lib/router.svelte.ts';

  interface Props {
    id?: string;
    label: string;
    words: string;
    found: readonly StudyListing[];
  }
  let { id, label, words = $bindable(), found }: Props = $props();

  function onkeydown({ key, isComposing }: KeyboardEvent): void {
    if (isComposing) return;
    if (key === 'Escape') words = '';
    if (key === 'Enter' && words.trim() && found.length > 0) go(studyLink(found[0].id));
  }
</script>

<div class="search muted">
  <Search size={14} />
  <input
    {id}
    type="search"
    aria-label={label}
    placeholder="Name, tag or model"
    autocomplete="off"
    bind:value={words}
    {onkeydown}
  />
</div>

<style>
  .search {
    position: relative;
    display: flex;
    align-items: center;
  }
  .search :global(svg) {
    position: absolute;
    left: 9px;
    pointer-events: none;
  }
  .search input[type='search'] {
    width: 100%;
    height: 28px;
    padding-left: 29px;
    outline-offset: -1px;
    color: var(--text);
  }
  input::placeholder {
    color: var(--muted);
  }
</style>
