<!-- @component Bins, the contents of one, and where an item of it can go. -->
<script lang="ts">
  import { Move } from '@lucide/svelte';
  import { tick } from 'svelte';
  import type { Destination, Pieces, Step } from '../../../solver/core/adjuster.ts';
  import type { Input } from '../../../solver/core/model.ts';
  import { numberAt, textAt } from '../../../solver/core/table.ts';
  import type { Row, Tables } from '../../../solver/core/table.ts';
  import { coloursFor } from '../../charts/style.ts';
  import Placeholder from '../../components/Placeholder.svelte';
  import { catchLostFocus } from '../../lib/focus.ts';
  import type { Adjustment } from './adjustment.svelte.ts';
  import BinPicker from './BinPicker.svelte';
  import Contents from './Contents.svelte';
  import Destinations from './Destinations.svelte';
  import { binsOf, withChanges } from './places.ts';
  import type { Place } from './places.ts';

  let { adjustment, tables, input }: { adjustment: Adjustment; tables: Tables; input: Input } =
    $props();

  let chosenBin = $state<string | null>();
  let chosenItem = $state<string>();
  let dragged = $state.raw<Row>();
  let contents: HTMLElement;

  const original = $derived(binsOf(tables));
  const changes = $derived(adjustment.trial?.tables);
  const leftOut = $derived<Place>({ bin: null, row: {}, lines: (changes ?? tables).unpacked });
  const bins = $derived(changes ? withChanges(original, binsOf(changes)) : original);
  const places = $derived(leftOut.lines.length > 0 ? [leftOut, ...bins] : bins);
  const place = $derived(places.find(({ bin }) => bin === chosenBin) ?? bins.at(0) ?? leftOut);
  const isLocked = $derived(place.bin !== null && adjustment.locked.has(place.bin));
  const line = $derived(isLocked ? undefined : place.lines.find(({ item }) => item === chosenItem));
  const types = $derived(input.tables.bins.map((row) => textAt(row, 'type')));
  const colours = $derived(coloursFor(types));
  const faulty = $derived(new Set(adjustment.trial?.faults.map(({ bin }) => bin)));

  function piecesOf(row: Row): Pieces {
    return { item: textAt(row, 'item'), quantity: numberAt(row, 'quantity'), from: place.bin };
  }

  async function move(pieces: Pieces, to: Destination | null): Promise<void> {
    chosenBin = place.bin;
    const opening: Step[] = to?.isNew ? [{ kind: 'type', bin: to.bin, type: to.type }] : [];
    await adjustment.add(...opening, { ...pieces, kind: 'move', to: to?.bin ?? null });
    // The button that was pressed is gone.
    await tick();
    catchLostFocus(contents);
  }

  function drop({ bin }: Place): void {
    if (dragged) void adjustment.add({ ...piecesOf(dragged), kind: 'move', to: bin });
    chosenBin = place.bin;
    dragged = undefined;
  }

  function select({ bin }: Place): void {
    chosenBin = bin;
    chosenItem = undefined;
  }

  function setType(type: string): void {
    if (place.bin !== null) void adjustment.add({ kind: 'type', bin: place.bin, type });
  }
</script>

<div class="columns">
  <BinPicker
    {places}
    {faulty}
    {colours}
    selected={place}
    locked={adjustment.locked}
    ondrop={dragged && drop}
    onselect={select}
  />
  <div class="contents" tabindex="-1" bind:this={contents}>
    <Contents
      {place}
      {input}
      {types}
      {isLocked}
      picked={chosenItem}
      onpick={(row) => (chosenItem = textAt(row, 'item'))}
      ondrag={(row) => (dragged = row)}
      ontype={setType}
    />
  </div>
  {#if line}
    {#key chosenItem}<Destinations
        {adjustment}
        {colours}
        line={piecesOf(line)}
        onmove={move}
      />{/key}
  {:else}
    <div class="panel">
      <Placeholder
        icon={Move}
        title={isLocked ? 'This bin is locked' : 'Choose an item to move'}
        text={isLocked
          ? 'Unlock it to change it, or solve the rest around it.'
          : 'You will see where it fits. You can also drag it onto a bin.'}
      />
    </div>
  {/if}
</div>

<style>
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / repeat(3, minmax(0, 1fr));
    gap: 12px;
    min-height: 320px;
  }
  .contents {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    outline: none;
  }
</style>
