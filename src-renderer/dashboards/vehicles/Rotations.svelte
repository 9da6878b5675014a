<!-- @component The time–space diagram, and the rotations that can be picked out in it. -->
<script lang="ts">
  import { distinctColour } from '../../../charts/style.ts';
  import { scenarioFacts } from '../../../charts/vehicles/costs.ts';
  import {
    describeFleet,
    legOf,
    rotationsIn,
    timetableNote,
    timetableOf,
  } from '../../../charts/vehicles/rotations.ts';
  import { textAt } from '../../../solver/core/table.ts';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import TimetableCard from '../timetable/TimetableCard.svelte';

  let { result, showRows }: Pick<DashboardProps, 'result' | 'showRows'> = $props();

  let chosenScenario = $state('');
  let chosenRotation = $state<number>();

  const rotations = $derived(rotationsIn(result));
  const scenarios = $derived(result.tables.scenarios.map((row) => textAt(row, 'scenario')));
  // A better plan may arrive, which has fewer rotations.
  const focus = $derived({
    scenario: scenarios.find((name) => name === chosenScenario),
    rotation: rotations.find(({ number }) => number === chosenRotation)?.number,
  });

  function showLeg(index: number): void {
    const step = result.tables.rotations[index];
    const { scenario } = focus;
    showRows({
      table: step.from === step.to ? 'moves' : 'flows',
      alsoIn: ['moves', 'rotations', 'flows'],
      label: `${step.from} → ${step.to}, period ${step.departs}${scenario ? `, ${scenario}` : ''}`,
      includes: (row) =>
        legOf(row) === legOf(step) && (!scenario || (row.scenario ?? scenario) === scenario),
    });
  }
</script>

<div class="columns">
  <TimetableCard
    timetable={timetableOf(result, focus)}
    hint={timetableNote(result, focus)}
    onpick={showLeg}
  >
    {#snippet actions()}
      {#if scenarios.length > 1}
        <select aria-label="Scenario" bind:value={chosenScenario}>
          <option value="">Average loads</option>
          {#each scenarios as name (name)}<option value={name}>{name}</option>{/each}
        </select>
      {/if}
    {/snippet}
  </TimetableCard>
  <div class="beside">
    <Card title="Rotations" hint="Pick one to follow it.">
      <ul>
        {#each rotations as rotation, place (rotation.number)}
          {@const isPicked = rotation.number === focus.rotation}
          <li>
            <button
              aria-pressed={isPicked}
              style:border-left-color={distinctColour(place)}
              onclick={() => (chosenRotation = isPicked ? undefined : rotation.number)}
            >
              <span><b>{rotation.name}</b> · {describeFleet(rotation, format)}</span>
              <span class="muted">{rotation.path}</span>
            </button>
          </li>
        {/each}
      </ul>
    </Card>
    {#if scenarios.length > 1}
      <Card title={focus.scenario ?? 'On average'}>
        <dl>
          {#each scenarioFacts(result, format, focus.scenario) as { label, value } (label)}
            <dt class="muted">{label}</dt>
            <dd>{value}</dd>
          {/each}
        </dl>
      </Card>
    {/if}
  </div>
</div>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 250px;
    gap: 12px;
  }
  .beside {
    display: grid;
    grid-template: 1fr / minmax(0, 1fr);
    gap: 12px;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 4px 12px;
    margin: 0;
    padding: 0 14px 12px;
  }
  dd {
    margin: 0;
    text-align: right;
  }
  ul {
    display: grid;
    align-content: start;
    gap: 6px;
    max-height: 292px;
    margin: 0;
    padding: 2px 14px 12px;
    overflow-y: auto;
    list-style: none;
  }
  button {
    display: grid;
    gap: 2px;
    width: 100%;
    padding: 6px 10px;
    border-left: 3px solid;
    border-radius: 0 6px 6px 0;
    font-size: 12px;
    text-align: left;
    overflow-wrap: anywhere;
  }
  button:hover,
  button[aria-pressed='true'] {
    background: var(--page);
  }
  b {
    font-weight: 600;
  }
</style>
