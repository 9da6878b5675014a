<!-- @component Between a study's bins and the catalogs, both ways. -->
<script lang="ts">
  import { ChevronDown, Container } from '@lucide/svelte';
  import type { Study } from '../../../src-main/app/api.ts';
  import type { Receipt } from '../../../src-main/app/edits.ts';
  import type { Editor } from '../../components/grid/editor.svelte.ts';
  import Menu from '../../components/Menu.svelte';
  import type { MenuItem } from '../../components/Menu.svelte';
  import { call } from '../../lib/api.ts';
  import Dialog from '../../components/Dialog.svelte';
  import { BINS, catalogsQuery, distinctLabels } from './catalogs.ts';
  import UseCatalogDialog from './UseCatalogDialog.svelte';

  let { study, editor, onused }: { study: Study; editor: Editor; onused: () => void } = $props();
  let usedId = $state<number>();
  let saving = $state(false);
  let name = $state('');

  const query = catalogsQuery();
  const items: MenuItem[] = $derived([
    ...distinctLabels(query.value ?? []).map(({ id, label }) => ({
      label: `Use ${label}…`,
      group: 'use',
      run: () => (usedId = id),
    })),
    { label: 'Save these bins as a catalog…', run: () => (saving = true) },
  ]);

  function absorb(receipt: Receipt): void {
    editor.absorb(BINS, receipt);
    onused();
  }

  async function save(): Promise<void> {
    const title = name.trim() || study.name;
    await call('catalogs.fromStudy', { studyId: study.id, name: title });
    editor.notes = [`The bins are saved as the catalog “${title}”.`];
  }
</script>

<Menu {items} busy={!editor.isSaved}>
  <Container size={14} /> Catalog <ChevronDown size={14} />
</Menu>

{#if usedId}
  <UseCatalogDialog id={usedId} {study} onused={absorb} onclose={() => (usedId = undefined)} />
{:else if saving}
  <Dialog
    label="Save the bins as a catalog"
    confirm="Save"
    onconfirm={save}
    onclose={() => (saving = false)}
  >
    <p class="muted">The catalog gets a copy of the bin types, for use in other studies.</p>
    <label class="row">
      Name <input class="spacer" maxlength="200" placeholder={study.name} bind:value={name} />
    </label>
  </Dialog>
{/if}
