<script lang="ts">
  import { Play, SlidersHorizontal, Square } from '@lucide/svelte';
  import { Popover } from 'bits-ui';
  import type { RunOptions } from '../../../solver/core/result.ts';
  import type { PlanSummary } from '../../../src-main/app/api.ts';
  import Segmented from '../../components/Segmented.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { solveStudy } from '../../lib/plans.ts';
  import type { ModelInfo } from '../../lib/plans.ts';

  interface Props {
    model: ModelInfo;
    studyId: number;
    /** The study's run, if one is going or waiting. */
    active: PlanSummary | undefined;
    /** How the study was last solved. */
    last: RunOptions | undefined;
  }
  let { model, studyId, active, last }: Props = $props();

  const EFFORTS = [
    { value: 2, label: 'Quick', detail: '2 s' },
    { value: 10, label: 'Standard', detail: '10 s' },
    { value: 120, label: 'Thorough', detail: '2 min' },
  ];
  const NUMBERS = [
    { name: 'seconds', label: 'Time limit (s)', min: 1 },
    { name: 'threads', label: 'Threads', min: 1 },
    { name: 'seed', label: 'Random seed', min: 0 },
    { name: 'work', label: 'Work limit (steps)', min: 1 },
  ] as const;

  let changes = $state<Partial<RunOptions>>({});
  let busy = $state(false);
  const options = $derived({ ...model.defaults, ...last, ...changes });

  function change(update: Partial<RunOptions>): void {
    changes = { ...changes, ...update };
  }

  /** One button for both, so that the keyboard's focus stays on it. */
  async function solveOrStop(): Promise<void> {
    if (busy) return;
    busy = true;
    await attempt(() =>
      active ? call('plans.stop', { id: active.id }) : solveStudy(studyId, options),
    );
    busy = false;
  }
</script>

<button class="button main" class:primary={!active} onclick={solveOrStop}>
  {#if active}<Square size={12} fill="currentColor" /> Stop{:else}<Play
      size={13}
      fill="currentColor"
    /> Solve{/if}
</button>
<Segmented
  label="Effort"
  options={EFFORTS}
  value={options.seconds}
  disabled={active !== undefined}
  onchange={(seconds) => change({ seconds })}
/>

<Popover.Root>
  <Popover.Trigger class="button quiet" disabled={active !== undefined}>
    <SlidersHorizontal size={14} /> Advanced
  </Popover.Trigger>
  <Popover.Portal>
    <Popover.Content class="popup" align="start" sideOffset={4}>
      <div class="advanced">
        <label>
          Method
          <select bind:value={() => options.method, (method) => change({ method })}>
            {#each model.methods as { name } (name)}<option>{name}</option>{/each}
          </select>
        </label>
        <p class="muted">{model.methods.find(({ name }) => name === options.method)?.help}</p>
        {#each NUMBERS as { name, label, min } (name)}
          <label>
            {label}
            <input
              type="number"
              {min}
              value={options[name]}
              placeholder={String(model.defaults[name] ?? 'None')}
              onchange={({ currentTarget }) =>
                change({
                  [name]:
                    currentTarget.value === '' ? model.defaults[name] : currentTarget.valueAsNumber,
                })}
            />
          </label>
        {/each}
        <p class="muted">
          With a work limit, the same seed and threads give the same plan, unless time runs out
          first.
        </p>
      </div>
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  .main {
    width: 92px;
  }
  .advanced {
    display: grid;
    gap: 8px;
    width: 270px;
    padding: 10px;
  }
  label {
    display: grid;
    grid-template-columns: 1fr 110px;
    align-items: center;
  }
  p {
    font-size: 12px;
  }
</style>
