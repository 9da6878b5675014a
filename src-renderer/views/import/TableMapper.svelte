<!-- @component One table of an import: where it comes from, and its first rows as they were read. -->
<script lang="ts">
  import { isRequired, labelWithUnit } from '../../../solver/core/table.ts';
  import type { Column, TableSchema } from '../../../solver/core/table.ts';
  import type { Preview, TableChoices, TablePreview } from '../../../src-main/app/api.ts';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';

  interface Props {
    schema: TableSchema;
    preview: Preview;
    table: TablePreview;
    chosen: TableChoices | undefined;
    onchoose: (choices: TableChoices) => void;
  }
  let { schema, preview, table, chosen, onchoose }: Props = $props();

  const isAbsent = $derived(table.sheet === null && !table.file);
  const keepsData = $derived(isAbsent && table.rowCount > 0);

  let showsAll = $state(false);
  const isUnused = ({ name, rare }: Column): boolean =>
    Boolean(rare) && table.columns[name] === null && chosen?.columns?.[name] === undefined;
  const columns = $derived(schema.columns.filter((column) => showsAll || !isUnused(column)));

  function chooseHeaderRow(number: number): void {
    if (Number.isInteger(number) && number >= 1)
      onchoose({ sheet: table.sheet, headerRow: number - 1 });
  }

  function chooseColumn(name: string, source: number | null): void {
    // A column of the sheet serves once, so an earlier choice of it gives way.
    const others = Object.entries(chosen?.columns ?? {}).filter(
      ([, at]) => at === null || at !== source,
    );
    const sources = { ...Object.fromEntries(others), [name]: source };
    onchoose({ sheet: table.sheet, headerRow: table.headerRow, columns: sources });
  }

  function withoutSource(column: Column): string {
    if (column.numberedWhenAbsent) return 'Row numbers';
    return isRequired(column) ? 'Choose a column…' : 'None';
  }

  function isMissing(column: Column): boolean {
    return table.columns[column.name] === null && isRequired(column) && !column.numberedWhenAbsent;
  }
</script>

<Card title={schema.label} hint={isAbsent ? '' : format.count(table.rowCount, 'row')}>
  {#snippet actions()}
    {#if table.sheet !== null && schema.columns.some(isUnused)}
      <button class="link more" onclick={() => (showsAll = !showsAll)}>
        {showsAll ? 'Fewer columns' : 'More columns'}
      </button>
    {/if}
    {#if preview.isSmps || preview.isDow}<span class="muted">{table.file}</span>{:else}<label
        class="row"
      >
        <span class="muted">Sheet</span>
        <select class="sheet" bind:value={() => table.sheet, (sheet) => onchoose({ sheet })}>
          <option value={null}>None</option>
          {#each preview.sheets as { file, name }, index (index)}
            <option value={index}>{name === null ? file : `${name} (${file})`}</option>
          {/each}
        </select>
      </label>{/if}
    {#if table.isMatrix}
      <span class="muted">Read as a matrix</span>
    {:else if table.sheet !== null}
      <label class="row">
        <span class="muted">Header row</span>
        <input
          type="number"
          min="1"
          value={table.headerRow + 1}
          onchange={(event) => chooseHeaderRow(event.currentTarget.valueAsNumber)}
        />
      </label>
    {/if}
  {/snippet}

  {#if isAbsent}
    <p class="absent muted">
      {keepsData
        ? `The study keeps its ${format.count(table.rowCount, 'row')}.`
        : `${schema.help} ${schema.optional ? 'It is optional.' : 'Choose a sheet, add a file, or paste the table.'}`}
    </p>
  {:else}
    <div class="scroller" style:--columns={columns.length}>
      <table>
        <thead>
          <tr>
            <th class="number">{table.file ? 'Line' : 'Row'}</th>
            {#each columns as column (column.name)}
              <th>
                <label title={column.help}>
                  <span>{labelWithUnit(column, preview.units)}</span>
                  {#if !table.isMatrix && !table.file}
                    <select
                      name={column.name}
                      aria-invalid={isMissing(column)}
                      bind:value={
                        () => table.columns[column.name],
                        (source) => chooseColumn(column.name, source)
                      }
                    >
                      <option value={null}>{withoutSource(column)}</option>
                      {#each table.headers as header, index (index)}<option value={index}>
                          {header}
                        </option>{/each}
                    </select>
                  {/if}
                </label>
              </th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each table.sample as { number, cells, unreadable }, at (at)}
            <tr>
              <td class="muted">{number}</td>
              {#each columns as column (column.name)}
                {@const value = cells[column.name]}
                <td
                  class="clipped"
                  class:muted={value === null}
                  class:unreadable={unreadable.includes(column.name)}
                >
                  {value === null ? column.whenBlank : format.cell(column, value)}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {/if}
</Card>

<style>
  .scroller {
    overflow-x: auto;
  }
  .more {
    margin-right: 12px;
  }
  table {
    min-width: calc(64px + var(--columns) * 108px);
    table-layout: fixed;
  }
  thead {
    border-top: 1px solid var(--line);
    background: var(--page);
  }
  th {
    padding: 6px 6px 8px 5px;
    vertical-align: bottom;
  }
  th span {
    display: block;
    white-space: normal;
    padding-left: 9px;
  }
  th select {
    width: 100%;
    margin-top: 3px;
    color: var(--text);
    font-size: 13px;
    font-weight: 400;
  }
  td {
    padding-block: 5px;
  }
  .number {
    width: 64px;
    padding-left: 14px;
  }
  .unreadable {
    background: var(--bad-soft);
    color: var(--bad);
  }
  .sheet {
    max-width: 300px;
  }
  label + label {
    margin-left: 8px;
  }
  input {
    width: 60px;
  }
  .absent {
    padding: 0 14px 14px;
  }
</style>
