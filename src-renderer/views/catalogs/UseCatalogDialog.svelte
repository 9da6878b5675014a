<!-- @component Which of a catalog's types a study takes, and which measure stands for which. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf } from '../../../solver/core/problems.ts';
  import { placeResources } from '../../../solver/core/resources.ts';
  import { textAt } from '../../../solver/core/table.ts';
  import type { Study } from '../../../src-main/app/api.ts';
  import type { Fit } from '../../../src-main/app/catalogs.ts';
  import type { Receipt } from '../../../src-main/app/edits.ts';
  import Notes from '../../components/Notes.svelte';
  import { call } from '../../lib/api.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import Dialog from '../../components/Dialog.svelte';
  import { measureLabel } from './catalogs.ts';

  interface Props {
    id: number;
    study: Study;
    onused: (receipt: Receipt) => void;
    onclose: () => void;
  }
  let { id, study, onused, onclose }: Props = $props();

  const needed = untrack(() =>
    placeResources(study.input.resources).map(({ name, dimension }) =>
      measureLabel({ name, unit: study.input.units[dimension] }),
    ),
  );
  const query = new Query(
    () => call('catalogs.get', { id }),
    (event) => event.kind === 'catalogs',
  );
  const names = $derived([...new Set(query.value?.rows.map((row) => textAt(row, 'type')))]);

  let types = $derived(names);
  let measures = $state.raw<(string | null)[]>(needed.map(() => null));
  let keep = $state(false);
  let fit = $state.raw<Fit>();
  let checking = $state(true);
  const use = $derived({ id, studyId: study.id, types, measures, keep });

  $effect(() => {
    if (!query.value) return;
    let isCurrent = true;
    checking = true;
    void check().then((verdict) => isCurrent && ([fit, checking] = [verdict, false]));
    return () => (isCurrent = false);
  });

  async function check(): Promise<Fit> {
    try {
      return await call('catalogs.fit', use);
    } catch (error) {
      return { measures, refusals: [messageOf(error)], notes: [], warnings: [], rows: [] };
    }
  }

  function toggle(type: string): void {
    types = types.includes(type) ? types.filter((other) => other !== type) : [...types, type];
  }
</script>

<Dialog
  label="Use a catalog"
  title="Use “{query.value?.name ?? '…'}”"
  confirm="Use these types"
  disabled={checking || fit?.refusals.length !== 0}
  onconfirm={async () => onused(await call('catalogs.use', use))}
  {onclose}
>
  <div class="row">
    <h3 class="spacer">Types</h3>
    <button class="link" type="button" onclick={() => (types = types.length > 0 ? [] : names)}>
      {types.length > 0 ? 'Choose none' : 'Choose all'}
    </button>
  </div>
  <div class="types" role="group" aria-label="Types">
    {#each names as type (type)}
      <label class="row" title={type}>
        <input type="checkbox" checked={types.includes(type)} onchange={() => toggle(type)} />
        <span class="clipped">{type || 'Without a name'}</span>
      </label>
    {/each}
  </div>
  <div class="row">
    <h3 class="spacer">The study measures</h3>
    <h3 class="offered">In the catalog</h3>
  </div>
  {#each needed as label, at (at)}
    <label class="row">
      <span class="spacer">{label}</span>
      <select
        bind:value={
          () => measures[at] ?? fit?.measures[at] ?? null,
          (name) => (measures = measures.with(at, name))
        }
      >
        <option value={null} disabled>Choose…</option>
        {#each query.value?.measures ?? [] as measure (measure.name)}
          <option value={measure.name}>{measureLabel(measure)}</option>
        {/each}
        {#if at > 0}<option value="">No limit</option>{/if}
      </select>
    </label>
  {/each}
  <label class="row">
    <input type="checkbox" bind:checked={keep} /> Keep the study's other bin types
  </label>
  {#if query.error}
    <Notes notes={[query.error]} tone="bad" />
  {:else if !fit}
    <p class="muted" role="status">Checking the catalog against this study…</p>
  {:else if fit.refusals.length > 0}
    <Notes notes={fit.refusals} tone="bad" />
  {:else}
    <Notes notes={fit.warnings} tone="warn" />
    <Notes notes={fit.notes} />
  {/if}
</Dialog>

<style>
  .types {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0 8px;
    max-height: 140px;
    margin-top: -6px;
    padding: 2px;
    overflow: auto;
  }
  input {
    flex: none;
  }
  select,
  .offered {
    width: 220px;
  }
</style>
