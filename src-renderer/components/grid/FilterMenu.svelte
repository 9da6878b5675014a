<!-- @component Adds a condition on one column to a grid's filters. -->
<script lang="ts">
  import { ListFilter } from '@lucide/svelte';
  import { Popover } from 'bits-ui';
  import { withoutNoise } from '../../../solver/core/format.ts';
  import { isNumeric } from '../../../solver/core/table.ts';
  import { format } from '../../lib/locale.ts';
  import { columnTest, conditionsFor } from './arrange.ts';
  import type { Filter } from './arrange.ts';
  import type { GridView } from './view.svelte.ts';

  let { view }: { view: GridView } = $props();
  let open = $state(false);
  let at = $derived(view.cursor.column);
  const column = $derived(view.columns[at]);
  const conditions = $derived(conditionsFor(column));
  let condition = $derived(conditions[0]);
  const type = $derived(isNumeric(column) ? 'number' : column.type.replace('yesno', 'text'));
  const editor = $derived(view.source.editor);

  function add(filter: Filter): void {
    view.filters = [...view.filters.filter(({ label }) => label !== filter.label), filter];
    open = false;
  }

  function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const text = String(new FormData(event.currentTarget).get('value') ?? '').trim();
    const scale = column.type === 'percent' ? 100 : 1;
    const value = isNumeric(column) && text !== '' ? withoutNoise(Number(text) / scale) : text;
    const label = `${column.label} ${condition} ${format.cell(column, value)}`.trim();
    add({ label, keeps: columnTest(column, condition, value) });
  }

  function keepFaulty(): void {
    add({ label: 'Has a problem', keeps: (row) => Boolean(editor?.problemsOf(row).length) });
  }
</script>

<Popover.Root bind:open>
  <Popover.Trigger class="button quiet" aria-label="Filter" title="Filter">
    <ListFilter size={15} />
  </Popover.Trigger>
  <Popover.Portal>
    <Popover.Content class="popup" role="dialog" aria-label="Filter" align="end" sideOffset={4}>
      <form onsubmit={submit}>
        <select aria-label="Column" bind:value={at}>
          {#each view.columns as { name, label }, index (name)}
            <option value={index}>{label}</option>
          {/each}
        </select>
        <select aria-label="Condition" bind:value={condition}>
          {#each conditions as name (name)}<option>{name}</option>{/each}
        </select>
        {#if condition !== 'is blank'}
          <input
            name="value"
            aria-label="Value"
            placeholder={column.type === 'percent' ? '%' : ''}
            {type}
            step="any"
            required
          />
        {/if}
        <button class="button primary">Add filter</button>
        {#if editor?.faults?.count}
          <button class="button" type="button" onclick={keepFaulty}>Only rows with problems</button>
        {/if}
      </form>
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  form {
    display: grid;
    gap: 8px;
    width: 240px;
    padding: 8px;
  }
</style>
