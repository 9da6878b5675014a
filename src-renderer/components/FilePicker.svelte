<script lang="ts">
  import type { Snippet } from 'svelte';
  import { windowSetup } from '../lib/window-setup.ts';

  interface Props {
    onpick: (files: File[]) => void;
    primary?: boolean;
    /** For one file with this ending, instead of any that can be imported. */
    only?: string;
    children: Snippet;
  }
  let { onpick, primary = false, only, children }: Props = $props();
  const IMPORTED = windowSetup()
    .extensions.map((extension) => `.${extension}`)
    .join(',');
  let input: HTMLInputElement;

  function picked(): void {
    const files = [...(input.files ?? [])];
    // Otherwise picking the same file again, after mending it, would not count as a change.
    input.value = '';
    if (files.length > 0) onpick(files);
  }
</script>

<button class="button" class:primary onclick={() => input.click()}>{@render children()}</button>
<input
  bind:this={input}
  type="file"
  accept={only ?? IMPORTED}
  multiple={!only}
  hidden
  onchange={picked}
/>
