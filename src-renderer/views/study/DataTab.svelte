<script lang="ts">
  import { Upload } from '@lucide/svelte';
  import { untrack } from 'svelte';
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
  import { previewQuery } from '../scenarios/preview-query.ts';
  import Problems from '../scenarios/Problems.svelte';
  import { hasScenarios } from '../scenarios/sources.ts';
  import SettingsForm from './SettingsForm.svelte';

  let {
    model,
    study,
    onfiles,
  }: { model: ModelInfo; study: Study; onfiles: (files: File[]) => void } = $props();

  let selected = $state<string>();
  let showsUnused = $state(false);
  const query = untrack(() => (hasScenarios(study) ? previewQuery(study.id) : undefined));
  const preview = $derived(query?.value);
  // Apart from the study, so that a new setting does not make the grid look through every row.
  const tables = $derived(study.input.tables);
  const resources = $derived(study.input.resources);
  const all = $derived(withResources(model, resources).tables);
  const schemas = $derived(
    all.filter(({ name, optional }) => !optional || rowsOf(name).length > 0),
  );
  const unused = $derived(all.filter((table) => !schemas.includes(table)));
  const schema = $derived(all.find(({ name }) => name === selected) ?? all[0]);
  const rows = $derived(rowsOf(schema.name));
  const source = $derived(study.origin.sources[schema.name]);
  const options = $derived(
    (showsUnused ? all : schemas).map(({ name, label }) => ({
      value: name,
      label,
      detail: format.number(rowsOf(name).length),
    })),
  );

  function toggleUnused(): void {
    showsUnused = !showsUnused;
    if (unused.includes(schema)) selected = undefined;
  }

  /** A study that was stored before a table was added to its model does not have it. */
  function rowsOf(table: string): readonly Row[] {
    return tables[table] ?? [];
  }
</script>

<div class="page stack">
  <div class="row">
    <Segmented
      label="Table"
      {options}
      value={schema.name}
      onchange={(value) => (selected = value)}
    />
    {#if unused.length > 0}
      <button class="button quiet" aria-expanded={showsUnused} onclick={toggleUnused}>
        {showsUnused ? 'Hide empty tables' : `Show ${format.count(unused.length, 'empty table')}`}
      </button>
    {/if}
    <span class="spacer"></span>
    <FilePicker onpick={onfiles}><Upload size={14} /> Replace data</FilePicker>
  </div>
  <div class="columns">
    <div class="stack">
      {#if preview}<Problems {model} {preview} />{/if}
      <div class="table">
        <Card title={schema.label} hint={source ? `From ${source}` : schema.help}>
          {#key schema.name}<DataGrid
              schema={withoutUnusedColumns(schema, rows)}
              {rows}
              units={study.input.units}
            />{/key}
        </Card>
      </div>
    </div>
    <div class="stack side">
      <Notes notes={study.origin.notes} />
      <SettingsForm {model} {study} {preview} />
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
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 280px;
    gap: 12px;
    min-height: 0;
  }
  .table {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }
  .side {
    display: grid;
    grid-auto-rows: max-content;
    overflow: auto;
  }
</style>
