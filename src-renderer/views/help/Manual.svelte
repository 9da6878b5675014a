<script lang="ts">
  import { BookX } from '@lucide/svelte';
  import Placeholder from '../../components/Placeholder.svelte';
  import { currentRoute, helpLink } from '../../lib/router.svelte.ts';
  import Article from './Article.svelte';
  import type { Shelf } from './library.ts';
  import SearchResults from './SearchResults.svelte';

  interface Props {
    shelves: readonly Shelf[];
    /** Without one, the first page. */
    pageId: string | undefined;
    section: string | undefined;
  }
  let { shelves, pageId, section }: Props = $props();

  let query = $state('');
  const searching = $derived(query.trim() !== '');
  const pages = $derived(shelves.flatMap((shelf) => shelf.pages));
  const page = $derived(pageId ? pages.find(({ id }) => id === pageId) : pages.at(0));

  function endSearch(): void {
    query = '';
  }

  $effect(() => {
    void currentRoute();
    endSearch();
  });
</script>

<div class="manual">
  <nav aria-label="Help pages">
    <input
      type="search"
      aria-label="Search the help"
      placeholder="Search the help"
      bind:value={query}
    />
    <div class="shelves">
      {#each shelves as shelf (shelf.title)}
        <h2 class="muted">{shelf.title}</h2>
        <ul>
          {#each shelf.pages as { id, title } (id)}
            {@const isOpen = id === page?.id && !searching}
            <li>
              <a href={helpLink(id)} aria-current={isOpen ? 'page' : undefined} onclick={endSearch}>
                {title}
              </a>
            </li>
          {/each}
        </ul>
      {/each}
    </div>
  </nav>

  <div class="reading">
    {#if searching}
      <SearchResults {pages} {query} onchoose={endSearch} />
    {:else if page}
      {#key page.id}<Article {page} {section} />{/key}
    {:else}
      <Placeholder
        icon={BookX}
        title="There is no such page"
        text="Choose one from the list, or search."
      />
    {/if}
  </div>
</div>

<style>
  .manual {
    display: grid;
    grid-template: 100% / 232px minmax(0, 1fr);
    height: 100%;
  }
  nav {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--line);
  }
  input {
    flex: none;
    margin: 16px 12px 4px;
  }
  .shelves {
    padding: 0 12px 16px;
    overflow: auto;
  }
  h2 {
    padding: 14px 8px 4px;
    font-size: 11px;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
  a {
    display: block;
    padding: 4px 8px;
    border-radius: 6px;
    outline-offset: -2px;
  }
  a:hover {
    background: var(--hover);
  }
  a[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 560;
  }
  .reading {
    padding: 24px 36px 48px;
    overflow: auto;
    background: var(--surface);
    scroll-padding-top: 24px;
  }
</style>
