<!-- @component Stands in for a part of the analysis that the plan does not have. -->
<script lang="ts">
  import type { PlanSummary } from '../../../src-main/app/api.ts';
  import Absence from '../shared/Absence.svelte';
  import { PENDING, whyAbsent } from './absence.ts';
  import type { AnalysisPart } from './absence.ts';

  let { part, plan }: { part: AnalysisPart; plan: PlanSummary } = $props();
  const reason = $derived(whyAbsent(part, plan));
</script>

<Absence {reason} pending={reason === PENDING} />
