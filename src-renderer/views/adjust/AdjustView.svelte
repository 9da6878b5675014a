<!-- @component A plan, open for changes by hand. -->
<script lang="ts">
  import type { PlanSummary, Study } from '../../../src-main/app/api.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Notes from '../../components/Notes.svelte';
  import { call } from '../../lib/api.ts';
  import { catchLostFocus } from '../../lib/focus.ts';
  import { format } from '../../lib/locale.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import AdjustBar from './AdjustBar.svelte';
  import type { Adjustment } from './adjustment.svelte.ts';
  import Workbench from './Workbench.svelte';

  let { study, plan, adjustment }: { study: Study; plan: PlanSummary; adjustment: Adjustment } =
    $props();

  const MOST_LINES = 3;
  const OUTDATED =
    'The study has changed since this plan was made. You are working on its present data.';

  const query = new Query(
    async () => {
      const opening = await call('adjustments.open', { planId: adjustment.planId });
      await adjustment.open(opening.locked);
      return opening;
    },
    (event) => event.kind === 'changed' && event.studyId === study.id && event.what === 'study',
  );
  const causes = $derived(adjustment.trial?.faults.map(({ cause }) => cause) ?? []);

  function firstFew(lines: readonly string[]): readonly string[] {
    const more = lines.length - MOST_LINES;
    return more > 0 ? [...lines.slice(0, MOST_LINES), `And ${format.number(more)} more.`] : lines;
  }

  function undoByKey(event: KeyboardEvent): void {
    const isUndo =
      (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'z';
    if (!isUndo || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    void adjustment.undo();
  }
</script>

<svelte:window onkeydown={undoByKey} />

<section class="page stack" aria-label="Adjust the plan" tabindex="-1" {@attach catchLostFocus}>
  <AdjustBar {plan} {adjustment} />
  <Loaded {query}>
    {#snippet children({ tables, notes })}
      {#if plan.outdated}<Notes tone="warn" notes={[OUTDATED, ...firstFew(notes)]} />{/if}
      <Workbench {adjustment} {tables} input={study.input} />
      <Notes tone="bad" notes={adjustment.error ? [adjustment.error] : firstFew(causes)} />
    {/snippet}
  </Loaded>
</section>

<style>
  section {
    height: 100%;
    outline: none;
  }
</style>
