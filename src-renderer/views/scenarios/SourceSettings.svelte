<!-- @component The choice of a source, and the settings that have an effect with it. -->
<script lang="ts">
  import type { Source } from '../../../solver/capacity/scenarios/demand.ts';
  import type { Settings } from '../../../solver/core/model.ts';
  import type { ScenarioPreview, Study } from '../../../src-main/app/api.ts';
  import Card from '../../components/Card.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { format } from '../../lib/locale.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import Dialog from '../../components/Dialog.svelte';
  import FormRow from '../study/FormRow.svelte';
  import SettingField from '../study/SettingField.svelte';
  import { changeSettings } from '../study/settings.ts';
  import { applies, MARKET_FIELDS, SEED_FIELD, SOURCES } from './sources.ts';
  import type { FieldSpec } from './sources.ts';

  let { model, study, preview }: { model: ModelInfo; study: Study; preview: ScenarioPreview } =
    $props();
  let dropping = $state(false);

  const OPTIONS = Object.entries(SOURCES).map(([value, { label }]) => ({
    value: value as Source,
    label,
  }));
  const { source, problems } = $derived(preview);
  /** A range of another source still has to be mended if its ends are crossed. */
  const fields = $derived(
    [...new Set([source, 'ranges' as const].flatMap((one) => SOURCES[one].fields))].filter(isShown),
  );

  const help = $derived(
    source === 'history' && !study.input.tables.items.at(0)?.date
      ? 'Import dated orders in the Data tab, or bring them back with “Use a set”.'
      : SOURCES[source].help,
  );

  function isShown({ name }: FieldSpec): boolean {
    return applies(name, preview);
  }

  /** Ranges start from what the present scenarios span, so that there is something to see. */
  function firstRanges(): Settings {
    const pieces = preview.scenarios.map((scenario) => scenario.pieces).sort((a, b) => a - b);
    if (pieces.length === 0 || typeof study.input.settings.count_high === 'number') return {};
    const most = model.settings.find(({ name }) => name === 'count_high')?.max ?? Infinity;
    const [low, high] = [pieces[0], pieces[pieces.length - 1]];
    return high > most ? {} : { count_low: low, count_high: high };
  }

  function choose(demand: Source): void {
    void attempt(() =>
      changeSettings(study, { demand, ...(demand === 'ranges' && firstRanges()) }),
    );
  }
</script>

{#snippet rows(specs: readonly FieldSpec[])}
  {#each specs as spec (spec.name)}<SettingField {model} {study} {problems} {...spec} />{/each}
{/snippet}

<Card title="Source">
  <FormRow {help}>
    <Segmented label="Source" options={OPTIONS} value={source} onchange={choose} />
  </FormRow>
  {@render rows(fields)}
</Card>

<Card title="Spot market">
  {#if preview.rows.spot > 0}
    <FormRow help="Its prices and availability are in the Data tab.">
      <div class="row">
        <span class="spacer">A table of {format.count(preview.rows.spot, 'offer')}</span>
        <button class="link" onclick={() => (dropping = true)}>Use a premium</button>
      </div>
    </FormRow>
  {/if}
  {@render rows(MARKET_FIELDS.filter(isShown))}
</Card>

{#if isShown(SEED_FIELD)}<Card title="Random draws">{@render rows([SEED_FIELD])}</Card>{/if}

{#if dropping}
  <Dialog
    label="Use a spot premium"
    confirm="Remove the table"
    onconfirm={() => call('scenarios.dropSpotTable', { studyId: study.id })}
    onclose={() => (dropping = false)}
  >
    <p class="muted">
      A premium applies only where there is no spot table. The present scenarios, with their table,
      are kept as a scenario set, from which you can bring it back.
    </p>
  </Dialog>
{/if}
