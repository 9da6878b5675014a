<!-- @component What the changes come to, and the three ways to end them. -->
<script lang="ts">
  import { Check, CircleAlert, Play, Undo2 } from '@lucide/svelte';
  import type { PlanSummary } from '../../../src-main/app/api.ts';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { format, locale } from '../../lib/locale.ts';
  import { go, studyLink } from '../../lib/router.svelte.ts';
  import { adjustments } from './adjustment.svelte.ts';
  import type { Adjustment } from './adjustment.svelte.ts';

  let { plan, adjustment }: { plan: PlanSummary; adjustment: Adjustment } = $props();

  let busy = $state(false);
  const trial = $derived(adjustment.trial);
  const faults = $derived(trial?.faults.length ?? 0);
  const money = (amount: number): string => format.money(amount, plan.result?.units.money);

  function costText(objective: number): string {
    const change = objective - (plan.result?.objective ?? objective);
    if (change === 0) return 'as before';
    return `${money(Math.abs(change))} ${change > 0 ? 'more' : 'less'}`;
  }

  async function end(how: 'save' | 'solve'): Promise<void> {
    const { id: planId, studyId, options } = plan;
    const ending = { planId, steps: adjustment.steps, locked: [...adjustment.locked], locale };
    busy = true;
    await attempt(async () => {
      if (how === 'save') await call('adjustments.save', ending);
      else await call('adjustments.solveRest', { ...ending, options });
      adjustments.delete(planId);
      go(studyLink(studyId));
    });
    busy = false;
  }
</script>

<div class="row">
  <p class="row summary" role="status">
    {#if trial}
      <span>
        <b>{money(trial.objective)}</b> <span class="muted">{costText(trial.objective)}</span>
      </span>
      <span class="row verdict" class:bad={faults > 0}>
        {#if faults > 0}
          <CircleAlert size={15} /> {format.count(faults, 'rule')} broken
        {:else}
          <Check size={15} /> Every rule is kept
        {/if}
      </span>
    {/if}
  </p>
  <span class="spacer"></span>
  <button
    class="button quiet"
    disabled={adjustment.changes === 0}
    onclick={() => adjustment.undo()}
  >
    <Undo2 size={14} /> Undo
  </button>
  <button class="button" onclick={() => adjustments.delete(plan.id)}>
    {adjustment.changes > 0 ? 'Discard' : 'Close'}
  </button>
  <button
    class="button"
    title="Keeps the locked bins as they are, and plans everything else again"
    disabled={busy || adjustment.locked.size === 0}
    onclick={() => end('solve')}
  >
    <Play size={13} /> Solve the rest
    {#if adjustment.locked.size > 0}<span class="muted">
        {format.number(adjustment.locked.size)} locked
      </span>{/if}
  </button>
  <button
    class="button primary"
    disabled={busy || faults > 0 || adjustment.changes === 0}
    onclick={() => end('save')}
  >
    Save as a new plan
  </button>
</div>

<style>
  .summary {
    gap: 20px;
  }
  b {
    margin-right: 4px;
    font-size: 17px;
    font-weight: 640;
  }
  .verdict {
    gap: 5px;
    color: var(--good);
    font-weight: 560;
  }
  .bad {
    color: var(--bad);
  }
</style>
