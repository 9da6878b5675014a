<!-- @component A card of settings that few need. It starts folded, unless one of them is in use. -->
<script lang="ts">
  import { ChevronDown, ChevronUp } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { Snippet } from 'svelte';
  import Card from '../../components/Card.svelte';

  interface Props {
    title: string;
    /** How many are set. */
    used: number;
    children: Snippet;
  }
  let { title, used, children }: Props = $props();

  // Clearing the last one must not fold the card away under the pointer.
  let isOpen = $state(untrack(() => used > 0));
</script>

<Card {title} hint={used > 0 ? `${used} set` : ''}>
  {#snippet actions()}
    <button class="link row" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
      {#if isOpen}Hide <ChevronUp size={14} />{:else}Show <ChevronDown size={14} />{/if}
    </button>
  {/snippet}
  {#if isOpen}{@render children()}{/if}
</Card>

<style>
  button {
    gap: 2px;
  }
</style>
