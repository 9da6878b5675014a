<!-- @component One of an editor's tables in a panel, and under it the problems of them all. -->
<script lang="ts">
  import { tick, untrack } from 'svelte';
  import type { InputProblem } from '../../../solver/core/problems.ts';
  import { withoutUnusedColumns } from '../../../solver/core/table.ts';
  import type { TableSchema, Units } from '../../../solver/core/table.ts';
  import { format } from '../../lib/locale.ts';
  import DataGrid from '../DataGrid.svelte';
  import Notice from '../Notice.svelte';
  import type { Editor } from './editor.svelte.ts';

  interface Props {
    editor: Editor;
    schemas: readonly TableSchema[];
    schema: TableSchema;
    units: Units;
    hint?: string;
    /** Asks for the table that has a problem. */
    onselect?: (table: string) => void;
  }
  let { editor, schemas, schema, units, hint, onselect }: Props = $props();
  let grid: ReturnType<typeof DataGrid>;
  let showsUnused = $state(false);
  /** The problem that was last gone to. */
  let visited = $state(-1);

  const name = $derived(schema.name);
  const rows = $derived(editor.tables[name] ?? []);
  // A column does not vanish from under the cursor when its last cell is cleared.
  const usedAtFirst = $derived.by(() => {
    void [name, editor.generation, showsUnused];
    return untrack(usedColumns);
  });
  const used = $derived([...usedAtFirst, ...usedColumns()]);
  const unused = $derived(schema.columns.filter((column) => !used.includes(column.name)));
  const columns = $derived(schema.columns.filter((one) => showsUnused || !unused.includes(one)));

  const problems = $derived(editor.faults?.problems.filter(({ table }) => table) ?? []);
  const unlisted = $derived((editor.faults?.count ?? 0) - (editor.faults?.problems.length ?? 0));
  const count = $derived(problems.length + unlisted);
  const current = $derived(problems.at(Math.max(0, visited) % problems.length));

  function usedColumns(): string[] {
    return withoutUnusedColumns(schema, rows).columns.map((column) => column.name);
  }

  /** Not after a failure, when a desktop window could never be closed. */
  function waitForSave(event: BeforeUnloadEvent): void {
    if (!editor.isSaved && !editor.failure) event.preventDefault();
  }

  function describe({ table, row, column, cause }: InputProblem): string {
    const owner = schemas.find((candidate) => candidate.name === table);
    const place = [
      owner?.label,
      row !== undefined && `row ${format.number(row + 1)}`,
      owner?.columns.find((candidate) => candidate.name === column)?.label,
    ];
    return `${place.filter(Boolean).join(', ')}: ${cause}`;
  }

  async function visitNext(): Promise<void> {
    visited++;
    if (!current?.table) return;
    const { table, row = 0, column } = current;
    onselect?.(table);
    await tick();
    if (unused.some((hidden) => hidden.name === column)) showsUnused = true;
    await grid.show(row, column);
  }

  $effect(() => {
    void count;
    visited = -1;
  });
</script>

<svelte:window onbeforeunload={waitForSave} />

<section class="panel" aria-label={schema.label}>
  <DataGrid bind:this={grid} schema={{ ...schema, columns }} {rows} {units} {editor}>
    {#snippet heading()}
      <h2>{schema.label}</h2>
      <p class="muted clipped spacer" title={hint}>{hint}</p>
      {#if unused.length > 0 || showsUnused}
        <button
          class="button quiet"
          aria-expanded={showsUnused}
          title={unused.map(({ label }) => label).join(', ')}
          onclick={() => (showsUnused = !showsUnused)}
        >
          {showsUnused ? 'Fewer columns' : 'More columns'}
        </button>
      {/if}
    {/snippet}
  </DataGrid>
</section>
{#if current}
  <Notice tone="bad">
    <div class="row">
      <span class="spacer"><b>{format.count(count, 'problem')}.</b> {describe(current)}</span>
      <button class="link" onclick={visitNext}>
        {visited >= 0 && count > 1 ? 'Go to the next' : 'Go to it'}
      </button>
    </div>
  </Notice>
{/if}

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 200px;
    overflow: hidden;
  }
  h2 {
    padding-left: 4px;
  }
  p {
    font-size: 12px;
  }
  .link {
    flex: none;
  }
</style>
