<script lang="ts">
  import { LoaderCircle, Play, SlidersHorizontal, Square } from '@lucide/svelte';
  import { Popover } from 'bits-ui';
  import type { RunOptions } from '../../../solver/core/result.ts';
  import type { PlanSummary } from '../../../src-main/app/api.ts';
  import Segmented from '../../components/Segmented.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { offerCommand } from '../../lib/commands.svelte.ts';
  import { catchLostFocus } from '../../lib/focus.ts';
  import { solveStudy } from '../../lib/plans.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import MethodPicker from './MethodPicker.svelte';

  interface Props {
    model: ModelInfo;
    studyId: number;
    /** The study's run, if one is going or waiting. */
    active: PlanSummary | undefined;
    /** The study's newest run, whose options are offered again. */
    last: PlanSummary | undefined;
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

  /** What the user has changed since the run `after`. A newer run has its own options. */
  let draft = $state.raw<{ after?: number; changes: Partial<RunOptions> }>({ changes: {} });
  let button: HTMLButtonElement;
  let starting = false;
  let stoppingId = $state<number>();
  const changes = $derived(draft.after === last?.id ? draft.changes : {});
  const options = $derived({ ...model.defaults, ...last?.options, ...changes });
  const stopping = $derived(active !== undefined && active.id === stoppingId);

  function change(update: Partial<RunOptions>): void {
    draft = { after: last?.id, changes: { ...changes, ...update } };
  }

  async function solve(): Promise<void> {
    if (starting) return;
    starting = true;
    await attempt(() => solveStudy(studyId, options));
    starting = false;
  }

  async function stop(id: number): Promise<void> {
    if (stopping) return;
    stoppingId = id;
    await attempt(() => call('plans.stop', { id }));
  }

  /** Moving the focus first commits a number that is still being typed. */
  function press(): void {
    button.focus();
    button.click();
  }

  offerCommand('solve', press, () => !active);
  offerCommand('stop', press, () => active !== undefined && !stopping);
</script>

<!-- One button, never disabled, so that the keyboard's focus stays on it. -->
<button
  bind:this={button}
  class="button main"
  class:primary={!active}
  aria-busy={stopping}
  onclick={() => (active ? stop(active.id) : solve())}
  {@attach last ? undefined : catchLostFocus}
>
  {#if stopping}
    <LoaderCircle size={13} class="spin" /> Stopping…
  {:else if active}
    <Square size={12} fill="currentColor" /> Stop
  {:else}
    <Play size={13} fill="currentColor" /> Solve
  {/if}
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
    <SlidersHorizontal size={14} />
    {options.method === model.defaults.method ? 'Advanced' : `Advanced: ${options.method}`}
  </Popover.Trigger>
  <Popover.Portal>
    <Popover.Content
      role="dialog"
      aria-label="Advanced options"
      class="popup"
      align="start"
      sideOffset={4}
    >
      <div class="advanced">
        <MethodPicker {model} value={options.method} onchange={(method) => change({ method })} />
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
    width: 112px;
  }
  .advanced {
    display: grid;
    gap: 8px;
    width: 380px;
    padding: 10px;
  }
  label {
    display: grid;
    grid-template-columns: 1fr 190px;
    align-items: center;
  }
  p {
    font-size: 12px;
  }
</style>
