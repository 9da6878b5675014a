<script lang="ts">
  import { GitCompareArrows } from '@lucide/svelte';
  import { estimateFigure } from '../../../charts/shared/estimate.ts';
  import type { PlanSummary, Study } from '../../../src-main/app/api.ts';
  import type { Candidates } from '../../../src-main/app/comparisons.ts';
  import Card from '../../components/Card.svelte';
  import StatusBadge from '../../components/StatusBadge.svelte';
  import { format, formatMoment, formatSeconds } from '../../lib/locale.ts';
  import { costOf, gapText, objectiveName } from '../../lib/plans.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { comparisonLink, studyLink } from '../../lib/router.svelte.ts';
  import { valueText } from './wording.ts';

  interface Props {
    model: ModelInfo;
    study: Study;
    plans: readonly PlanSummary[];
    candidates: readonly Candidates[];
  }
  let { model, study, plans, candidates }: Props = $props();

  const others = $derived(candidates.filter(({ studyId }) => studyId !== study.id));
  const parent = $derived(others.find(({ studyId }) => studyId === study.parent?.id));

  function latestOf(own: readonly PlanSummary[]): PlanSummary {
    return own.find(({ result }) => typeof result?.objective === 'number') ?? own[0];
  }

  /** With the plan before it, where there is one. The comparison lets the user pick any other. */
  function comparisonOf(index: number): string | undefined {
    const { id } = plans[index];
    const earlier = plans.at(index + 1) ?? (parent && latestOf(parent.plans));
    if (earlier) return comparisonLink(study.id, earlier.id, id);
    const rival = index > 0 ? plans[0] : others.at(0)?.plans[0];
    return rival && comparisonLink(study.id, id, rival.id);
  }

  function remarksOn({ state, remark, options, settings, result }: PlanSummary): string {
    const changed = model.settings
      .filter((setting) => (settings[setting.name] ?? setting.default) !== setting.default)
      .map(
        (one) => `${one.label} ${valueText(one, settings[one.name], result?.units ?? {}, format)}`,
      );
    const remarks = [
      options.method !== model.defaults.method && `Method ${options.method}`,
      state === 'stopped' && 'Stopped early',
      state === 'interrupted' && 'Interrupted',
    ];
    return [remark, ...changed, ...remarks].filter(Boolean).join(' · ');
  }
</script>

<div class="page">
  <Card title="Plans" hint="Each keeps the data and settings that produced it.">
    {#snippet actions()}
      {#if parent}
        <a
          class="button"
          href={comparisonLink(study.id, latestOf(parent.plans).id, latestOf(plans).id)}
        >
          <GitCompareArrows size={14} /> Compare with the original
        </a>
      {/if}
    {/snippet}
    <table>
      <thead>
        <tr>
          <th>Plan</th><th>Solved</th><th>Result</th><th class="numeric">
            {objectiveName(plans.map(({ result }) => result))}
          </th>
          <th class="numeric">Gap</th><th class="numeric">Time</th><th>Remarks</th><th>Show</th>
        </tr>
      </thead>
      <tbody>
        {#each plans as plan, index (plan.id)}
          {@const number = plans.length - index}
          {@const comparison = comparisonOf(index)}
          <tr>
            <td><a class="link" href={studyLink(study.id, 'plan', plan.id)}>Plan {number}</a></td>
            <td>
              {formatMoment(plan.createdAt)}
              <p class="small muted">Seed {plan.options.seed} · Stowage {plan.appVersion}</p>
            </td>
            <td><StatusBadge {plan} /></td>
            <td class="numeric">
              {costOf(plan)}
              {#if plan.result?.estimate}{@const { value, detail } = estimateFigure(
                  plan.result.estimate,
                  plan.result.units.money,
                  format,
                )}
                <p class="small muted">{value} {detail}</p>{/if}
            </td>
            <td class="numeric">{gapText(plan.result?.gap)}</td>
            <td class="numeric">{plan.result ? formatSeconds(plan.result.seconds) : '–'}</td>
            <td class="remarks muted">
              {remarksOn(plan)}
              {#if plan.outdated}<p class="small outdated">Study changed since</p>{/if}
            </td>
            <td>
              <a
                class="link"
                href={studyLink(study.id, 'history', plan.id)}
                aria-label="Inputs of plan {number}"
              >
                Inputs
              </a>
              {#if comparison}
                <a class="link" href={comparison} aria-label="Compare plan {number}">Compare</a>
              {/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Card>
</div>

<style>
  td {
    white-space: nowrap;
  }
  .remarks {
    width: 100%;
    overflow-wrap: anywhere;
    white-space: normal;
  }
  .small {
    font-size: 12px;
  }
  .outdated {
    color: var(--warn);
  }
  .link + .link {
    margin-left: 10px;
  }
</style>
