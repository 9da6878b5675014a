<script lang="ts">
  import { ChevronDown, CopyPlus, Download, Ruler } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { CatalogDetail, CatalogFormat } from '../../../src-main/app/catalogs.ts';
  import { Editor } from '../../components/grid/editor.svelte.ts';
  import TableEditor from '../../components/grid/TableEditor.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Menu from '../../components/Menu.svelte';
  import type { MenuItem } from '../../components/Menu.svelte';
  import Notes from '../../components/Notes.svelte';
  import Notice from '../../components/Notice.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { save } from '../../lib/files.ts';
  import { format, locale } from '../../lib/locale.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import { catalogLink, go } from '../../lib/router.svelte.ts';
  import TitleBar from '../study/TitleBar.svelte';
  import { BINS } from './catalogs.ts';
  import MeasuresDialog from './MeasuresDialog.svelte';

  let props: { id: number; notes: readonly string[] } = $props();
  let measuring = $state(false);

  const id = untrack(() => props.id);
  const editor = new Editor((revision, edits) =>
    call('catalogs.edit', { id, revision, edits, locale }),
  );
  const query = new Query(load, (event) => event.kind === 'catalogs');

  async function load(): Promise<CatalogDetail> {
    const catalog = await call('catalogs.get', { id });
    editor.load(catalog.revision, { [BINS]: catalog.rows });
    editor.mark(catalog.faults);
    return catalog;
  }

  function exportAs(label: string, format: CatalogFormat): MenuItem {
    const download = async (): Promise<void> => save(await call('catalogs.export', { id, format }));
    return { label, detail: `.${format}`, run: () => void attempt(download) };
  }

  async function duplicate(): Promise<void> {
    go(catalogLink(await call('catalogs.duplicate', { id })));
  }
</script>

<Loaded {query}>
  {#snippet children(catalog)}
    <div class="catalog">
      <TitleBar
        kind="Catalog"
        name={catalog.name}
        warning="Studies that use its types have their own copy, and keep it."
        onrename={(name) => call('catalogs.rename', { id, name })}
        ondelete={() => call('catalogs.delete', { id })}
      >
        <span class="muted">Bin catalog</span>
      </TitleBar>
      <div class="page stack">
        <div class="row">
          <p class="muted spacer">
            To use it, open a study's Data tab and press Catalog. Studies keep their own copy.
          </p>
          <button class="button" onclick={() => (measuring = true)}>
            <Ruler size={14} /> Measures
          </button>
          <button class="button" onclick={() => attempt(duplicate)}>
            <CopyPlus size={14} /> Duplicate
          </button>
          <Menu items={[exportAs('Workbook', 'xlsx'), exportAs('Text file', 'csv')]}>
            <Download size={14} /> Export <ChevronDown size={14} />
          </Menu>
        </div>
        <Notes notes={props.notes} />
        <TableEditor
          {editor}
          schema={catalog.table}
          schemas={[catalog.table]}
          units={catalog.units}
          hint={format.count(catalog.types, 'type')}
        />
        {#if catalog.placeholders > 0}
          <Notice tone="warn">
            <b>Placeholder costs.</b> For {format.count(catalog.placeholders, 'type')}, an invented
            figure stands in until you enter your own under Cost. Check the capacities with your
            carrier too.
          </Notice>
        {/if}
      </div>
    </div>
    {#if measuring}<MeasuresDialog {catalog} onclose={() => (measuring = false)} />{/if}
  {/snippet}
</Loaded>

<style>
  .catalog {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  .page {
    width: 100%;
  }
</style>
