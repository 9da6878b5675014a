<!-- @component Leads to the parts of a long page, and stays in view while the page scrolls. -->
<script lang="ts">
  interface Props {
    stops: readonly { label: string; go: () => void }[];
  }
  let { stops }: Props = $props();
</script>

<nav class="row" aria-label="Parts of the plan">
  <span class="muted">Go to</span>
  {#each stops as { label, go } (label)}<button class="link" onclick={go}>{label}</button>{/each}
</nav>

<style>
  nav {
    position: sticky;
    top: 0;
    z-index: 5;
    gap: 18px;
    margin: -8px -2px;
    padding: 8px 4px;
    background: var(--page);
    font-size: 12.5px;
  }
</style>
