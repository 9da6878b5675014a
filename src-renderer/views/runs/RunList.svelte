<!-- @component The solves that are running or waiting, wherever the user is looking. -->
<script lang="ts">
  import { Square } from '@lucide/svelte';
  import type { ActiveRun } from '../../../src-main/app/runs.ts';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call, onEvent } from '../../lib/api.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import { studyLink } from '../../lib/router.svelte.ts';

  const query = new Query(
    () => call('runs.list', {}),
    (event) => event.kind === 'changed',
  );
  const runs = $derived(query.value ?? []);

  let heard = $state.raw({ planId: 0, seconds: 0 });
  $effect(() =>
    onEvent((event) => {
      if (event.kind === 'progress')
        heard = { planId: event.planId, seconds: event.progress.seconds };
    }),
  );

  function doneOf({ kind, id, done }: ActiveRun): number {
    return kind === 'plan' && id === heard.planId ? heard.seconds : done;
  }

  function stop({ kind, id }: ActiveRun): void {
    void attempt(() => call(kind === 'plan' ? 'plans.stop' : 'sweeps.stop', { id }));
  }
</script>

{#if runs.length > 0}
  <section aria-label="Runs">
    <h2 class="muted">Runs</h2>
    <ul>
      {#each runs as run (`${run.kind} ${run.id}`)}
        {@const what = `${run.kind === 'plan' ? 'Solve' : 'Sweep'} of ${run.studyName}`}
        <li class="row">
          <a class="spacer" href={studyLink(run.studyId, run.kind)} title={what} aria-label={what}>
            <span class="clipped">{run.studyName}</span>
            {#if run.isWaiting}
              <small class="muted">Waiting</small>
            {:else}
              <progress max={run.total} value={doneOf(run)} aria-label="Progress"></progress>
            {/if}
          </a>
          <button
            class="button quiet"
            aria-label="Stop: {what}"
            title="Stop"
            onclick={() => stop(run)}
          >
            <Square size={10} fill="currentColor" />
          </button>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  section {
    flex: none;
    max-height: 30vh;
    margin-bottom: 8px;
    overflow: auto;
  }
  li {
    gap: 0;
  }
  a {
    display: grid;
    min-width: 0;
  }
  progress {
    width: 100%;
    height: 3px;
    margin: 5px 0 3px;
    appearance: none;
  }
  progress::-webkit-progress-bar {
    background: var(--line);
  }
  progress::-webkit-progress-value {
    background: var(--accent);
  }
</style>
