<!-- @component What one bin holds. A click or a drag picks an item up. -->
<script lang="ts">
  import { GripVertical } from '@lucide/svelte';
  import { placeResources, resourceLabel } from '../../../solver/core/resources.ts';
  import type { PlacedResource } from '../../../solver/core/resources.ts';
  import type { Input } from '../../../solver/core/model.ts';
  import { numberAt, textAt } from '../../../solver/core/table.ts';
  import type { Row } from '../../../solver/core/table.ts';
  import Card from '../../components/Card.svelte';
  import VirtualList from '../../components/VirtualList.svelte';
  import { format } from '../../lib/locale.ts';
  import { nameOf } from './places.ts';
  import type { Place } from './places.ts';

  interface Props {
    place: Place;
    input: Input;
    types: readonly string[];
    picked: string | undefined;
    isLocked: boolean;
    onpick: (line: Row) => void;
    ondrag: (line: Row | undefined) => void;
    ontype: (type: string) => void;
  }
  let { place, input, types, picked, isLocked, onpick, ondrag, ontype }: Props = $props();
  const resources = $derived(placeResources(input.resources));

  function amount(row: Row, column: string, { suffix, dimension }: PlacedResource): string {
    return format.number(numberAt(row, column + suffix, 0), input.units[dimension]);
  }

  function loadText(resource: PlacedResource): string {
    if (place.row[`capacity${resource.suffix}`] === null)
      return amount(place.row, 'load', resource);
    const load = format.number(numberAt(place.row, `load${resource.suffix}`));
    return `${load} of ${amount(place.row, 'capacity', resource)}`;
  }
</script>

<Card title={nameOf(place)} hint={isLocked ? 'Locked' : ''}>
  {#snippet actions()}
    {#if place.bin !== null}
      <select
        aria-label="Bin type"
        disabled={isLocked}
        value={textAt(place.row, 'type')}
        onchange={({ currentTarget }) => ontype(currentTarget.value)}
      >
        {#each types as type (type)}<option value={type}>{type}</option>{/each}
      </select>
    {/if}
  {/snippet}
  {#if place.bin !== null}
    <dl class="row">
      {#each resources as resource (resource.name)}
        <div>
          <dt class="muted">{resourceLabel(resource)}</dt>
          <dd>{loadText(resource)}</dd>
        </div>
      {/each}
    </dl>
  {/if}
  {#if place.lines.length === 0}
    <p class="muted">
      {place.bin === null
        ? 'Everything is packed.'
        : 'It is empty, and leaves the plan unless a min needs it.'}
    </p>
  {:else}
    <VirtualList items={place.lines} rowHeight={44}>
      {#snippet row(line)}
        <div role="listitem">
          <button
            class="row"
            disabled={isLocked}
            draggable={!isLocked}
            aria-pressed={line.item === picked}
            onclick={() => onpick(line)}
            ondragstart={() => ondrag(line)}
            ondragend={() => ondrag(undefined)}
          >
            <GripVertical size={14} color="var(--muted)" />
            <span class="name">
              <span class="clipped">
                <b>{format.number(numberAt(line, 'quantity'))} ×</b>
                {line.item}
              </span>
              <small class="muted clipped">
                {resources
                  .map((resource) => `${resourceLabel(resource)} ${amount(line, 'size', resource)}`)
                  .join(' · ')}
              </small>
            </span>
          </button>
        </div>
      {/snippet}
    </VirtualList>
  {/if}
</Card>

<style>
  select {
    max-width: 190px;
  }
  dl {
    flex-wrap: wrap;
    gap: 4px 24px;
    padding: 0 14px 10px;
  }
  dt,
  small {
    font-size: 11.5px;
  }
  button {
    width: 100%;
    height: 100%;
    padding: 0 10px;
    border-top: 1px solid var(--line);
    outline-offset: -2px;
    text-align: left;
  }
  button:disabled {
    cursor: default;
  }
  button:enabled:hover {
    background: var(--page);
  }
  button[aria-pressed='true']:enabled {
    background: var(--accent-soft);
  }
  .name {
    display: grid;
    line-height: 1.25;
  }
  b {
    font-weight: 600;
  }
  p {
    padding: 14px;
    border-top: 1px solid var(--line);
  }
</style>
