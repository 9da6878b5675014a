<!-- @component Picks two plans of one model, from any of its studies, and shows their comparison. -->
<script lang="ts">
  import { ArrowLeftRight } from '@lucide/svelte';
  import type { Candidates } from '../../../src-main/app/comparisons.ts';
  import { costOf } from '../../lib/plans.ts';
  import { comparisonLink, go } from '../../lib/router.svelte.ts';
  import BackLink from './BackLink.svelte';
  import ComparisonReport from './ComparisonReport.svelte';
  import Letter from './Letter.svelte';
  import { LETTERS } from './wording.ts';

  interface Props {
    studyId: number;
    candidates: readonly Candidates[];
    planId: number;
    otherPlanId: number;
  }
  let { studyId, candidates, planId, otherPlanId }: Props = $props();
  const ids = $derived({ before: planId, after: otherPlanId });

  function show({ before, after }: typeof ids): void {
    go(comparisonLink(studyId, before, after));
  }
</script>

{#snippet picker(side: keyof typeof ids)}
  <Letter {side} />
  <select
    aria-label="Plan {LETTERS[side]}"
    onchange={({ currentTarget }) => show({ ...ids, [side]: Number(currentTarget.value) })}
  >
    {#each candidates as study (study.studyId)}
      <optgroup label={study.name}>
        {#each study.plans as plan, index (plan.id)}
          <option value={plan.id} selected={plan.id === ids[side]}>
            Plan {study.plans.length - index} · {costOf(plan)} · {study.name}
          </option>
        {/each}
      </optgroup>
    {/each}
  </select>
{/snippet}

<div class="page stack">
  <div class="row">
    <BackLink {studyId} />
    <span class="spacer"></span>
    {@render picker('before')}
    <button
      class="button quiet"
      aria-label="Swap A and B"
      title="Swap A and B"
      onclick={() => show({ before: otherPlanId, after: planId })}
    >
      <ArrowLeftRight size={14} />
    </button>
    {@render picker('after')}
  </div>
  {#key `${planId} ${otherPlanId}`}<ComparisonReport {planId} {otherPlanId} />{/key}
</div>

<style>
  .page {
    max-width: 1160px;
  }
  select {
    width: 340px;
  }
</style>
