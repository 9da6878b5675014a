<!-- @component A row of a settings form: its controls, and under them help or what is wrong. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** The id of the text under the controls. */
    id?: string;
    help: string;
    error?: string;
    children: Snippet;
  }
  let { id, help, error, children }: Props = $props();
</script>

<div>
  {@render children()}
  <p {id} class="muted" class:error role={error ? 'alert' : undefined}>{error ?? help}</p>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    padding: 8px 14px 9px;
    border-top: 1px solid var(--line);
  }
  p {
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .error {
    color: var(--bad);
  }
</style>
