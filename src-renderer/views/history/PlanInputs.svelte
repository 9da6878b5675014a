<!-- @component Everything that a plan was made from, and the ways to go back to it. -->
<script lang="ts">
  import { GitBranch, Undo2 } from '@lucide/svelte';
  import type { Input } from '../../../solver/core/model.ts';
  import type { PlanSummary, Study } from '../../../src-main/app/api.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { format, formatMoment } from '../../lib/locale.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import { go, studyLink } from '../../lib/router.svelte.ts';
  import { FOLDED_GROUP, isSet, valueOf } from '../study/settings.ts';
  import BackLink from './BackLink.svelte';
  import Facts from './Facts.svelte';
  import InputTables from './InputTables.svelte';
  import RestoreDialog from './RestoreDialog.svelte';
  import { valueText } from './wording.ts';

  interface Props {
    model: ModelInfo;
    study: Study;
    plans: readonly PlanSummary[];
    plan: PlanSummary;
  }
  let { model, study, plans, plan }: Props = $props();
  type Fact = [label: string, value: string];

  const query = new Query(
    () => call('studies.inputOfPlan', { planId: plan.id }),
    () => false,
  );
  let restoring = $state(false);
  const numberOf = (one: PlanSummary): number => plans.length - plans.indexOf(one);
  const current = $derived(plans.find(({ outdated }) => !outdated));

  function runFacts({ createdAt, options, appVersion }: PlanSummary): Fact[] {
    const work: Fact[] = options.work ? [['Work limit', format.number(options.work)]] : [];
    return [
      ['Solved', formatMoment(createdAt)],
      ['Method', options.method],
      ['Time limit', format.number(options.seconds, 's')],
      ...work,
      ['Seed', String(options.seed)],
      ['Threads', format.number(options.threads)],
      ['Stowage version', appVersion],
    ];
  }

  function settingFacts({ settings, units }: Input): Fact[] {
    return model.settings
      .filter(({ atImport }) => !atImport)
      .filter((one) => one.group !== FOLDED_GROUP || isSet(one, settings))
      .map((one) => [one.label, valueText(one, valueOf(one, settings), units, format)]);
  }

  async function startWhatIf(): Promise<void> {
    go(studyLink(await call('studies.fromPlan', { planId: plan.id }), 'data'));
  }
</script>

<div class="page">
  <div class="bar row">
    <BackLink studyId={study.id} />
    <h2>Inputs of plan {numberOf(plan)}</h2>
    <p class="muted spacer">
      {plan.outdated ? 'The study has changed since.' : 'The study still has these.'}
    </p>
    <button class="button" disabled={!plan.outdated} onclick={() => (restoring = true)}>
      <Undo2 size={14} /> Restore into this study
    </button>
    <button class="button" onclick={() => attempt(startWhatIf)}>
      <GitBranch size={14} /> Open as a what-if
    </button>
  </div>
  <Loaded {query}>
    {#snippet children(input)}
      <InputTables {model} {input} />
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
      <div class="side" role="group" aria-label="Run and settings" tabindex="0">
        <Facts title="Run" facts={runFacts(plan)} />
        <Facts title="Settings" facts={settingFacts(input)} />
      </div>
    {/snippet}
  </Loaded>
</div>

{#if restoring}
  <RestoreDialog
    {plan}
    number={numberOf(plan)}
    keeper={current && numberOf(current)}
    onclose={() => (restoring = false)}
  />
{/if}

<style>
  .page {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 290px;
    gap: 12px;
    height: 100%;
  }
  .bar {
    grid-column: 1 / -1;
  }
  .side {
    display: grid;
    align-content: start;
    grid-auto-rows: max-content;
    gap: 12px;
    overflow: auto;
  }
</style>
