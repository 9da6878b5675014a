<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    onpick: (files: File[]) => void;
    primary?: boolean;
    children: Snippet;
  }
  let { onpick, primary = false, children }: Props = $props();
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
  accept=".xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt,.stowage,.cor,.core,.mps,.tim,.time,.sto,.stoch,.dow,.scen"
  multiple
  hidden
  onchange={picked}
/>
