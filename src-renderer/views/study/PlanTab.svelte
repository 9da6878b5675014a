<script lang="ts">
  import { Move, PackageCheck } from '@lucide/svelte';
  import type { Tables } from '../../../solver/core/table.ts';
  import type { PlanSummary, Study } from '../../../src-main/app/api.ts';
  import Placeholder from '../../components/Placeholder.svelte';
  import { format } from '../../lib/locale.ts';
  import { isActive } from '../../lib/plans.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { Adjustment, adjustments } from '../adjust/adjustment.svelte.ts';
  import AdjustView from '../adjust/AdjustView.svelte';
  import ExportMenu from './ExportMenu.svelte';
  import PlanView from './PlanView.svelte';
  import SolveControls from './SolveControls.svelte';

  interface Props {
    model: ModelInfo;
    study: Study;
    /** The newest first. */
    plans: readonly PlanSummary[];
    planId: number | undefined;
  }
  let { model, study, plans, planId }: Props = $props();

  let tables = $state.raw<Tables>({});
  const shown = $derived(plans.find(({ id }) => id === planId) ?? plans.at(0));
  const adjustment = $derived(shown && adjustments.get(shown.id));
  const canAdjust = $derived(!isActive(shown) && typeof shown?.result?.objective === 'number');
  const sizes = $derived(
    model.tables
      .filter(({ name, optional }) => !optional || study.input.tables[name]?.length > 0)
      .map(
        ({ name, label }) => `${label}: ${format.count(study.input.tables[name].length, 'row')}.`,
      ),
  );
</script>

{#if shown && adjustment}
  {#key shown.id}<AdjustView {study} {adjustment} plan={shown} />{/key}
{:else}
  <div class="page stack">
    <div class="row">
      <SolveControls {model} studyId={study.id} active={plans.find(isActive)} last={plans.at(0)} />
      <span class="spacer"></span>
      {#if model.adjustable}
        <button
          class="button"
          title="Move items, or lock bins and solve the rest"
          disabled={!canAdjust}
          onclick={() => shown && adjustments.set(shown.id, new Adjustment(shown.id))}
        >
          <Move size={14} /> Adjust
        </button>
      {/if}
      <ExportMenu {model} plan={shown} {tables} />
    </div>
    {#if shown}
      {#key shown.id}<PlanView
          {model}
          {study}
          planId={shown.id}
          isLatest={shown === plans[0]}
          ontables={(loaded) => (tables = loaded)}
        />{/key}
    {:else}
      <div class="panel">
        <Placeholder
          icon={PackageCheck}
          title="Ready to solve"
          text="{sizes.join(
            ' ',
          )} Press Solve: a first plan appears at once, and improves until it is proved or the time is up."
        />
      </div>
    {/if}
  </div>
{/if}
