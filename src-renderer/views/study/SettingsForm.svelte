<script lang="ts">
  import type { Setting } from '../../../solver/core/model.ts';
  import { messageOf } from '../../../solver/core/problems.ts';
  import { labelWithUnit } from '../../../solver/core/table.ts';
  import type { Study } from '../../../src-main/app/api.ts';
  import Card from '../../components/Card.svelte';
  import { call } from '../../lib/api.ts';
  import type { ModelInfo } from '../../lib/plans.ts';

  let { model, study }: { model: ModelInfo; study: Study } = $props();
  let errors = $state<Partial<Record<string, string>>>({});

  async function change(setting: Setting, input: HTMLInputElement): Promise<void> {
    if (input.validity.badInput) return void (errors[setting.name] = 'Enter a number.');
    const typed = setting.type === 'text' ? input.value : input.valueAsNumber;
    const settings = {
      ...study.input.settings,
      [setting.name]: input.value === '' ? setting.default : typed,
    };
    try {
      await call('studies.setSettings', { id: study.id, settings });
      errors[setting.name] = undefined;
    } catch (error) {
      errors[setting.name] = messageOf(error);
    }
  }
</script>

<Card title="Settings">
  {#each model.settings as setting (setting.name)}
    {@const error = errors[setting.name]}
    <div>
      <label class="row">
        <span class="spacer">{labelWithUnit(setting, study.input.units)}</span>
        <input
          type={setting.type === 'text' ? 'text' : 'number'}
          step="any"
          min={setting.min}
          value={study.input.settings[setting.name] ?? setting.default}
          aria-invalid={error !== undefined}
          onchange={(event) => change(setting, event.currentTarget)}
        />
      </label>
      <p class="muted" class:error role={error ? 'alert' : undefined}>{error ?? setting.help}</p>
    </div>
  {/each}
</Card>

<style>
  div {
    padding: 10px 14px 12px;
    border-top: 1px solid var(--line);
  }
  input {
    width: 96px;
  }
  p {
    margin-top: 6px;
    font-size: 12px;
  }
  .error {
    color: var(--bad);
  }
</style>
