<!-- @component A modal panel with nothing to confirm. Escape, or a click beside it, closes it. -->
<script lang="ts">
  import { X } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    width: number;
    /** Without a heading, a Close button or padding. */
    bare?: boolean;
    onclose: () => void;
    children: Snippet;
  }
  let { label, width, bare = false, onclose, children }: Props = $props();
  let dialog: HTMLDialogElement;

  $effect(() => dialog.showModal());

  /** The focus is back where it was by the time this returns. */
  export function close(): void {
    dialog.close();
    onclose();
  }

  /** At once: the `close` event comes a frame later, and a shortcut may be pressed by then. */
  function oncancel(event: Event): void {
    event.preventDefault();
    close();
  }
</script>

<dialog
  bind:this={dialog}
  class="panel"
  class:bare
  style:width="{width}px"
  aria-label={label}
  closedby="any"
  {oncancel}
>
  {#if !bare}
    <div class="row heading">
      <h2 class="spacer">{label}</h2>
      <button class="button quiet" aria-label="Close" onclick={close}><X size={16} /></button>
    </div>
  {/if}
  {@render children()}
</dialog>

<style>
  dialog {
    padding: 14px 20px 20px;
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog::backdrop {
    background: #0b111880;
  }
  .bare {
    margin-top: 12vh;
    padding: 0;
  }
  .heading {
    margin: 0 -8px 8px 0;
  }
  h2 {
    font-size: 15px;
  }
</style>
