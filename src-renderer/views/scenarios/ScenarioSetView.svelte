<script lang="ts">
  import { Plus } from '@lucide/svelte';
  import type { ScenarioPreview, ScenarioSet } from '../../../src-main/app/api.ts';
  import Card from '../../components/Card.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { format, formatMoment } from '../../lib/locale.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import { go, studyLink } from '../../lib/router.svelte.ts';
  import TitleBar from '../study/TitleBar.svelte';
  import Overview from './Overview.svelte';
  import { applies, SOURCES } from './sources.ts';

  let { model, id }: { model: ModelInfo; id: number } = $props();
  let starting = $state(false);

  const setQuery = new Query(
    () => call('scenarioSets.get', { id }),
    (event) => event.kind === 'scenarioSets',
  );
  const query = new Query(
    () => call('scenarioSets.preview', { id }),
    () => false,
  );

  function factsOf({ settings }: ScenarioSet, preview: ScenarioPreview): [string, string][] {
    const used = model.settings.filter(
      ({ name }) => applies(name, preview) && (settings[name] ?? null) !== null,
    );
    const filled = model.tables.filter(({ name }) => preview.rows[name] > 0);
    return [
      ['Source', SOURCES[preview.source].label],
      ...used.map((setting): [string, string] => [
        setting.label,
        format.cell(setting, settings[setting.name]),
      ]),
      ...filled.map(({ name, label }): [string, string] => [
        `${label} table`,
        format.count(preview.rows[name], 'row'),
      ]),
    ];
  }

  async function startStudy(): Promise<void> {
    starting = true;
    await attempt(async () => {
      go(studyLink(await call('scenarioSets.startStudy', { id }), 'scenarios'));
    });
    starting = false;
  }
</script>

<Loaded query={setQuery}>
  {#snippet children(set)}
    <TitleBar
      kind="Scenario set"
      name={set.name}
      warning="Studies that use it have their own copy, and keep it."
      onrename={(name) => call('scenarioSets.rename', { id, name })}
      ondelete={() => call('scenarioSets.delete', { id })}
    >
      <span class="muted">Scenario set, saved {formatMoment(set.createdAt)}</span>
    </TitleBar>
    <div class="page stack">
      <div class="row">
        <p class="muted spacer">
          To use it with other bins, open a capacity study's Scenarios tab and press “Use a set”.
        </p>
        <button class="button primary" disabled={starting} onclick={startStudy}>
          <Plus size={14} /> Start a study from it
        </button>
      </div>
      <div class="columns">
        <Card title="Made from">
          <dl>
            {#each query.value ? factsOf(set, query.value) : [] as [label, value] (label)}
              <div class="row">
                <dt class="muted spacer">{label}</dt>
                <dd>{value}</dd>
              </div>
            {/each}
          </dl>
        </Card>
        <Overview {model} {query} chartHeight={320} />
      </div>
    </div>
  {/snippet}
</Loaded>

<style>
  .columns {
    display: grid;
    grid-template-columns: 300px minmax(0, 1fr);
    align-items: start;
    gap: 12px;
  }
  dl div {
    padding: 8px 14px;
    border-top: 1px solid var(--line);
  }
</style>
