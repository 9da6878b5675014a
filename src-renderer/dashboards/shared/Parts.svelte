<!-- @component The parts of a long dashboard, under a bar that leads to each. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import JumpBar from '../../components/JumpBar.svelte';
  import { scrollBehavior } from '../../lib/focus.ts';

  interface Props {
    /** By label, in order. */
    parts: Readonly<Record<string, Snippet>>;
    ontables: () => void;
  }
  let { parts, ontables }: Props = $props();

  const elements = $state<Record<string, HTMLElement>>({});
  const stops = $derived([
    ...Object.keys(parts).map((label) => ({ label, go: () => goTo(elements[label]) })),
    { label: 'Tables', go: ontables },
  ]);

  /** The focus goes along, so that Tab carries on from there. */
  function goTo(part: HTMLElement): void {
    part.focus({ preventScroll: true });
    part.scrollIntoView({ behavior: scrollBehavior() });
  }
</script>

<JumpBar {stops} />

{#each Object.entries(parts) as [label, content] (label)}
  <div class="stack" tabindex="-1" bind:this={elements[label]}>{@render content()}</div>
{/each}

<style>
  div {
    outline: none;
    scroll-margin-top: 38px;
  }
</style>
