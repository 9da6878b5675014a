<script lang="ts">
  import Loaded from '../../components/Loaded.svelte';
  import { call } from '../../lib/api.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import type { StudyTab } from '../../lib/router.svelte.ts';
  import DataTab from './DataTab.svelte';
  import HistoryTab from './HistoryTab.svelte';
  import PlanTab from './PlanTab.svelte';
  import StudyHeader from './StudyHeader.svelte';

  interface Props {
    models: readonly ModelInfo[];
    studyId: number;
    tab: StudyTab;
    planId: number | undefined;
    onfiles: (files: File[]) => void;
  }
  let { models, studyId, tab, planId, onfiles }: Props = $props();

  const studyQuery = new Query(
    () => call('studies.get', { id: studyId }),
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
              <DataTab {model} {study} {onfiles} />
            {:else if tab === 'plan'}
              <PlanTab {model} {study} {plans} {planId} />
            {:else}
              <HistoryTab {model} {study} {plans} />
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
