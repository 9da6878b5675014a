<!-- @component The resources of an import. Any pair of columns can be added as a further one. -->
<script lang="ts">
  import { Plus, X } from '@lucide/svelte';
  import { placeResources, resourceLabel } from '../../../solver/core/resources.ts';
  import type { PlacedResource } from '../../../solver/core/resources.ts';
  import type { TableSchema } from '../../../solver/core/table.ts';
  import type { Choices, Preview } from '../../../src-main/app/api.ts';

  interface Props {
    tables: readonly TableSchema[];
    preview: Preview;
    /** Whether the user has changed them. */
    chosen: boolean;
    onchoose: (resources: Choices['resources']) => void;
  }
  let { tables, preview, chosen, onchoose }: Props = $props();

  /** The tables that must state every resource. */
  const sides = $derived(
    tables.flatMap(({ label, columns, optional }, index) => {
      const column = columns.find(({ perResource }) => perResource);
      return column && !optional ? [{ ...preview.tables[index], label, column: column.name }] : [];
    }),
  );
  const resources = $derived(
    placeResources(preview.resources).flatMap((resource) => {
      const headers = headersOf(resource);
      return headers.length === sides.length ? [{ label: resourceLabel(resource), headers }] : [];
    }),
  );
  /** The header picked in each side, while a resource is being added. */
  let adding = $state<string[]>();

  function headersOf({ suffix }: PlacedResource): string[] {
    return sides.flatMap(
      ({ headers, columns, column }) => headers[columns[column + suffix] ?? -1] ?? [],
    );
  }

  function add(headers: readonly string[]): void {
    onchoose([...resources.map((resource) => resource.headers), [...headers]]);
    adding = undefined;
  }

  function remove(index: number): void {
    onchoose(resources.toSpliced(index, 1).map(({ headers }) => headers));
  }
</script>

{#if sides.length > 0 && sides.every(({ sheet }) => sheet !== null)}
  <section class="panel row" aria-label="Resources">
    <h2>Resources</h2>
    {#each resources as { label, headers }, index (label)}
      <span class="resource row" title={headers.join(' within ')}>
        <span class="clipped">{label}</span>
        {#if resources.length > 1}
          <button class="row muted" aria-label="Remove {label}" onclick={() => remove(index)}>
            <X size={14} />
          </button>
        {/if}
      </span>
    {/each}
    {#if adding}
      {@const picked = adding}
      {#each sides as { label, headers }, side (label)}
        <select aria-label="{label} column" bind:value={picked[side]}>
          <option value="">{label} column…</option>
          {#each headers as header, index (index)}<option value={header}>{header}</option>{/each}
        </select>
      {/each}
      <button class="button" disabled={picked.includes('')} onclick={() => add(picked)}>Add</button>
      <button class="button quiet" aria-label="Add none" onclick={() => (adding = undefined)}>
        <X size={14} />
      </button>
    {:else}
      <button class="button" onclick={() => (adding = sides.map(() => ''))}>
        <Plus size={14} /> Add a resource
      </button>
      {#if chosen}<button class="link" onclick={() => onchoose(undefined)}>Reset</button>{/if}
      <p class="muted clipped spacer">A bin must have room in all of them at once.</p>
    {/if}
  </section>
{/if}

<style>
  section {
    flex-wrap: wrap;
    padding: 8px 14px;
  }
  h2 {
    margin-right: 4px;
  }
  .resource {
    gap: 6px;
    max-width: 220px;
    height: 32px;
    padding: 0 10px;
    border-radius: 6px;
    background: var(--sunken);
  }
  select {
    max-width: 200px;
  }
  p {
    font-size: 12px;
    text-align: right;
  }
</style>
