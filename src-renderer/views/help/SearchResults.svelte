<script lang="ts">
  import { SearchX } from '@lucide/svelte';
  import Placeholder from '../../components/Placeholder.svelte';
  import { format } from '../../lib/locale.ts';
  import { helpLink } from '../../lib/router.svelte.ts';
  import type { Page } from './markdown.ts';
  import { searchPages } from './search.ts';

  interface Props {
    pages: readonly Page[];
    query: string;
    onchoose: () => void;
  }
  let { pages, query, onchoose }: Props = $props();
  const hits = $derived(searchPages(pages, query));
</script>

{#if hits.length === 0}
  <Placeholder
    icon={SearchX}
    title="Nothing found for “{query.trim()}”"
    text="Try fewer words, or other ones."
  />
{:else}
  <section aria-label="Search results" {@attach (results) => results.scrollIntoView()}>
    <h1 aria-live="polite">{format.count(hits.length, 'section')} with “{query.trim()}”</h1>
    <ul>
      {#each hits as { page, section, excerpt } (`${page.id}/${section.slug}`)}
        <li>
          <a class="link" href={helpLink(page.id, section.slug)} onclick={onchoose}>
            {section.depth === 1 ? page.title : `${page.title} › ${section.heading}`}
          </a>
          <p class="muted">{excerpt}</p>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  section {
    max-width: 760px;
    overflow-wrap: anywhere;
  }
  li {
    margin-top: 16px;
  }
  a {
    font-size: 14px;
  }
</style>
