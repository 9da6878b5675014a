<script lang="ts">
  import { History } from '@lucide/svelte';
  import type { PlanSummary, Study } from '../../../src-main/app/api.ts';
  import Card from '../../components/Card.svelte';
  import Placeholder from '../../components/Placeholder.svelte';
  import StatusBadge from '../../components/StatusBadge.svelte';
  import { format, formatMoment, formatSeconds } from '../../lib/locale.ts';
  import { costOf, gapText } from '../../lib/plans.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { studyLink } from '../../lib/router.svelte.ts';

  interface Props {
    model: ModelInfo;
    study: Study;
    plans: readonly PlanSummary[];
    planId: number | undefined;
    otherPlanId: number | undefined;
  }
  let { model, study, plans, planId, otherPlanId }: Props = $props();

  function remarksOn({ state, outdated, options, settings, result }: PlanSummary): string {
    const changed = model.settings
      .filter((setting) => (settings[setting.name] ?? setting.default) !== setting.default)
      .map(
        (setting) =>
          `${setting.label} ${format.cell(setting, settings[setting.name], result?.units)}`,
      );
    const remarks = [
      options.method !== model.defaults.method && `Method ${options.method}`,
      state === 'stopped' && 'Stopped early',
      state === 'interrupted' && 'Interrupted',
      outdated && 'Study changed since',
    ];
    return [...changed, ...remarks].filter(Boolean).join(' · ');
  }
</script>

<div class="page">
  {#if plans.length === 0}
    <Placeholder
      icon={History}
      title="No plans yet"
      text="Every solve is kept here, with the data that produced it."
    >
      <a class="button" href={studyLink(study.id)}>Go to Plan</a>
    </Placeholder>
  {:else}
    <Card title="Plans" hint="Each keeps the data and settings that produced it.">
      <table>
        <thead>
          <tr>
            <th>Plan</th><th>Solved</th><th>Result</th>
            <th class="numeric">Cost</th><th class="numeric">Gap</th><th class="numeric">
              Time
            </th><th>Remarks</th>
          </tr>
        </thead>
        <tbody>
          {#each plans as plan, index (plan.id)}
            <tr>
              <td>
                <a class="link" href={studyLink(study.id, 'plan', plan.id)}>
                  Plan {plans.length - index}
                </a>
              </td>
              <td>{formatMoment(plan.createdAt)}</td>
              <td><StatusBadge {plan} /></td>
              <td class="numeric">{costOf(plan)}</td>
              <td class="numeric">{gapText(plan.result?.gap)}</td>
              <td class="numeric">{plan.result ? formatSeconds(plan.result.seconds) : '–'}</td>
              <td class="muted">{remarksOn(plan)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </Card>
  {/if}
</div>
