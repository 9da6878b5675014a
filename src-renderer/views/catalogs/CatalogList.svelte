<!-- @component The catalogs in the sidebar. -->
<script lang="ts">
  import { Container, LibraryBig } from '@lucide/svelte';
  import { catalogLink, currentRoute } from '../../lib/router.svelte.ts';
  import { catalogsQuery } from './catalogs.ts';

  const query = catalogsQuery();

  function currentIf(id: number | undefined): 'page' | undefined {
    const route = currentRoute();
    return route.view === 'catalog' && route.catalogId === id ? 'page' : undefined;
  }
</script>

<h2 class="muted">Bin catalogs</h2>
<ul>
  {#each query.value ?? [] as { id, name } (id)}
    <li>
      <a class="row" href={catalogLink(id)} title={name} aria-current={currentIf(id)}>
        <Container size={15} />
        <span class="clipped">{name}</span>
      </a>
    </li>
  {/each}
  <li>
    <a class="row muted" href={catalogLink()} aria-current={currentIf(undefined)}>
      <LibraryBig size={15} /> All catalogs
    </a>
  </li>
</ul>
