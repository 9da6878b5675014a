<script lang="ts">
  import { Upload } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { withResources } from '../../../solver/core/resources.ts';
  import type { Row } from '../../../solver/core/table.ts';
  import type { Study } from '../../../src-main/app/api.ts';
  import FilePicker from '../../components/FilePicker.svelte';
  import type { Editor } from '../../components/grid/editor.svelte.ts';
  import TableEditor from '../../components/grid/TableEditor.svelte';
  import Notes from '../../components/Notes.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { call } from '../../lib/api.ts';
  import { format } from '../../lib/locale.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import { BINS, hasBinTypes } from '../catalogs/catalogs.ts';
  import StudyCatalogMenu from '../catalogs/StudyCatalogMenu.svelte';
  import { previewQuery } from '../scenarios/preview-query.ts';
  import Problems from '../scenarios/Problems.svelte';
  import { hasScenarios } from '../scenarios/sources.ts';
  import SettingsForm from './SettingsForm.svelte';

  interface Props {
    model: ModelInfo;
    study: Study;
    editor: Editor;
    /** The name of the table that is shown. */
    selected?: string;
    onfiles: (files: File[]) => void;
  }
  let { model, study, editor, selected = $bindable(), onfiles }: Props = $props();

  let showsUnused = $state(false);
  const query = untrack(() => (hasScenarios(study) ? previewQuery(study.id) : undefined));
  const preview = $derived(query?.value);
  const studyId = untrack(() => study.id);
  const faults = new Query(
    () => call('edits.problems', { studyId }),
    (event) => event.kind === 'changed' && event.studyId === studyId && event.what === 'study',
  );
  $effect(() => faults.value && editor.mark(faults.value));
  const hasFaultyTables = $derived(editor.faults?.problems.some(({ table }) => table));

  const resources = $derived(study.input.resources);
  const all = $derived(withResources(model, resources).tables);
  const schemas = $derived(
    all.filter(({ name, optional }) => !optional || rowsOf(name).length > 0),
  );
  const unused = $derived(all.filter((table) => !schemas.includes(table)));
  const schema = $derived(all.find(({ name }) => name === selected) ?? all[0]);
  const source = $derived(study.origin.sources[schema.name]);
  const options = $derived(
    all
      .filter((table) => showsUnused || table === schema || schemas.includes(table))
      .map(({ name, label }) => ({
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
    return editor.tables[table] ?? [];
  }

  /** Settings list bin types and hubs by name, so they leave out a name that is blank or repeated. */
  const named = $derived.by(() => {
    const tables = { ...study.input.tables };
    for (const { name, columns } of all) {
      const key = columns.find(({ unique }) => unique)?.name;
      if (!key || !tables[name]) continue;
      const withName = tables[name].filter((row) => row[key]);
      tables[name] = Array.from(Map.groupBy(withName, (row) => row[key]).values(), ([row]) => row);
    }
    return { ...study, input: { ...study.input, tables } };
  });
</script>

<div class="page stack">
  <div class="row bar">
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
    {#if hasBinTypes(model)}
      <StudyCatalogMenu {study} {editor} onused={() => (selected = BINS)} />
    {/if}
    <FilePicker onpick={onfiles}><Upload size={14} /> Replace data</FilePicker>
  </div>
  <div class="columns">
    <div class="stack">
      <TableEditor
        {editor}
        {schema}
        schemas={all}
        units={study.input.units}
        hint={source ? `From ${source}` : schema.help}
        onselect={(table) => (selected = table)}
      />
      {#if preview && !hasFaultyTables}<Problems {model} {preview} />{/if}
    </div>
    <div class="stack side">
      <Notes notes={study.origin.notes} />
      <SettingsForm {model} study={named} {preview} />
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
  .bar {
    flex-wrap: wrap;
  }
  .side {
    display: grid;
    grid-auto-rows: max-content;
    overflow: auto;
  }
</style>
