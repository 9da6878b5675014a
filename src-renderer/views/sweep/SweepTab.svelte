<script lang="ts">
  import { ChartSpline, Download, LoaderCircle, Square, Trash2 } from '@lucide/svelte';
  import type { Study } from '../../../src-main/app/api.ts';
  import type { Sweep } from '../../../src-main/store/sweeps.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Notice from '../../components/Notice.svelte';
  import Placeholder from '../../components/Placeholder.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { save } from '../../lib/files.ts';
  import { formatMoment } from '../../lib/locale.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import SweepForm from './SweepForm.svelte';
  import SweepResult from './SweepResult.svelte';

  let { model, study }: { model: ModelInfo; study: Study } = $props();

  const dialsQuery = new Query(
    () => call('sweeps.dials', { studyId: study.id }),
    (event) => event.kind === 'changed' && event.studyId === study.id && event.what === 'study',
  );
  const sweepsQuery = new Query(
    () => call('sweeps.list', { studyId: study.id }),
    (event) => event.kind === 'changed' && event.studyId === study.id,
  );

  let chosenId = $state<number>();
  const sweeps = $derived(sweepsQuery.value ?? []);
  const shown = $derived(sweeps.find(({ id }) => id === chosenId) ?? sweeps.at(0));

  function progressOf({ points }: Sweep): string {
    return `${points.filter(({ result, error }) => result ?? error).length} of ${points.length} points solved`;
  }
</script>

<div class="page stack">
  <Loaded query={dialsQuery}>
    {#snippet children(dials)}
      {#if dials.length > 0}<SweepForm
          {model}
          {study}
          {dials}
          onstart={() => (chosenId = undefined)}
        />{/if}
    {/snippet}
  </Loaded>
  {#if shown}
    {@const { id, state } = shown}
    {@const isActive = state === 'running' || state === 'queued'}
    <div class="row">
      <select
        aria-label="Sweep to show"
        value={id}
        onchange={({ currentTarget }) => (chosenId = Number(currentTarget.value))}
      >
        {#each sweeps as sweep (sweep.id)}
          <option value={sweep.id}>{sweep.dial.label}, {formatMoment(sweep.createdAt)}</option>
        {/each}
      </select>
      <p class="row muted spacer" role="status">
        {#if isActive}<LoaderCircle size={14} class="spin" />{/if}
        {progressOf(shown)}{state === 'stopped' || state === 'interrupted' ? `, then ${state}` : ''}
      </p>
      {#if isActive}
        <button class="button" onclick={() => attempt(() => call('sweeps.stop', { id }))}>
          <Square size={12} fill="currentColor" /> Stop
        </button>
      {/if}
      <button
        class="button"
        onclick={() => attempt(async () => save(await call('sweeps.export', { id })))}
      >
        <Download size={14} /> Export CSV
      </button>
      <button
        class="button quiet"
        aria-label="Delete this sweep"
        title="Delete this sweep"
        onclick={() => attempt(() => call('sweeps.delete', { id }))}
      >
        <Trash2 size={15} />
      </button>
    </div>
    {#if shown.outdated}<Notice tone="warn">The study has changed since this sweep.</Notice>{/if}
    {#key id}<SweepResult {model} {study} sweep={shown} />{/key}
  {:else if sweepsQuery.value}
    <div class="panel">
      <Placeholder
        icon={ChartSpline}
        title="What if demand rises, or a price does?"
        text="Choose one number and a range. The study is solved at each value, and stays as it is."
      />
    </div>
  {/if}
</div>
