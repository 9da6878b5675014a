<!-- @component One catalog, or without an id the list of them all. -->
<script lang="ts" module>
  /** What the last import had to say, for the view that opens its catalog. */
  let imported = $state.raw<{ id: number; notes: readonly string[] }>();
</script>

<script lang="ts">
  import type { ModelInfo } from '../../lib/plans.ts';
  import { catalogLink, go } from '../../lib/router.svelte.ts';
  import CatalogEditor from './CatalogEditor.svelte';
  import CatalogOverview from './CatalogOverview.svelte';
  import { hasBinTypes } from './catalogs.ts';

  let { models, id }: { models: readonly ModelInfo[]; id: number | undefined } = $props();

  function open(outcome: NonNullable<typeof imported>): void {
    imported = outcome;
    go(catalogLink(outcome.id));
  }
</script>

{#if id === undefined}
  <CatalogOverview models={models.filter(hasBinTypes)} onimported={open} />
{:else}
  <CatalogEditor {id} notes={imported?.id === id ? imported.notes : []} />
{/if}
