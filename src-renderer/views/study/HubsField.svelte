<!-- @component Either the best hubs are sought, or the ones that the planner ticks are priced. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf } from '../../../solver/core/problems.ts';
  import { textAt } from '../../../solver/core/table.ts';
  import type { Study } from '../../../src-main/app/api.ts';
  import Segmented from '../../components/Segmented.svelte';
  import { call } from '../../lib/api.ts';
  import { format } from '../../lib/locale.ts';
  import FormRow from './FormRow.svelte';
  import { changeSettings } from './settings.ts';

  let { study }: { study: Study } = $props();

  const MODES = [
    { value: false, label: 'Find the best' },
    { value: true, label: 'Price these hubs' },
  ];
  const hubs = $derived(study.input.tables.facilities.map((row) => textAt(row, 'facility')));
  const stored = untrack(() => textAt(study.input.settings, 'open'));
  let isOwn = $state(stored !== '');
  /** They outlast "Find the best", for a planner who goes back and forth. */
  let ticked = $state<string[]>([]);
  let refusal = $state<string>();

  const help = $derived.by(() => {
    if (!isOwn) return 'Solve finds which hubs to open.';
    if (ticked.length === 0) return 'Tick the hubs to open. Until then, Solve finds the best.';
    return `Solve works out the cost with ${format.count(ticked.length, 'hub')} open and all others closed.`;
  });

  async function reporting(step: () => Promise<unknown>): Promise<void> {
    try {
      await step();
      refusal = undefined;
    } catch (error) {
      refusal = messageOf(error);
    }
  }

  void reporting(async () => {
    if (stored !== '') ticked = await call('hubs.read', { text: stored, hubs });
  });

  /** Ticks are saved in turn, so that the last one always wins. */
  let saved = Promise.resolve();

  function save(): void {
    const open = isOwn ? hubs.filter((hub) => ticked.includes(hub)) : [];
    saved = saved.then(() =>
      reporting(async () =>
        changeSettings(study, { open: await call('hubs.write', { open, hubs }) }),
      ),
    );
  }

  function choose(own: boolean): void {
    isOwn = own;
    save();
  }
</script>

<FormRow {help} error={refusal}>
  <span>Hubs</span>
  <Segmented label="Hubs" options={MODES} value={isOwn} onchange={choose} />
  {#if isOwn}
    <div class="hubs" role="group" aria-label="Hubs to price">
      {#each hubs as hub (hub)}
        <label class="row" title={hub}>
          <input type="checkbox" value={hub} bind:group={ticked} onchange={save} />
          <span class="clipped">{hub}</span>
        </label>
      {/each}
    </div>
  {/if}
</FormRow>

<style>
  .hubs {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 4px 8px;
    max-height: 240px;
    padding: 4px 2px;
    overflow: auto;
  }
  label {
    gap: 6px;
  }
  input {
    flex: none;
  }
</style>
