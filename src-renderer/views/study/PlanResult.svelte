<!-- @component The decision, the model's dashboard, and the plan's tables. -->
<script lang="ts">
  import { estimateFigure } from '../../../charts/shared/estimate.ts';
  import { describeGuarantee } from '../../../solver/core/format.ts';
  import type { Input } from '../../../solver/core/model.ts';
  import { BY_HAND, gapOf } from '../../../solver/core/result.ts';
  import type { Progress, Result } from '../../../solver/core/result.ts';
  import type { PlanSummary } from '../../../src-main/app/api.ts';
  import StatusBadge from '../../components/StatusBadge.svelte';
  import { dashboardOf } from '../../dashboards/dashboard.ts';
  import { format, formatSeconds } from '../../lib/locale.ts';
  import { costOf, gapText } from '../../lib/plans.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { isRemark, splitDecision } from '../../lib/wording.ts';
  import ProgressCard from './ProgressCard.svelte';
  import ResultTables from './ResultTables.svelte';

  interface Props {
    model: ModelInfo;
    plan: PlanSummary;
    result: Result;
    input: Input;
    trace: readonly Progress[];
  }
  let { model, plan, result, input, trace }: Props = $props();

  const Dashboard = $derived(dashboardOf(model.name));
  const running = $derived(plan.state === 'running');
  // While the run goes on, the bound can rise without a new plan being sent.
  const bound = $derived((running ? trace.at(-1)?.bound : null) ?? result.bound);
  const gap = $derived(gapOf(result.objective, bound));
  const [lead, rest] = $derived(splitDecision(result.decision));
  const remarks = $derived(result.warnings.filter(isRemark));
  let tables: ReturnType<typeof ResultTables>;

  const money = (amount: number): string => format.money(amount, result.units.money);

  function boundText(): string {
    if (bound === null) return running ? 'no bound yet' : 'no bound is proved';
    return `to a bound of ${money(bound)} ${result.scope ?? ''}`.trim();
  }

  const commonFigures = $derived({
    cost: {
      label: result.figures.profit > 0 ? 'Net cost' : 'Cost',
      value: costOf(plan),
      detail:
        result.figures.profit > 0 ? `after ${money(result.figures.profit)} of profit` : 'in total',
    },
    gap: result.estimate
      ? estimateFigure(result.estimate, result.units.money, format)
      : {
          label: 'Gap',
          value: gapText(gap),
          detail: boundText(),
        },
  });
</script>

<section class="decision" aria-label="Decision">
  <h2>
    {lead}
    {#if rest}<span>{rest}</span>{/if}
  </h2>
  <p class="row">
    <StatusBadge {plan} />
    <span class="muted">
      {describeGuarantee({ ...result, bound, gap }, format)}
      {#if plan.remark}{plan.remark}.{/if}
      {#if plan.state === 'finished' && result.method !== BY_HAND}Solved in {formatSeconds(
          result.seconds,
        )}.{/if}
      {#if plan.state === 'stopped'}Stopped after {formatSeconds(result.seconds)}.{/if}
    </span>
  </p>
  {#if result.rules?.length}
    <p class="rules muted"><b>Rules kept:</b> {result.rules.join(' · ')}</p>
  {/if}
  {#if remarks.length > 0}<p class="rules muted">{remarks.join(' ')}</p>{/if}
</section>

<Dashboard {result} {plan} {input} {commonFigures} showRows={(selection) => tables.show(selection)}>
  {#snippet progress()}
    <ProgressCard
      {trace}
      currency={result.units.money}
      criterion={result.criterion}
      limit={running ? plan.options.seconds : undefined}
    />
  {/snippet}
</Dashboard>

<ResultTables bind:this={tables} {model} {result} />

<style>
  .decision {
    padding: 6px 2px 4px;
  }
  .rules {
    margin-top: 6px;
    overflow-wrap: anywhere;
  }
  b {
    font-weight: 560;
  }
  h2 {
    margin-bottom: 6px;
    font-size: 18px;
    font-weight: 600;
    letter-spacing: -0.012em;
    line-height: 1.35;
    overflow-wrap: anywhere;
  }
  h2 span {
    display: block;
    margin-top: 2px;
    font-size: 14px;
    font-weight: 400;
    letter-spacing: 0;
  }
</style>
