<!-- @component Why the chosen method would not take the study, and the way on. -->
<script lang="ts">
  import { CircleSlash } from '@lucide/svelte';
  import type { PlanSummary } from '../../../src-main/app/api.ts';
  import Placeholder from '../../components/Placeholder.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { refusalsIn } from '../../lib/methods.ts';
  import { solveStudy } from '../../lib/plans.ts';
  import type { ModelInfo } from '../../lib/plans.ts';

  let { model, plan }: { model: ModelInfo; plan: PlanSummary } = $props();
  const method = $derived(model.defaults.method);

  function solveByDefault(): Promise<void> {
    return attempt(() => solveStudy(plan.studyId, { ...plan.options, method }));
  }
</script>

<Placeholder icon={CircleSlash} title="The method “{plan.options.method}” does not suit this study">
  <ul class="muted">
    {#each refusalsIn(plan.error) as reason (reason)}<li>It {reason}.</li>{/each}
  </ul>
  <button class="button primary" onclick={solveByDefault}>Solve with “{method}”</button>
</Placeholder>

<style>
  ul {
    max-width: 600px;
    margin-bottom: 8px;
    padding-left: 18px;
    list-style: disc;
    text-align: left;
  }
</style>
