<!-- @component An input's tables, to be read and not edited. -->
<script lang="ts">
  import type { Input } from '../../../solver/core/model.ts';
  import { withResources } from '../../../solver/core/resources.ts';
  import { withoutUnusedColumns } from '../../../solver/core/table.ts';
  import DataGrid from '../../components/DataGrid.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { format } from '../../lib/locale.ts';
  import type { ModelInfo } from '../../lib/plans.ts';

  let { model, input }: { model: ModelInfo; input: Input } = $props();
  let chosen = $state(0);
  const tables = $derived(
    withResources(model, input.resources)
      .tables.map((schema) => ({ schema, rows: input.tables[schema.name] ?? [] }))
      .filter(({ schema, rows }) => !schema.optional || rows.length > 0),
  );
  const options = $derived(
    tables.map(({ schema, rows }, value) => ({
      value,
      label: schema.label,
      detail: format.number(rows.length),
    })),
  );
  const { schema, rows } = $derived(tables[chosen]);
</script>

<section class="panel" aria-label="Input tables">
  <header>
    <Segmented label="Table" {options} value={chosen} onchange={(value) => (chosen = value)} />
  </header>
  {#key chosen}<DataGrid
      schema={withoutUnusedColumns(schema, rows)}
      {rows}
      units={input.units}
    />{/key}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    overflow: hidden;
  }
  header {
    flex: none;
    padding: 8px 14px;
    overflow-x: auto;
  }
</style>
