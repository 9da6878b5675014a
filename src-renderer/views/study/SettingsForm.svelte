<script lang="ts">
  import type { Setting } from '../../../solver/core/model.ts';
  import type { ScenarioPreview, Study } from '../../../src-main/app/api.ts';
  import Card from '../../components/Card.svelte';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { studyLink } from '../../lib/router.svelte.ts';
  import { applies, hasScenarios, SCENARIO_GROUP } from '../scenarios/sources.ts';
  import BookingField from './BookingField.svelte';
  import { decisionHelp } from './decision-help.ts';
  import FoldedSettings from './FoldedSettings.svelte';
  import { hasEffect, rateHelp } from './hub-settings.ts';
  import HubsField from './HubsField.svelte';
  import SettingField from './SettingField.svelte';
  import { FOLDED_GROUP, isSet, problemOf } from './settings.ts';

  interface Props {
    model: ModelInfo;
    study: Study;
    /** For a study that has scenarios, once they are made. */
    preview?: ScenarioPreview;
  }
  let { model, study, preview }: Props = $props();

  const problems = $derived(preview?.problems ?? []);
  // The hubs come first, so that they do not move under the pointer when a tick hides the limits.
  const ordered = $derived(
    model.settings.toSorted((a, b) => Number(b.name === 'open') - Number(a.name === 'open')),
  );
  const groups = $derived(Map.groupBy(ordered.filter(isShown), ({ group }) => group ?? 'Settings'));

  function isShown({ name, group, atImport }: Setting): boolean {
    if (atImport) return false;
    if (!hasScenarios(study)) return hasEffect(name, study.input);
    return group !== SCENARIO_GROUP || name === 'demand' || applies(name, preview);
  }
</script>

{#each groups as [title, settings] (title)}
  {#if title === FOLDED_GROUP}{#key study.id}<FoldedSettings
        {title}
        used={settings.filter((one) => isSet(one, study.input.settings)).length}
      >
        {@render fields(settings)}
      </FoldedSettings>{/key}{:else}
    <Card {title}>
      {#snippet actions()}
        {#if title === SCENARIO_GROUP && hasScenarios(study)}
          <a class="link" href={studyLink(study.id, 'scenarios')}>Preview</a>
        {/if}
      {/snippet}
      {@render fields(settings)}
    </Card>{/if}
{/each}

{#snippet fields(settings: readonly Setting[])}
  {#each settings as { name } (name)}
    {#if name === 'booking'}
      {#key study.datasetId}<BookingField {study} problem={problemOf(name, problems)} />{/key}
    {:else if name === 'open'}
      {#key study.datasetId}<HubsField {study} />{/key}
    {:else}
      <SettingField
        {model}
        {study}
        {problems}
        {name}
        help={decisionHelp(model.name, name, study.input.settings) ?? rateHelp(name, study.input)}
      />
    {/if}
  {/each}
{/snippet}
