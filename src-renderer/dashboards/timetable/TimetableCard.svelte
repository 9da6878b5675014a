<!-- @component The time–space diagram of a repeating timetable. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { timetableSpec } from '../../../charts/timetable/diagram.ts';
  import type { Timetable } from '../../../charts/timetable/diagram.ts';
  import Chart from '../../charts/Chart.svelte';
  import Card from '../../components/Card.svelte';

  interface Props {
    timetable: Timetable;
    title?: string;
    hint?: string;
    actions?: Snippet;
    /** Called with the index of the move that was clicked. */
    onpick?: (index: number) => void;
  }
  let { timetable, title, hint, actions, onpick }: Props = $props();

  const spec = $derived(timetableSpec(timetable, title, hint));
  const { keys = [], plots } = $derived(spec);
</script>

<Card title={spec.title} hint={spec.note} {actions}>
  <Chart
    label="{spec.title}. {spec.note}"
    height={plots[0].height}
    build={(style) => plots[0].build(style, 0)}
    {keys}
    {onpick}
  />
  {#if keys.length > 0}
    <ul class="row muted">
      {#each keys as { label, colour } (label)}
        <li class="row">
          <span style:background={typeof colour === 'string' ? `var(--${colour})` : colour.own}
          ></span>
          {label}
        </li>
      {/each}
    </ul>
  {/if}
</Card>

<style>
  ul {
    flex-wrap: wrap;
    gap: 2px 14px;
    margin: 0;
    padding: 0 14px 10px;
    font-size: 11px;
    list-style: none;
  }
  li {
    gap: 5px;
  }
  span {
    width: 14px;
    height: 3px;
  }
</style>
