<!-- @component One sweep: its chart, and the decision at each value. -->
<script lang="ts">
  import { describeStatus } from '../../../solver/core/format.ts';
  import { withResources } from '../../../solver/core/resources.ts';
  import { valueText } from '../../../solver/core/sweep.ts';
  import type { Study } from '../../../src-main/app/api.ts';
  import type { Sweep, SweepPoint } from '../../../src-main/store/sweeps.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Key } from '../../charts/keys.ts';
  import Legend from '../../charts/Legend.svelte';
  import Card from '../../components/Card.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { format, locale } from '../../lib/locale.ts';
  import { gapText, objectiveName, solveStudy } from '../../lib/plans.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { COST, sweepChart } from './chart.ts';

  let { model, study, sweep }: { model: ModelInfo; study: Study; sweep: Sweep } = $props();

  let chosen = $state(COST.name);
  const results = $derived(sweep.points.flatMap(({ result }) => result ?? []));
  const { units, resources } = $derived(results.at(0) ?? study.input);
  const objective = $derived({ ...COST, label: objectiveName(results) });
  const figures = $derived([
    objective,
    ...withResources(model, resources).figures.filter(({ name }) =>
      results.some((result) => result.figures[name]),
    ),
  ]);
  const figure = $derived(figures.find(({ name }) => name === chosen) ?? objective);
  const base = $derived(sweep.points.find(({ value }) => value === sweep.dial.present)?.result);

  const keys = $derived.by(() => {
    const shown: Key[] = [{ label: figure.label, mark: 'line', colour: 'accent' }];
    if (figure === objective && results.some(({ gap }) => gap !== 0))
      shown.push({ label: 'Bound', mark: 'dashes', colour: 'muted' });
    if (results.some(({ status }) => status === 'partial'))
      shown.push({ label: 'Partial plan', mark: 'triangle', colour: 'warn' });
    return shown;
  });

  function changeText({ result }: SweepPoint): string {
    const [now, then] = [base?.objective ?? null, result?.objective ?? null];
    if (now === null || then === null || result === base) return '';
    return (then > now ? '+' : '') + format.money(then - now, units.money);
  }

  async function openWhatIf({ value }: SweepPoint): Promise<void> {
    await solveStudy(await call('sweeps.whatIf', { id: sweep.id, value, locale }), sweep.options);
  }
</script>

<Card
  title="{figure.label} against {sweep.dial.label[0].toLowerCase() + sweep.dial.label.slice(1)}"
>
  {#snippet actions()}
    <Legend {keys} />
    <select aria-label="Figure to chart" bind:value={chosen}>
      {#each figures as { name, label } (name)}<option value={name}>{label}</option>{/each}
    </select>
  {/snippet}
  <Chart
    label="{figure.label} at each value of the sweep"
    height={250}
    build={(style) => sweepChart(sweep, figure, units, style)}
  />
</Card>

<Card title="The decision at each value">
  <table>
    <thead>
      <tr>
        <th class="numeric">{sweep.dial.field.label}</th>
        <th class="numeric">{objective.label}</th>
        {#if base}<th class="numeric">Against now</th>{/if}
        <th class="numeric">Gap</th>
        <th>Result</th>
        <th>Decision</th>
        <th>What-if</th>
      </tr>
    </thead>
    <tbody>
      {#each sweep.points as point (point.value)}
        {@const { value, result, error } = point}
        {@const text = valueText(sweep.dial, value, units, format)}
        <tr class:now={value === sweep.dial.present}>
          <td class="numeric">{text}</td>
          <td class="numeric">{format.cell(COST, result?.objective ?? '–', units)}</td>
          {#if base}<td class="numeric muted">{changeText(point)}</td>{/if}
          <td class="numeric">{gapText(result?.gap)}</td>
          <td class:warn={error ?? result?.status === 'partial'}>
            {result ? describeStatus(result) : 'Not solved'}
          </td>
          <td class="decision">{result?.decision ?? error}</td>
          <td>
            <button
              class="link"
              aria-label="Open {text} as a study"
              onclick={() => attempt(() => openWhatIf(point))}
            >
              Open
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</Card>

<style>
  th,
  td {
    padding-inline: 10px;
    white-space: nowrap;
  }
  .decision {
    width: 100%;
    font-variant-numeric: normal;
    white-space: normal;
  }
  .now {
    background: var(--accent-soft);
  }
  .warn {
    color: var(--warn);
  }
</style>
