<script lang="ts" module>
  import { SvelteSet } from 'svelte/reactivity';

  /** The plans whose file is being made. An export goes on while the user looks elsewhere. */
  const exporting = new SvelteSet<number>();
</script>

<script lang="ts">
  import { ChevronDown, Download, LoaderCircle } from '@lucide/svelte';
  import type { Tables } from '../../../solver/core/table.ts';
  import type { ParamsOf, PlanSummary } from '../../../src-main/app/api.ts';
  import Menu from '../../components/Menu.svelte';
  import type { MenuItem } from '../../components/Menu.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { save } from '../../lib/files.ts';
  import { locale } from '../../lib/locale.ts';
  import { isActive } from '../../lib/plans.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { tablesToOffer } from '../../lib/result-tables.ts';

  interface Props {
    model: ModelInfo;
    plan: PlanSummary | undefined;
    /** The plan's, once they have loaded. */
    tables: Tables;
  }
  let { model, plan, tables }: Props = $props();

  type Format = ParamsOf<'plans.export'>['format'];

  const busy = $derived(plan !== undefined && exporting.has(plan.id));

  async function download(format: Format, table?: string): Promise<void> {
    if (!plan) return;
    const { id } = plan;
    exporting.add(id);
    await attempt(async () => save(await call('plans.export', { id, format, table, locale })));
    exporting.delete(id);
  }

  function entry(label: string, format: Format, table?: string): MenuItem {
    return { label, detail: `.${format}`, run: () => void download(format, table) };
  }

  const items = $derived([
    entry('Workbook', 'xlsx'),
    entry('Whole result', 'json'),
    ...tablesToOffer(model.resultTables, tables).map(({ name, label, optional }) => ({
      ...entry(label, 'csv', name),
      group: optional ? 'analysis' : 'plan',
    })),
  ]);
</script>

<Menu {items} {busy} disabled={!plan?.result || isActive(plan)}>
  {#if busy}
    <LoaderCircle size={14} class="spin" /> Exporting…
  {:else}
    <Download size={14} /> Export <ChevronDown size={14} />
  {/if}
</Menu>
