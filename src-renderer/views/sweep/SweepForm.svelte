<script lang="ts">
  import { Play } from '@lucide/svelte';
  import { withoutNoise } from '../../../solver/core/format.ts';
  import { messageOf } from '../../../solver/core/problems.ts';
  import type { Dial } from '../../../solver/core/sweep.ts';
  import { unitOf } from '../../../solver/core/table.ts';
  import type { Study } from '../../../src-main/app/api.ts';
  import Notes from '../../components/Notes.svelte';
  import { call } from '../../lib/api.ts';
  import { locale } from '../../lib/locale.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { FOLDED_GROUP } from '../study/settings.ts';
  import { usualRange, valuesIn } from './range.ts';

  interface Props {
    model: ModelInfo;
    study: Study;
    dials: readonly Dial[];
    onstart: () => void;
  }
  let { model, study, dials, onstart }: Props = $props();

  const ENDS = [
    { end: 'from', label: 'From' },
    { end: 'to', label: 'To' },
  ] as const;
  const DEMAND = /^(quantity|demand)$/;

  let chosen = $state<number>();
  let points = $state(9);
  let seconds = $state(2);
  let errors = $state<string[]>([]);
  const usual = $derived(
    dials.findIndex(({ subject }) => subject.kind === 'column' && DEMAND.test(subject.column)),
  );
  const index = $derived(Math.max(0, Math.min(chosen ?? usual, dials.length - 1)));
  const dial = $derived(dials[index]);
  let range = $derived(usualRange(dial));
  const factor = $derived(dial.field.type === 'percent' ? 100 : 1);
  const unit = $derived(factor === 100 ? '%' : unitOf(dial.field, study.input.units));

  function groupOf({ field, group }: Dial): string {
    const setting = model.settings.find(({ name }) => name === field.name);
    return setting?.group === FOLDED_GROUP ? FOLDED_GROUP : group;
  }

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const values = valuesIn(range, points, dial);
    errors = values.length < 2 ? ['From and To must differ.'] : [];
    if (errors.length > 0) return;
    try {
      const options = { ...model.defaults, seconds };
      await call('sweeps.start', {
        studyId: study.id,
        subject: dial.subject,
        values,
        options,
        locale,
      });
      onstart();
    } catch (error) {
      errors = [messageOf(error)];
    }
  }
</script>

<form class="panel row" aria-label="New sweep" onsubmit={start}>
  <label class="spacer">
    Vary
    <select value={index} onchange={({ currentTarget }) => (chosen = Number(currentTarget.value))}>
      {#each Map.groupBy(dials.entries(), ([, one]) => groupOf(one)) as [label, group] (label)}
        <optgroup {label}>
          {#each group as [value, option] (value)}<option {value}>{option.label}</option>{/each}
        </optgroup>
      {/each}
    </select>
  </label>
  {#each ENDS as { end, label } (end)}
    <label>
      {label}{unit ? ` (${unit})` : ''}
      <input
        type="number"
        step="any"
        required
        value={withoutNoise(range[end] * factor)}
        onchange={({ currentTarget }) =>
          (range = { ...range, [end]: currentTarget.valueAsNumber / factor })}
      />
    </label>
  {/each}
  <label>Points <input type="number" min="2" max="41" required bind:value={points} /></label>
  <label>
    Seconds each <input type="number" min="1" max="3600" required bind:value={seconds} />
  </label>
  <button class="button primary"><Play size={13} fill="currentColor" /> Sweep</button>
</form>
<Notes tone="bad" notes={errors} />

<style>
  form {
    align-items: end;
    gap: 12px;
    padding: 10px 14px 12px;
  }
  label {
    display: grid;
    gap: 3px;
    color: var(--muted);
    font-size: 12px;
  }
  input,
  select {
    color: var(--text);
    font-size: 13px;
  }
  input {
    width: 100px;
  }
</style>
