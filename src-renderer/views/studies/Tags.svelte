<script lang="ts">
  let { tags }: { tags: readonly string[] } = $props();
</script>

{#if tags.length > 0}
  <ul aria-label="Tags">
    {#each tags as tag (tag)}<li class="clipped">{tag}</li>{/each}
  </ul>
{/if}

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    min-width: 0;
  }
  li {
    padding: 0 7px;
    border: 1px solid var(--line);
    border-radius: 5px;
    background: var(--sunken);
    color: var(--muted);
    font-size: 12px;
  }
</style>
