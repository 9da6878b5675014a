<script lang="ts">
  import type { PictureKey } from '../../charts/spec.ts';
  import { addToPicture } from './saving.svelte.ts';

  let { keys }: { keys: readonly PictureKey[] } = $props();

  addToPicture(() => ({ keys }), 'captions');
</script>

<p class="row muted">
  {#each keys as { label, mark, colour }, at (at)}
    {@const color = typeof colour === 'string' ? `var(--${colour})` : colour.own}
    <span class="row"><span class={mark} style:color></span>{label}</span>
  {/each}
</p>

<style>
  p {
    flex-wrap: wrap;
    gap: 2px 12px;
    font-size: 11px;
  }
  p > span {
    gap: 5px;
    white-space: nowrap;
  }
  .box,
  .shade,
  .dot,
  .ring,
  .diamond,
  .triangle {
    width: 9px;
    height: 9px;
    border-radius: 2px;
    background: currentColor;
  }
  .shade {
    opacity: 0.25;
  }
  .ring {
    border: 1.5px solid;
    border-radius: 50%;
    background: none;
  }
  .dot {
    border-radius: 50%;
  }
  .diamond {
    rotate: 45deg;
    scale: 0.9;
  }
  .triangle {
    clip-path: polygon(50% 0, 100% 100%, 0 100%);
  }
  .line,
  .dashes {
    width: 14px;
    border-top: 2px solid;
  }
  .dashes {
    border-top-style: dotted;
  }
</style>
