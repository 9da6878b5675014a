<script lang="ts">
  import { withoutNoise } from '../../../solver/core/format.ts';
  import type { Setting } from '../../../solver/core/model.ts';
  import { messageOf } from '../../../solver/core/problems.ts';
  import { labelWithUnit, readYesNo } from '../../../solver/core/table.ts';
  import type { Cell } from '../../../solver/core/table.ts';
  import type { Study } from '../../../src-main/app/api.ts';
  import Card from '../../components/Card.svelte';
  import { call } from '../../lib/api.ts';
  import type { ModelInfo } from '../../lib/plans.ts';

  let { model, study }: { model: ModelInfo; study: Study } = $props();
  let errors = $state<Partial<Record<string, string>>>({});

  const settings = $derived(model.settings.filter((setting) => !setting.atImport));

  function valueOf(setting: Setting): Cell {
    return study.input.settings[setting.name] ?? setting.default;
  }

  /** A percentage is typed as 80, and held as 0.8. */
  function shownValue(setting: Setting): Cell {
    const value = valueOf(setting);
    return setting.type === 'percent' && typeof value === 'number'
      ? withoutNoise(100 * value)
      : value;
  }

  function typedValue({ type, default: blank }: Setting, input: HTMLInputElement): Cell {
    if (type === 'yesno') return input.checked ? 'yes' : 'no';
    if (input.value === '') return blank;
    if (type === 'percent') return withoutNoise(input.valueAsNumber / 100);
    return type === 'text' ? input.value : input.valueAsNumber;
  }

  async function change(setting: Setting, input: HTMLInputElement): Promise<void> {
    if (input.validity.badInput) return void (errors[setting.name] = 'Enter a number.');
    const changed = { ...study.input.settings, [setting.name]: typedValue(setting, input) };
    try {
      await call('studies.setSettings', { id: study.id, settings: changed });
      errors[setting.name] = undefined;
    } catch (error) {
      errors[setting.name] = messageOf(error);
    }
  }
</script>

<Card title="Settings">
  {#each settings as setting (setting.name)}
    {@const error = errors[setting.name]}
    <div>
      <label class="row">
        <span class="spacer">
          {labelWithUnit(setting, study.input.units)}{setting.type === 'percent' ? ' (%)' : ''}
        </span>
        {#if setting.type === 'yesno'}
          <input
            type="checkbox"
            checked={readYesNo(valueOf(setting))}
            onchange={(event) => change(setting, event.currentTarget)}
          />
        {:else}
          <input
            type={setting.type === 'text' ? 'text' : 'number'}
            step="any"
            min={setting.min}
            placeholder={setting.whenBlank}
            value={shownValue(setting)}
            aria-invalid={error !== undefined}
            onchange={(event) => change(setting, event.currentTarget)}
          />
        {/if}
      </label>
      <p class="muted" class:error role={error ? 'alert' : undefined}>{error ?? setting.help}</p>
    </div>
  {/each}
</Card>

<style>
  div {
    padding: 8px 14px 9px;
    border-top: 1px solid var(--line);
  }
  input:not([type='checkbox']) {
    width: 96px;
  }
  p {
    margin-top: 3px;
    font-size: 12px;
  }
  .error {
    color: var(--bad);
  }
</style>
