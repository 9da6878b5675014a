<!-- @component One setting, or with `upTo` the two ends of a range. -->
<script lang="ts">
  import type { InputProblem } from '../../../solver/core/problems.ts';
  import { labelWithUnit } from '../../../solver/core/table.ts';
  import type { Study } from '../../../src-main/app/api.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import FormRow from './FormRow.svelte';
  import SettingInput from './SettingInput.svelte';
  import { problemOf, withLabels } from './settings.ts';

  interface Props {
    model: ModelInfo;
    study: Study;
    problems: readonly InputProblem[];
    name: string;
    upTo?: string;
    /** In place of the setting's own. */
    label?: string;
    help?: string;
  }
  let { model, study, problems, name, upTo, label, help }: Props = $props();
  const id = $props.id();
  let refusals = $state<Partial<Record<string, string>>>({});

  const settings = $derived(model.settings.filter((one) => [name, upTo].includes(one.name)));
  const first = $derived(settings[0]);
  const errors = $derived(
    settings.map((one) => refusals[one.name] ?? problemOf(one.name, problems)),
  );
  const error = $derived(errors.find(Boolean));
</script>

{#snippet caption()}
  <label class="spacer" for="{id}-0">
    {label ?? labelWithUnit(first, study.input.units)}{first.type === 'percent' ? ' (%)' : ''}
  </label>
{/snippet}

<FormRow {id} help={help ?? first.help} error={error && withLabels(error, model.settings)}>
  {#if upTo}{@render caption()}{/if}
  <div class="row" class:range={upTo}>
    {#if !upTo}{@render caption()}{/if}
    {#each settings as setting, at (setting.name)}
      {#if at > 0}<span class="muted">to</span>{/if}
      <SettingInput
        {setting}
        {study}
        id="{id}-{at}"
        label={upTo && setting.label}
        describedBy={id}
        invalid={errors[at] !== undefined}
        onrefusal={(message) => (refusals[setting.name] = message)}
      />
    {/each}
  </div>
</FormRow>

<style>
  .range {
    --grow: 1;
  }
</style>
