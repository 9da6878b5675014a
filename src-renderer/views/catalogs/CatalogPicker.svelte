<!-- @component Offers each catalog as a file of bins, to import beside a file of items. -->
<script lang="ts">
  import { ChevronDown, Container } from '@lucide/svelte';
  import Menu from '../../components/Menu.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { format } from '../../lib/locale.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { catalogsQuery, distinctLabels, hasBinTypes } from './catalogs.ts';

  let { model, onpick }: { model: ModelInfo; onpick: (files: File[]) => void } = $props();

  const query = catalogsQuery();
  const items = $derived(
    distinctLabels(query.value ?? [])
      .filter(({ types }) => types > 0)
      .map(({ id, label, types }) => ({
        label,
        detail: format.count(types, 'type'),
        run: () => void attempt(() => pick(id)),
      })),
  );

  /** As a workbook, whose numbers mean the same whatever decimal mark the items have. */
  async function pick(id: number): Promise<void> {
    const { name, base64 } = await call('catalogs.export', { id, format: 'xlsx' });
    onpick([new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name)]);
  }
</script>

{#if hasBinTypes(model) && items.length > 0}
  <Menu {items}><Container size={14} /> Bins from a catalog <ChevronDown size={14} /></Menu>
{/if}
