<script lang="ts">
  import type { PlanSummary } from '../../../src-main/app/api.ts';
  import { showToast } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { go, studyLink } from '../../lib/router.svelte.ts';
  import Dialog from '../../components/Dialog.svelte';

  interface Props {
    plan: PlanSummary;
    number: number;
    /** The number of a plan that keeps the study's present input, if any does. */
    keeper: number | undefined;
    onclose: () => void;
  }
  let { plan, number, keeper, onclose }: Props = $props();
  let keeps = $state(true);

  async function restore(): Promise<void> {
    const { id, studyId } = plan;
    await call('studies.restoreInput', { planId: id, keepPresent: keeps && !keeper });
    showToast({ message: `The study has the data and settings of plan ${number} again.` });
    go(studyLink(studyId, 'data'));
  }
</script>

<Dialog
  label="Restore inputs"
  title="Go back to the inputs of plan {number}?"
  confirm="Restore"
  onconfirm={restore}
  {onclose}
>
  <p class="muted">
    They replace the study's data and settings.
    {keeper ? `Plan ${keeper} keeps the present ones.` : 'No plan was made from the present ones.'}
  </p>
  {#if !keeper}
    <label class="row">
      <input type="checkbox" bind:checked={keeps} /> Keep the present ones as a what-if
    </label>
  {/if}
</Dialog>
