<!-- @component Stands in for a part of the analysis that the plan does not have. -->
<script lang="ts">
  import { CircleDashed, LoaderCircle } from '@lucide/svelte';
  import type { PlanSummary } from '../../../src-main/app/api.ts';
  import { PENDING, whyAbsent } from './absence.ts';
  import type { AnalysisPart } from './absence.ts';

  let { part, plan }: { part: AnalysisPart; plan: PlanSummary } = $props();
  const reason = $derived(whyAbsent(part, plan));
</script>

<p class="row muted">
  {#if reason === PENDING}<LoaderCircle size={15} class="spin" />{:else}<CircleDashed
      size={15}
    />{/if}
  {reason}
</p>

<style>
  p {
    flex: auto;
    margin: 0 14px 14px;
    padding: 12px;
    border-radius: 6px;
    background: var(--page);
    font-size: 12px;
  }
</style>
