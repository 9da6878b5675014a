<!-- @component The control for one setting. It saves each change, and reports a refusal. -->
<script lang="ts">
  import type { Setting } from '../../../solver/core/model.ts';
  import { messageOf } from '../../../solver/core/problems.ts';
  import { isNumeric, readYesNo } from '../../../solver/core/table.ts';
  import type { Cell } from '../../../solver/core/table.ts';
  import type { Study } from '../../../src-main/app/api.ts';
  import { changeSettings, FOLDED_GROUP, limitsOf, shown, typed, valueOf } from './settings.ts';

  interface Props {
    setting: Setting;
    study: Study;
    id: string;
    /** For a control that shares its visible label with another. */
    label?: string;
    describedBy: string;
    invalid: boolean;
    onrefusal: (message: string | undefined) => void;
  }
  let { setting, study, id, label, describedBy, invalid, onrefusal }: Props = $props();

  const value = $derived(valueOf(setting, study.input.settings));
  const shared = $derived({
    id,
    'aria-label': label,
    'aria-describedby': describedBy,
    'aria-invalid': invalid,
  });
  // Apart from `value`, so that a change to another setting never overwrites what is being typed.
  const text = $derived(shown(setting, value));
  const limits = $derived(limitsOf(setting));
  // A tick box could not go back to blank.
  const isThreeWay = $derived(setting.type === 'yesno' && setting.default === null);
  const choices = $derived(isThreeWay ? ['yes', 'no'] : setting.choices);
  const chosen = $derived.by(() => {
    if (isThreeWay && value !== null) return readYesNo(value) ? 'yes' : 'no';
    return String(value ?? '').toLowerCase();
  });

  async function save(next: Cell): Promise<void> {
    const report = onrefusal;
    try {
      await changeSettings(study, { [setting.name]: next });
      report(undefined);
    } catch (error) {
      report(messageOf(error));
    }
  }

  function saveTyped(input: HTMLInputElement): void {
    if (input.validity.badInput) return onrefusal('Enter a number.');
    void save(typed(setting, input.value));
    if (input.value === '') input.value = String(shown(setting, setting.default) ?? '');
  }
</script>

{#if setting.type === 'yesno' && !choices}
  <input
    {...shared}
    type="checkbox"
    checked={readYesNo(value)}
    onchange={(event) => save(event.currentTarget.checked ? 'yes' : 'no')}
  />
{:else if choices}
  <select
    {...shared}
    value={chosen}
    onchange={(event) => save(typed(setting, event.currentTarget.value))}
  >
    {#if setting.default === null}<option value="">Automatic</option>{/if}
    {#each choices as choice (choice)}
      <option value={choice}>{choice[0].toUpperCase() + choice.slice(1)}</option>
    {/each}
  </select>
{:else}
  <input
    {id}
    aria-label={label}
    aria-describedby={describedBy}
    aria-invalid={invalid}
    class="typed"
    type={isNumeric(setting) ? 'number' : 'text'}
    step="any"
    min={limits.min}
    max={limits.max}
    placeholder={setting.group === FOLDED_GROUP ? 'Automatic' : setting.whenBlank}
    value={text}
    onchange={(event) => saveTyped(event.currentTarget)}
  />
{/if}

<style>
  .typed,
  select {
    flex: var(--grow, none);
    width: 116px;
  }
</style>
