<script lang="ts">
  import { Upload } from '@lucide/svelte';
  import { withResources } from '../../../solver/core/resources.ts';
  import { withoutUnusedColumns } from '../../../solver/core/table.ts';
  import type { Row } from '../../../solver/core/table.ts';
  import type { Study } from '../../../src-main/app/api.ts';
  import Card from '../../components/Card.svelte';
  import DataGrid from '../../components/DataGrid.svelte';
  import FilePicker from '../../components/FilePicker.svelte';
  import Notes from '../../components/Notes.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { format } from '../../lib/locale.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import SettingsForm from './SettingsForm.svelte';

  let {
    model,
    study,
    onfiles,
  }: { model: ModelInfo; study: Study; onfiles: (files: File[]) => void } = $props();

  let selected = $state(0);
  const schemas = $derived(withResources(model, study.input.resources).tables);
  const schema = $derived(schemas[selected]);
  const rows = $derived(rowsOf(schema.name));
  const source = $derived(study.origin.sources[schema.name]);
  const options = $derived(
    schemas.map(({ name, label }, value) => ({
      value,
      label,
      detail: format.number(rowsOf(name).length),
    })),
  );

  /** A study that was stored before a table was added to its model does not have it. */
  function rowsOf(table: string): readonly Row[] {
    return study.input.tables[table] ?? [];
  }
</script>

<div class="page stack">
  <div class="row">
    <Segmented label="Table" {options} value={selected} onchange={(value) => (selected = value)} />
    <span class="spacer"></span>
    <FilePicker onpick={onfiles}><Upload size={14} /> Replace data</FilePicker>
  </div>
  <div class="columns">
    <Card title={schema.label} hint={source ? `From ${source}` : schema.help}>
      {#key schema.name}<DataGrid
          schema={withoutUnusedColumns(schema, rows)}
          {rows}
          units={study.input.units}
        />{/key}
    </Card>
    <div class="stack side">
      <Notes notes={study.origin.notes} />
      <SettingsForm {model} {study} />
    </div>
  </div>
</div>

<style>
  .page {
    height: 100%;
  }
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 260px;
    gap: 12px;
    min-height: 0;
  }
  .side {
    display: grid;
    grid-auto-rows: max-content;
    overflow: auto;
  }
</style>
