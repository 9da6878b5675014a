<!-- @component The study's plans; with one plan's id, its inputs; with two, how they compare. -->
<script lang="ts">
  import { History } from '@lucide/svelte';
  import type { PlanSummary, Study } from '../../../src-main/app/api.ts';
  import Placeholder from '../../components/Placeholder.svelte';
  import { call } from '../../lib/api.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import { studyLink } from '../../lib/router.svelte.ts';
  import ComparisonView from '../history/ComparisonView.svelte';
  import PlanInputs from '../history/PlanInputs.svelte';
  import PlanList from '../history/PlanList.svelte';

  interface Props {
    model: ModelInfo;
    study: Study;
    /** The newest first. */
    plans: readonly PlanSummary[];
    planId: number | undefined;
    otherPlanId: number | undefined;
  }
  let { model, study, plans, planId, otherPlanId }: Props = $props();

  const candidateQuery = new Query(
    () => call('comparisons.candidates', { model: model.name }),
    (event) => event.kind === 'changed',
  );
  const candidates = $derived(candidateQuery.value ?? []);
  const opened = $derived(plans.find(({ id }) => id === planId));
</script>

{#if planId && otherPlanId}
  <ComparisonView studyId={study.id} {candidates} {planId} {otherPlanId} />
{:else if opened}
  {#key opened.id}<PlanInputs {model} {study} {plans} plan={opened} />{/key}
{:else if plans.length > 0}
  <PlanList {model} {study} {plans} {candidates} />
{:else}
  <div class="page">
    <Placeholder
      icon={History}
      title="No plans yet"
      text="Every solve is kept here, with the data that produced it."
    >
      <a class="button" href={studyLink(study.id)}>Go to Plan</a>
    </Placeholder>
  </div>
{/if}
