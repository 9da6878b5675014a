<!-- @component Either the best booking is sought, or the planner's own is priced. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf } from '../../../solver/core/problems.ts';
  import { numberAt, textAt } from '../../../solver/core/table.ts';
  import type { Study } from '../../../src-main/app/api.ts';
  import Segmented from '../../components/Segmented.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import FormRow from './FormRow.svelte';
  import { changeSettings } from './settings.ts';

  let { study, problem }: { study: Study; problem: string | undefined } = $props();

  const MODES = [
    { value: false, label: 'Find the best' },
    { value: true, label: 'Price my own' },
  ];
  const bins = $derived(study.input.tables.bins);
  const types = $derived(bins.map((row) => textAt(row, 'type')));
  const text = $derived(textAt(study.input.settings, 'booking'));
  /** They outlast "Find the best", for a planner who goes back and forth. Null is a blank field. */
  let counts = $state<(number | null)[]>(untrack(() => bins.map((row) => numberAt(row, 'min', 0))));
  let refusal = $state<string>();

  /** Once the planner has typed, the fields are ahead of the study and no longer follow it. */
  let isEdited = false;

  $effect(() => {
    if (isEdited || text === '') return;
    void attempt(async () => {
      const read = await call('booking.read', { text, types });
      if (read && !isEdited) counts = read;
    });
  });

  function isCount(count: number | null): boolean {
    return count === null || (Number.isSafeInteger(count) && count >= 0);
  }

  async function save(): Promise<void> {
    if (!counts.every(isCount)) return void (refusal = 'Enter whole numbers, 0 or more.');
    const own = counts.map((count) => count ?? 0);
    try {
      await changeSettings(study, { booking: await call('booking.write', { counts: own, types }) });
      refusal = undefined;
    } catch (error) {
      refusal = messageOf(error);
    }
  }

  async function choose(isOwn: boolean): Promise<void> {
    counts = counts.map((count) => (isCount(count) ? count : 0));
    refusal = undefined;
    await (isOwn ? save() : attempt(() => changeSettings(study, { booking: null })));
  }
</script>

<FormRow
  help={text === ''
    ? 'Solve finds how many bins of each type to book.'
    : 'Solve works out what booking just these would cost.'}
  error={refusal ?? problem}
>
  <span>Booking</span>
  <Segmented label="Booking" options={MODES} value={text !== ''} onchange={choose} />
  {#if text !== ''}
    {#each bins as bin, at (bin.type)}
      <label class="row">
        <span class="spacer clipped" title={types[at]}>{types[at]}</span>
        <input
          type="number"
          min={bin.min ?? 0}
          max={bin.max}
          placeholder="0"
          bind:value={counts[at]}
          oninput={() => (isEdited = true)}
          onchange={save}
        />
      </label>
    {/each}
  {/if}
</FormRow>

<style>
  input {
    width: 104px;
  }
</style>
