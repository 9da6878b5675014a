<script lang="ts">
  import type { PlanSummary } from '../../../src-main/app/api.ts';
  import Notes from '../../components/Notes.svelte';
  import Notice from '../../components/Notice.svelte';
  import { formatMoment } from '../../lib/locale.ts';
  import { refusalsIn } from '../../lib/methods.ts';
  import { isActive } from '../../lib/plans.ts';
  import { studyLink } from '../../lib/router.svelte.ts';
  import { isRemark } from '../../lib/wording.ts';

  let { plan, isLatest }: { plan: PlanSummary; isLatest: boolean } = $props();
  const warnings = $derived((plan.result?.warnings ?? []).filter((warning) => !isRemark(warning)));
  const kept = $derived(plan.result ? 'The best plan found until then is below.' : '');
</script>

{#if plan.error && refusalsIn(plan.error).length === 0}
  <Notes tone="bad" notes={`${plan.error} ${kept}`.split('\n')} />
{/if}
{#if plan.state === 'interrupted'}<Notice tone="warn">
    Stowage was closed during this solve. {kept}
  </Notice>{/if}
{#if !isLatest}
  <Notice tone="info">
    This is an earlier plan, from {formatMoment(plan.createdAt)}.
    {#if plan.outdated}The study has changed since.{/if}
    <a class="link" href={studyLink(plan.studyId)}>Show the latest</a>
  </Notice>
{:else if plan.outdated}
  <Notice tone="warn">
    The study has changed since this plan was made. Press Solve for a new one.
  </Notice>
{/if}
{#if !isActive(plan)}<Notes tone="warn" notes={warnings} />{/if}
