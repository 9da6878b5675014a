<!-- @component Values of both plans side by side, with the change from one to the other. -->
<script lang="ts">
  import type { Units } from '../../../solver/core/table.ts';
  import type { Line, Pair } from '../../../src-main/app/comparisons/report.ts';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import Letter from './Letter.svelte';
  import More from './More.svelte';
  import { changeText, SIDES, valueText } from './wording.ts';

  interface Props {
    title: string;
    hint?: string;
    heading: string;
    lines: readonly Line[];
    more?: number;
    units: Pair<Units>;
  }
  let { title, hint, heading, lines, more = 0, units }: Props = $props();
</script>

<Card {title} {hint}>
  <table>
    <thead>
      <tr>
        <th class="label">{heading}</th>
        {#each SIDES as side (side)}<th class="numeric"><Letter {side} /></th>{/each}
        <th class="numeric">Change</th>
      </tr>
    </thead>
    <tbody>
      {#each lines as line, index (index)}
        {@const change = changeText(line, units, format)}
        <tr class:muted={!change}>
          <td>{line.label}</td>
          {#each SIDES as side (side)}
            <td class="numeric">{valueText(line.field, line[side], units[side], format)}</td>
          {/each}
          <td class="numeric" class:change>{change || '–'}</td>
        </tr>
      {/each}
    </tbody>
  </table>
  <More count={more} />
</Card>

<style>
  table {
    table-layout: fixed;
  }
  th,
  td {
    padding: 6px 14px 6px 0;
    overflow-wrap: anywhere;
  }
  tr > :first-child {
    padding-left: 14px;
  }
  .label {
    width: 31%;
  }
  .change {
    font-weight: 620;
  }
</style>
