<!-- @component Shows a query's value once it is there, and its busy or error state until then. -->
<script lang="ts" generics="T">
  import { CircleAlert } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import type { Query } from '../lib/query.svelte.ts';
  import { HOME } from '../lib/router.svelte.ts';
  import Placeholder from './Placeholder.svelte';

  let { query, children }: { query: Query<T>; children: Snippet<[T]> } = $props();
</script>

{#if query.error}
  <Placeholder icon={CircleAlert} title="This cannot be shown" text={query.error}>
    <a class="button" href={HOME}>Go to Home</a>
  </Placeholder>
{:else if query.value === undefined}
  <Placeholder title="Opening…" />
{:else}
  {@render children(query.value)}
{/if}
