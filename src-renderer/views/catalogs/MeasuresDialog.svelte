<!-- @component What limits a catalog's bins, and in which units. Without a catalog, it makes one. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { resourceLabel } from '../../../solver/core/resources.ts';
  import type { CatalogDetail } from '../../../src-main/app/catalogs.ts';
  import Notes from '../../components/Notes.svelte';
  import { call } from '../../lib/api.ts';
  import { catalogLink, go } from '../../lib/router.svelte.ts';
  import Dialog from '../../components/Dialog.svelte';

  let { catalog, onclose }: { catalog?: CatalogDetail; onclose: () => void } = $props();

  const USUAL = [
    { name: 'weight', units: ['kg', 't', 'lb'] },
    { name: 'volume', units: ['m³', 'l', 'ft³'] },
    { name: 'length', units: ['m', 'cm', 'mm', 'ft', 'in'] },
    { name: 'pallet places', units: [''] },
  ];
  const present = untrack(() => catalog?.measures ?? [{ name: 'weight', unit: 'kg' }]);
  const names = [...new Set([...present, ...USUAL].map(({ name }) => name))];

  let choices = $state(
    names.map((name) => {
      const own = present.find((measure) => measure.name === name);
      const usual = USUAL.find((measure) => measure.name === name)?.units ?? [];
      const units = [...new Set([...(own ? [own.unit ?? ''] : []), ...usual])];
      return { name, units, unit: units[0], ticked: own !== undefined };
    }),
  );
  let name = $state('');
  let other = $state('');
  let currency = $state(untrack(() => catalog?.units.money ?? ''));

  const measures = $derived([
    ...choices
      .filter(({ ticked }) => ticked)
      .map(({ name, unit }) => ({ name, unit: unit || undefined })),
    ...(other.trim() ? [{ name: other.trim().toLowerCase() }] : []),
  ]);
  const losses = $derived(
    (catalog?.measures ?? [])
      .filter((old) => !measures.some((kept) => kept.name === old.name))
      .map((old) => `The capacities in ${old.name} will be deleted. This cannot be undone.`),
  );

  async function save(): Promise<void> {
    const measuring = { measures, currency: currency.trim() || undefined };
    if (catalog) return call('catalogs.setMeasures', { id: catalog.id, ...measuring });
    go(
      catalogLink(await call('catalogs.create', { name: name.trim() || 'My bins', ...measuring })),
    );
  }
</script>

<Dialog
  label={catalog ? 'Measures' : 'New catalog'}
  confirm={catalog ? 'Save' : 'Create'}
  disabled={measures.length === 0}
  onconfirm={save}
  {onclose}
>
  {#if catalog}
    <p class="muted">Capacities are converted to a new unit. Costs are never converted.</p>
  {:else}
    <label class="row">
      <span class="spacer">Name</span>
      <input maxlength="200" placeholder="My bins" bind:value={name} />
    </label>
  {/if}
  <div role="group" aria-label="What limits a bin">
    {#each choices as choice (choice.name)}
      <div class="row measure">
        <label class="row spacer">
          <input type="checkbox" bind:checked={choice.ticked} />
          {resourceLabel(choice)}
        </label>
        {#if choice.ticked && choice.units.some(Boolean)}
          <select aria-label="Unit of {choice.name}" bind:value={choice.unit}>
            {#each choice.units as unit (unit)}<option value={unit}>
                {unit || 'No unit'}
              </option>{/each}
          </select>
        {/if}
      </div>
    {/each}
  </div>
  <label class="row">
    <span class="spacer">Another measure</span>
    <input maxlength="40" placeholder="Such as roll cages" bind:value={other} />
  </label>
  <label class="row">
    <span class="spacer">Currency</span>
    <input maxlength="10" placeholder="None" bind:value={currency} />
  </label>
  <Notes notes={losses} tone="warn" />
</Dialog>

<style>
  .measure {
    height: 34px;
  }
  select,
  input:not([type]) {
    width: 220px;
  }
</style>
