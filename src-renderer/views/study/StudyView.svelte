<script lang="ts">
  import { CircleAlert } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { ScenarioSetSummary, Study } from '../../../src-main/app/api.ts';
  import { Editor } from '../../components/grid/editor.svelte.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Placeholder from '../../components/Placeholder.svelte';
  import { call } from '../../lib/api.ts';
  import { locale } from '../../lib/locale.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import type { StudyTab } from '../../lib/router.svelte.ts';
  import ScenariosTab from '../scenarios/ScenariosTab.svelte';
  import { hasScenarios } from '../scenarios/sources.ts';
  import SweepTab from '../sweep/SweepTab.svelte';
  import DataTab from './DataTab.svelte';
  import HistoryTab from './HistoryTab.svelte';
  import PlanTab from './PlanTab.svelte';
  import StudyHeader from './StudyHeader.svelte';

  interface Props {
    models: readonly ModelInfo[];
    sets: readonly ScenarioSetSummary[];
    studyId: number;
    tab: StudyTab;
    planId: number | undefined;
    otherPlanId: number | undefined;
    onfiles: (files: File[]) => void;
  }
  let { models, sets, studyId, tab, planId, otherPlanId, onfiles }: Props = $props();

  // Here, so that its history outlasts a look at another tab. It goes on saving once the view is gone.
  const id = untrack(() => studyId);
  const editor = new Editor((revision, edits) =>
    call('edits.apply', { studyId: id, revision, edits, locale }),
  );
  let table = $state<string>();
  let loaded: Study | undefined;

  /** The tables can run to many megabytes, so an edit, a name or a setting does not fetch them again. */
  async function loadStudy(): Promise<Study> {
    if (loaded) {
      const { settings, ...outline } = await call('studies.outline', { id });
      const { revision, tables } = editor.saved;
      if (outline.datasetId === revision) {
        return { ...outline, input: { ...loaded.input, tables, settings } };
      }
    }
    loaded = await call('studies.get', { id });
    editor.load(loaded.datasetId, loaded.input.tables);
    return loaded;
  }

  const studyQuery = new Query(
    loadStudy,
    (event) => event.kind === 'changed' && event.studyId === studyId && event.what === 'study',
  );
  const plansQuery = new Query(
    () => call('plans.list', { studyId }),
    (event) => event.kind === 'changed' && event.studyId === studyId,
  );
</script>

<Loaded query={studyQuery}>
  {#snippet children(study)}
    {@const model = models.find(({ name }) => name === study.model) ?? models[0]}
    <div class="study">
      <StudyHeader {study} {tab} />
      <div class="content">
        <Loaded query={plansQuery}>
          {#snippet children(plans)}
            {#if tab === 'data'}
              <DataTab {model} {study} {editor} bind:selected={table} {onfiles} />
            {:else if editor.failure}
              <Placeholder
                icon={CircleAlert}
                title="Your edits are not saved"
                text={editor.failure}
              >
                <button class="button" onclick={() => editor.flush()}>Try again</button>
              </Placeholder>
            {:else if !editor.isSaved}
              <!-- Nothing may be solved before the last edit has arrived. -->
              <Placeholder title="Saving your edits…" />
            {:else if tab === 'scenarios' && hasScenarios(study)}
              <ScenariosTab {model} {study} {sets} />
            {:else if tab === 'sweep'}
              <SweepTab {model} {study} />
            {:else if tab !== 'history'}
              <PlanTab {model} {study} {plans} {planId} />
            {:else}
              <HistoryTab {model} {study} {plans} {planId} {otherPlanId} />
            {/if}
          {/snippet}
        </Loaded>
      </div>
    </div>
  {/snippet}
</Loaded>

<style>
  .study {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  .content {
    overflow: auto;
  }
</style>
