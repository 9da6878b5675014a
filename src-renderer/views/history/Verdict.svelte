<!-- @component The top of a comparison: the difference in cost, and each plan's decision. -->
<script lang="ts">
  import { describeGuarantee } from '../../../solver/core/format.ts';
  import type { Comparison } from '../../../src-main/app/comparisons.ts';
  import StatusBadge from '../../components/StatusBadge.svelte';
  import { format, formatMoment } from '../../lib/locale.ts';
  import { costOf } from '../../lib/plans.ts';
  import { studyLink } from '../../lib/router.svelte.ts';
  import Letter from './Letter.svelte';
  import { judgeCosts, SIDES } from './wording.ts';

  let { comparison }: { comparison: Comparison } = $props();
  const { headline, tone, caveat } = $derived(judgeCosts(comparison, format));
</script>

<section class="panel" aria-label="Cost">
  <header>
    <h2 class={tone}>{headline}</h2>
    {#if caveat}<p class="muted">{caveat}</p>{/if}
  </header>
  {#each SIDES as side (side)}
    {@const { plan, number, studyName } = comparison[side]}
    <div class="plan stack">
      <div class="row">
        <Letter {side} />
        <a class="link clipped" href={studyLink(plan.studyId, 'plan', plan.id)}>
          {studyName}, plan {number}
        </a>
      </div>
      <div class="row"><b>{costOf(plan)}</b> <StatusBadge {plan} /></div>
      <p>{plan.result?.decision ?? plan.error}</p>
      <p class="small muted">{plan.result && describeGuarantee(plan.result, format)}</p>
      <p class="small muted">
        {[formatMoment(plan.createdAt), plan.remark].filter(Boolean).join(' · ')}
      </p>
    </div>
  {/each}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    overflow-wrap: anywhere;
  }
  header {
    grid-column: 1 / -1;
    padding: 14px 18px;
    border-bottom: 1px solid var(--line);
  }
  h2 {
    font-size: 19px;
    letter-spacing: -0.01em;
  }
  .good {
    color: var(--good);
  }
  .bad {
    color: var(--warn);
  }
  .plan {
    gap: 4px;
    padding: 14px 18px;
  }
  .plan + .plan {
    border-left: 1px solid var(--line);
  }
  b {
    font-size: 22px;
    font-weight: 640;
    letter-spacing: -0.01em;
  }
  .small {
    font-size: 12px;
  }
</style>
