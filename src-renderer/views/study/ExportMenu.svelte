<script lang="ts" module>
  import { SvelteSet } from 'svelte/reactivity';

  /** The plans whose file is being made. An export goes on while the user looks elsewhere. */
  const exporting = new SvelteSet<number>();
</script>

<script lang="ts">
  import { ChevronDown, Download, LoaderCircle } from '@lucide/svelte';
  import { onDestroy } from 'svelte';
  import { hasLoadingList } from '../../../charts/loading.ts';
  import { textAt } from '../../../solver/core/table.ts';
  import type { Tables } from '../../../solver/core/table.ts';
  import type { ParamsOf, PlanSummary } from '../../../src-main/app/api.ts';
  import Menu from '../../components/Menu.svelte';
  import type { MenuItem } from '../../components/Menu.svelte';
  import { alert, attempt, showToast } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { save } from '../../lib/files.ts';
  import { locale } from '../../lib/locale.ts';
  import { isActive } from '../../lib/plans.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { tablesToOffer } from '../../lib/result-tables.ts';
  import Dialog from '../../components/Dialog.svelte';
  import LoadingListDialog from './LoadingListDialog.svelte';

  interface Props {
    model: ModelInfo;
    plan: PlanSummary | undefined;
    /** The plan's, once they have loaded. */
    tables: Tables;
  }
  let { model, plan, tables }: Props = $props();

  type Choice = Omit<ParamsOf<'plans.export'>, 'id' | 'locale'>;

  const busy = $derived(plan !== undefined && exporting.has(plan.id));
  const scenarios = $derived((tables.scenarios ?? []).map((row) => textAt(row, 'scenario')));
  /** A loading list that waits for its scenario. */
  let asking = $state.raw<Choice>();
  /** A PDF that could not print every name. */
  let flawed = $state.raw<{ id: number; choice: Choice; warning: string }>();

  async function download(choice: Choice, id = plan?.id): Promise<void> {
    if (id === undefined) return;
    exporting.add(id);
    try {
      const file = await call('plans.export', { id, ...choice, locale });
      save(file);
      if (file.warning) warn(id, choice, file.warning);
    } finally {
      exporting.delete(id);
    }
  }

  let isShown = true;
  onDestroy(() => (isShown = false));

  /** The user may have gone to another view meanwhile, and must still be told. */
  function warn(id: number, choice: Choice, warning: string): void {
    if (choice.format === 'mps') showToast({ message: warning, tone: 'warn' });
    else if (isShown) flawed = { id, choice, warning };
    else alert.message = warning;
  }

  function start(choice: Choice): void {
    if (choice.document === 'loading-list' && scenarios.length > 1) asking = choice;
    else void attempt(() => download(choice));
  }

  function entry(label: string, group: string, choice: Choice): MenuItem {
    return { label, group, detail: `.${choice.format}`, run: () => start(choice) };
  }

  function documentEntries(label: string, document: Choice['document']): MenuItem[] {
    return [
      entry(label, 'documents', { format: 'pdf', document }),
      entry(`${label} as a web page`, 'documents', { format: 'html', document }),
    ];
  }

  const items = $derived([
    ...documentEntries('Report', 'report'),
    ...(hasLoadingList(model)
      ? documentEntries(plan?.settings.kerf ? 'Cut list' : 'Loading list', 'loading-list')
      : []),
    entry('Workbook', 'data', { format: 'xlsx' }),
    entry('Whole result', 'data', { format: 'json' }),
    ...(model.hasMps ? [entry('Extensive form', 'data', { format: 'mps' })] : []),
    ...tablesToOffer(model.resultTables, tables).map(({ name, label, optional }) =>
      entry(label, optional ? 'analysis' : 'plan', { format: 'csv', table: name }),
    ),
  ]);
</script>

<Menu command="export" {items} {busy} disabled={!plan?.result || isActive(plan)}>
  {#if busy}
    <LoaderCircle size={14} class="spin" /> Exporting…
  {:else}
    <Download size={14} /> Export <ChevronDown size={14} />
  {/if}
</Menu>

{#if asking}
  <LoadingListDialog
    {scenarios}
    onconfirm={async (scenario) => asking && download({ ...asking, scenario })}
    onclose={() => (asking = undefined)}
  />
{:else if flawed}
  {@const { id, choice, warning } = flawed}
  <Dialog
    label="Some names could not be printed"
    confirm="Save the web page too"
    cancel="Close"
    onconfirm={() => download({ ...choice, format: 'html' }, id)}
    onclose={() => (flawed = undefined)}
  >
    <p>{warning}</p>
  </Dialog>
{/if}
