<script lang="ts">
  import { Container, Plus, Upload } from '@lucide/svelte';
  import { messageOf } from '../../../solver/core/problems.ts';
  import type { ReplyOf } from '../../../src-main/app/api.ts';
  import FilePicker from '../../components/FilePicker.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Notes from '../../components/Notes.svelte';
  import Placeholder from '../../components/Placeholder.svelte';
  import { call } from '../../lib/api.ts';
  import { toBase64 } from '../../lib/files.ts';
  import { format } from '../../lib/locale.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { catalogLink } from '../../lib/router.svelte.ts';
  import { catalogsQuery, measureLabel } from './catalogs.ts';
  import MeasuresDialog from './MeasuresDialog.svelte';

  interface Props {
    /** Those that can use a catalog. */
    models: readonly ModelInfo[];
    onimported: (outcome: ReplyOf<'catalogs.import'>) => void;
  }
  let { models, onimported }: Props = $props();
  let creating = $state(false);
  let reading = $state(false);
  let errors = $state.raw<string[]>([]);
  /** Those of several files, which stay on this page. */
  let notes = $state.raw<string[]>([]);

  const query = catalogsQuery();
  const uses = $derived(
    new Intl.ListFormat('en', { type: 'disjunction' }).format(
      models.map(({ title }) => title.toLowerCase()),
    ),
  );

  async function importFiles(files: File[]): Promise<void> {
    [reading, errors, notes] = [true, [], []];
    for (const file of files) {
      try {
        const outcome = await call('catalogs.import', {
          name: file.name,
          base64: await toBase64(file),
        });
        if (files.length === 1) onimported(outcome);
        notes = [...notes, ...outcome.notes];
      } catch (error) {
        errors = [...errors, ...messageOf(error).split('\n')];
      }
    }
    reading = false;
  }
</script>

<div class="page stack">
  <div class="row">
    <div class="spacer">
      <h1>Bin catalogs</h1>
      <p class="muted">Your containers, trucks and pallets, to use in any study of {uses}.</p>
    </div>
    <FilePicker onpick={importFiles}>
      <Upload size={14} />
      {reading ? 'Reading…' : 'Import a catalog'}
    </FilePicker>
    <button class="button primary" onclick={() => (creating = true)}>
      <Plus size={14} /> New catalog
    </button>
  </div>
  <Notes notes={errors} tone="bad" />
  <Notes {notes} />
  <div class="panel">
    <Loaded {query}>
      {#snippet children(catalogs)}
        {#if catalogs.length === 0}
          <Placeholder
            icon={Container}
            title="No catalogs"
            text="Make a new one, import a spreadsheet of bin types, or save a study's bins from its Data tab."
          />
        {:else}
          <table aria-label="Bin catalogs">
            <thead>
              <tr><th>Name</th><th class="numeric">Types</th><th>Measures</th><th>Costs</th></tr>
            </thead>
            <tbody>
              {#each catalogs as { id, name, types, measures, placeholders } (id)}
                <tr>
                  <td><a class="link" href={catalogLink(id)}>{name}</a></td>
                  <td class="numeric">{format.number(types)}</td>
                  <td>{measures.map(measureLabel).join(', ')}</td>
                  <td class:warn={placeholders > 0}>
                    {placeholders > 0 ? format.count(placeholders, 'placeholder') : 'Your own'}
                  </td>
                </tr>
              {/each}
            </tbody>
          </table>
        {/if}
      {/snippet}
    </Loaded>
  </div>
</div>

{#if creating}<MeasuresDialog onclose={() => (creating = false)} />{/if}

<style>
  td {
    overflow-wrap: anywhere;
  }
  .warn {
    color: var(--warn);
  }
</style>
