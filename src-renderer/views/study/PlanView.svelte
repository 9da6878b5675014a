<!-- @component One plan, kept current while its run goes on. -->
<script lang="ts">
  import { CircleSlash, Clock } from '@lucide/svelte';
  import type { Progress } from '../../../solver/core/result.ts';
  import type { Tables } from '../../../solver/core/table.ts';
  import type { Study } from '../../../src-main/app/api.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Placeholder from '../../components/Placeholder.svelte';
  import { call, onEvent } from '../../lib/api.ts';
  import { refusalsIn } from '../../lib/methods.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import MethodRefusal from './MethodRefusal.svelte';
  import PlanNotices from './PlanNotices.svelte';
  import PlanResult from './PlanResult.svelte';

  interface Props {
    model: ModelInfo;
    study: Study;
    planId: number;
    isLatest: boolean;
    /** Hears of the plan's tables each time that they are loaded. */
    ontables: (tables: Tables) => void;
  }
  let { model, study, planId, isLatest, ontables }: Props = $props();

  const query = new Query(
    () => call('plans.get', { id: planId }),
    (event) =>
      (event.kind === 'changed' && event.studyId === study.id) ||
      (event.kind === 'progress' && event.planId === planId && event.newPlan),
  );

  $effect(() => ontables(query.value?.tables ?? {}));

  // A plan is bulky and is fetched when it changes. The points between fetches come as events.
  let heard = $state.raw<Progress[]>([]);
  $effect(() =>
    onEvent((event) => {
      if (event.kind === 'progress' && event.planId === planId) heard = [...heard, event.progress];
    }),
  );
  const trace = $derived.by(() => {
    const stored = query.value?.trace ?? [];
    return [...stored, ...heard.filter(({ seconds }) => seconds > (stored.at(-1)?.seconds ?? -1))];
  });
</script>

<Loaded {query}>
  {#snippet children(plan)}
    <PlanNotices {plan} {isLatest} />
    {#if plan.result && plan.tables && plan.result.objective !== null}
      <PlanResult
        {model}
        {plan}
        {trace}
        input={study.input}
        result={{ ...plan.result, tables: plan.tables }}
      />
    {:else}
      <div class="panel">
        {#if plan.state === 'queued'}
          <Placeholder
            icon={Clock}
            title="Waiting for another solve to finish"
            text="This one starts by itself. You can look elsewhere meanwhile."
          />
        {:else if plan.state === 'running'}
          <Placeholder title="Looking for a first plan…" />
        {:else if refusalsIn(plan.error).length > 0}
          <MethodRefusal {model} {plan} />
        {:else}
          <Placeholder
            icon={CircleSlash}
            title={plan.result?.decision ?? 'This run ended before it had a plan'}
            text={plan.result?.status === 'infeasible'
              ? 'Change the data or a setting under Data, and solve again.'
              : 'Press Solve to try again. Earlier plans are under History.'}
          />
        {/if}
      </div>
    {/if}
  {/snippet}
</Loaded>
