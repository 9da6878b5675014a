<script lang="ts">
  import { ChevronDown, Download } from '@lucide/svelte';
  import type { ParamsOf, PlanSummary } from '../../../src-main/app/api.ts';
  import Menu from '../../components/Menu.svelte';
  import type { MenuItem } from '../../components/Menu.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { save } from '../../lib/files.ts';
  import { locale } from '../../lib/locale.ts';
  import { isActive } from '../../lib/plans.ts';
  import type { ModelInfo } from '../../lib/plans.ts';

  let { model, plan }: { model: ModelInfo; plan: PlanSummary | undefined } = $props();

  function entry(
    label: string,
    format: ParamsOf<'plans.export'>['format'],
    table?: string,
  ): MenuItem {
    const download = async (): Promise<void> => {
      if (plan) save(await call('plans.export', { id: plan.id, format, table, locale }));
    };
    return { label, detail: `.${format}`, run: () => void attempt(download) };
  }

  const items = $derived([
    entry('Workbook', 'xlsx'),
    ...model.resultTables.map(({ name, label }) => entry(label, 'csv', name)),
    entry('Whole result', 'json'),
  ]);
</script>

<Menu {items} disabled={!plan?.result || isActive(plan)}>
  <Download size={14} /> Export <ChevronDown size={14} />
</Menu>
