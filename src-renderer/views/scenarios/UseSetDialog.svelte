<script lang="ts">
  import { messageOf } from '../../../solver/core/problems.ts';
  import type { ScenarioSetSummary } from '../../../src-main/app/api.ts';
  import Notes from '../../components/Notes.svelte';
  import { call } from '../../lib/api.ts';
  import Dialog from '../../components/Dialog.svelte';

  interface Props {
    studyId: number;
    /** At least one. */
    sets: readonly ScenarioSetSummary[];
    onclose: () => void;
  }
  let { studyId, sets, onclose }: Props = $props();
  let chosen = $state<number>();
  let withSpot = $state(true);
  let keep = $state(true);
  let fit = $state.raw<{ refusals: readonly string[]; notes: readonly string[] }>();

  const id = $derived(chosen ?? sets[0].id);

  $effect(() => {
    let isCurrent = true;
    fit = undefined;
    void call('scenarioSets.fit', { id, studyId, withSpot })
      .catch((error: unknown) => ({ refusals: [messageOf(error)], notes: [] }))
      .then((verdict) => isCurrent && (fit = verdict));
    return () => (isCurrent = false);
  });
</script>

<Dialog
  label="Use a scenario set"
  confirm="Use this set"
  disabled={!fit || fit.refusals.length > 0}
  onconfirm={() => call('scenarioSets.use', { id, studyId, withSpot, keep })}
  {onclose}
>
  <p class="muted">
    Its scenarios replace those of this study. The bins, the other settings and earlier plans stay
    as they are.
  </p>
  <select aria-label="Scenario set" bind:value={chosen}>
    {#each sets as set (set.id)}<option value={set.id}>{set.name}</option>{/each}
  </select>
  <div>
    <label class="row">
      <input type="checkbox" bind:checked={withSpot} /> Take the set's spot market too
    </label>
    <label class="row">
      <input type="checkbox" bind:checked={keep} /> Keep the present scenarios as a set
    </label>
  </div>
  {#if !fit}
    <p class="muted" role="status">Checking the set against this study…</p>
  {:else if fit.refusals.length > 0}
    <Notes notes={fit.refusals} tone="bad" />
  {:else}
    <Notes notes={['The set fits this study.', ...fit.notes]} />
  {/if}
</Dialog>
