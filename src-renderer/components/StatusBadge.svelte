<script lang="ts">
  import { describeStatus } from '../../solver/core/format.ts';
  import type { PlanSummary } from '../../src-main/app/api.ts';
  import { refusalsIn } from '../lib/methods.ts';

  let { plan }: { plan: PlanSummary | null } = $props();

  const TONES = {
    optimal: 'good',
    feasible: 'plain',
    partial: 'warn',
    infeasible: 'bad',
    unknown: 'warn',
  };

  function describe(plan: PlanSummary | null): [label: string, tone: string] {
    if (!plan) return ['Not solved', 'idle'];
    if (plan.state === 'queued') return ['Waiting', 'idle'];
    if (plan.state === 'running') return ['Solving', 'plain'];
    if (refusalsIn(plan.error).length > 0) return ['Method unsuited', 'idle'];
    if (plan.state === 'failed') return ['Failed', 'bad'];
    if (!plan.result) return [plan.state === 'stopped' ? 'Stopped' : 'Interrupted', 'idle'];
    return [describeStatus(plan.result), TONES[plan.result.status]];
  }
  const [label, tone] = $derived(describe(plan));
</script>

<span class="badge {tone}">{label}</span>

<style>
  .badge {
    display: inline-block;
    padding: 2px 9px;
    border-radius: 99px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 12px;
    font-weight: 580;
    white-space: nowrap;
  }
  .good {
    background: var(--good-soft);
    color: var(--good);
  }
  .warn {
    background: var(--warn-soft);
    color: var(--warn);
  }
  .bad {
    background: var(--bad-soft);
    color: var(--bad);
  }
  .idle {
    background: var(--sunken);
    color: var(--muted);
  }
</style>
