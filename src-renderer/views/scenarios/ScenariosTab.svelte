<script lang="ts">
  import { FolderOpen, Save } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { Source } from '../../../solver/capacity/scenarios/demand.ts';
  import type { ScenarioSetSummary, Study } from '../../../src-main/app/api.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { setLink } from '../../lib/router.svelte.ts';
  import MixEditor from './MixEditor.svelte';
  import Overview from './Overview.svelte';
  import { previewQuery } from './preview-query.ts';
  import SaveSetDialog from './SaveSetDialog.svelte';
  import SourceSettings from './SourceSettings.svelte';
  import UseSetDialog from './UseSetDialog.svelte';

  interface Props {
    model: ModelInfo;
    study: Study;
    sets: readonly ScenarioSetSummary[];
  }
  let { model, study, sets }: Props = $props();
  let dialog = $state<'save' | 'use'>();
  let savedId = $state<number>();

  const query = previewQuery(untrack(() => study.id));
  /** The form follows a choice of source at once, however long its scenarios take to make. */
  const preview = $derived.by(() => {
    const chosen = study.input.settings.demand;
    if (!query.value || typeof chosen !== 'string') return query.value;
    return { ...query.value, source: chosen.toLowerCase() as Source };
  });
  const saved = $derived(sets.find(({ id }) => id === savedId));
  const source = $derived(study.origin.sources.items);
  const close = (): void => (dialog = undefined);
</script>

<div class="page stack">
  <div class="row">
    <p class="muted clipped spacer" role="status">
      {#if saved}
        Saved as <a class="link" href={setLink(saved.id)}>{saved.name}</a>.
      {:else}
        What may have to be carried{source ? `, from ${source}` : ''}.
      {/if}
    </p>
    <button class="button" disabled={sets.length === 0} onclick={() => (dialog = 'use')}>
      <FolderOpen size={14} /> Use a set
    </button>
    <button class="button" disabled={!preview?.scenarios.length} onclick={() => (dialog = 'save')}>
      <Save size={14} /> Save as a set
    </button>
  </div>
  <div class="columns">
    <div class="stack">
      {#if preview}<SourceSettings {model} {study} {preview} />{/if}
    </div>
    <div class="stack outcome">
      {#if preview?.source === 'ranges'}<MixEditor {study} />{/if}
      <Overview {model} {query} chartHeight={preview?.source === 'ranges' ? 200 : 320} />
    </div>
  </div>
</div>

{#if dialog === 'save'}
  <SaveSetDialog {study} onsaved={(id) => (savedId = id)} onclose={close} />
{:else if dialog === 'use' && sets.length > 0}
  <UseSetDialog studyId={study.id} {sets} onclose={close} />
{/if}

<style>
  .columns {
    display: grid;
    grid-template-columns: 300px minmax(0, 1fr);
    align-items: start;
    gap: 12px;
  }
  .outcome {
    position: sticky;
    top: 12px;
  }
</style>
