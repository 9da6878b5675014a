<script lang="ts">
  import type { Snippet } from 'svelte';
  import SaveMenu from '../charts/SaveMenu.svelte';
  import { gatherPictureParts } from '../charts/saving.svelte.ts';

  interface Props {
    title: string;
    hint?: string;
    actions?: Snippet;
    children: Snippet;
  }
  let { title, hint, actions, children }: Props = $props();

  const parts = gatherPictureParts();
</script>

<section class="panel" aria-label={title}>
  <header class="row">
    <div class="heading row spacer">
      <h2>{title}</h2>
      <p class="muted clipped spacer" title={hint}>{hint}</p>
    </div>
    {@render actions?.()}
    {#if parts.charts.size > 0}<SaveMenu {title} {parts} />{/if}
  </header>
  {@render children()}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    overflow: hidden;
  }
  header {
    min-height: 40px;
    padding: 5px 14px;
  }
  .heading {
    align-items: baseline;
    min-width: 0;
  }
  h2 {
    white-space: nowrap;
  }
  p {
    font-size: 12px;
  }
</style>
