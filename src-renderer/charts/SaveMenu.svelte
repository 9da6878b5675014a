<script lang="ts">
  import { ImageDown } from '@lucide/svelte';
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
  <Menu {items}><ImageDown size={15} role="img" aria-label="Save “{title}” as a picture" /></Menu>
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
</style>
