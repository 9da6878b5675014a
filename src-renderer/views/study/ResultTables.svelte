<script lang="ts">
  import { tick } from 'svelte';
  import { withResources } from '../../../solver/core/resources.ts';
  import type { Result } from '../../../solver/core/result.ts';
  import { withoutUnusedColumns } from '../../../solver/core/table.ts';
  import DataGrid from '../../components/DataGrid.svelte';
  import FilterChip from '../../components/FilterChip.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import type { RowSelection } from '../../dashboards/dashboard.ts';
  import { scrollBehavior } from '../../lib/focus.ts';
  import { format } from '../../lib/locale.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { tablesToOffer } from '../../lib/result-tables.ts';

  let { model, result }: { model: ModelInfo; result: Result } = $props();

  let section: HTMLElement;
  let grid: ReturnType<typeof DataGrid>;
  let chosen = $state<string>();
  let selection = $state.raw<RowSelection>();

  const schemas = $derived(
    tablesToOffer(withResources(model, result.resources).resultTables, result.tables),
  );
  const schema = $derived(schemas.find(({ name }) => name === chosen) ?? schemas[0]);
  const options = $derived(
    schemas
      .filter(({ optional }) => !optional)
      .map(({ name, label }) => ({
        value: name,
        label,
        detail: format.number(result.tables[name].length),
      })),
  );
  const analyses = $derived(schemas.filter(({ optional }) => optional));
  const all = $derived(result.tables[schema.name]);
  const used = $derived(withoutUnusedColumns(schema, all));
  const rows = $derived(all.filter((row) => selection?.includes(row) ?? true));

  function choose(table: string): void {
    chosen = table;
    if (!selection?.alsoIn?.includes(table)) selection = undefined;
  }

  export async function show(picked: RowSelection): Promise<void> {
    choose(picked.table);
    selection = picked;
    grid.clearFilters();
    await tick();
    section.scrollIntoView({ behavior: scrollBehavior(), block: 'nearest' });
  }
</script>

<section class="panel" aria-label="Plan tables" bind:this={section}>
  <DataGrid bind:this={grid} schema={used} {rows} units={result.units}>
    {#snippet heading()}
      <Segmented label="Table" {options} value={schema.name} onchange={choose} />
      {#if analyses.length > 0}
        <select
          aria-label="Analysis table"
          bind:value={() => (schema.optional ? schema.name : ''), choose}
        >
          <option value="" disabled>Analysis…</option>
          {#each analyses as { name, label } (name)}<option value={name}>{label}</option>{/each}
        </select>
      {/if}
      {#if selection?.label}<FilterChip
          label={selection.label}
          onclear={() => (selection = undefined)}
        />{/if}
    {/snippet}
  </DataGrid>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    max-height: 440px;
    overflow: hidden;
    scroll-margin: 48px 0 24px;
  }
</style>
