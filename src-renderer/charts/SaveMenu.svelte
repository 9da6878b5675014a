<script lang="ts">
  import Menu from '../components/Menu.svelte';
  import { attempt } from '../lib/alerts.svelte.ts';
  import { savePicture } from './save-picture.ts';
  import type { PictureParts } from './saving.svelte.ts';

  let { title, parts }: { title: string; parts: PictureParts } = $props();

  const items = (['png', 'svg'] as const).map((kind) => ({
    label: `Save as ${kind.toUpperCase()}`,
    run: () => void attempt(() => savePicture(title, parts, kind)),
  }));
</script>

<div title="Save as a picture">
  <Menu {items}><span role="img" aria-label="Save “{title}” as a picture"></span></Menu>
</div>

<style>
  div {
    display: flex;
    margin-right: -6px;
  }
  div :global(.button) {
    width: 26px;
    height: 26px;
    padding: 0;
    border-color: transparent;
    color: var(--muted);
  }
  /* A mask, so that the only SVG in a card is its chart. */
  span {
    width: 14px;
    height: 14px;
    background: currentColor;
    forced-color-adjust: none;
    mask: url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 14 14' fill='none' stroke='black' stroke-width='1.3' stroke-linecap='round' stroke-linejoin='round'%3E%3Cpath d='M7 1.5V9M4 6l3 3 3-3M1.5 9.5v3h11v-3'/%3E%3C/svg%3E");
  }
</style>
