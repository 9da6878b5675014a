<script lang="ts">
  import { helpLink } from '../../lib/router.svelte.ts';
  import type { Page } from './markdown.ts';

  let { page, section }: { page: Page; section: string | undefined } = $props();
  let article: HTMLElement;
  const chapters = $derived(page.sections.filter(({ depth }) => depth === 2));

  function reveal(slug: string | undefined): void {
    const headings = [...article.querySelectorAll<HTMLElement>('[data-section]')];
    // An address holds its accents as percent escapes.
    const wanted = headings.find(({ dataset }) => encodeURI(dataset.section ?? '') === slug);
    const heading = wanted ?? headings.at(0);
    heading?.scrollIntoView();
    // Someone who has just emptied the search field is about to type again.
    if (!document.activeElement?.matches('input')) heading?.focus({ preventScroll: true });
  }

  $effect(() => reveal(section));
</script>

<div class="layout">
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- Our own pages, with raw HTML escaped. -->
  <article bind:this={article} aria-label={page.title}>{@html page.html}</article>
  {#if chapters.length > 1}
    <nav class="stack" aria-label="On this page">
      <b>On this page</b>
      {#each chapters as { slug, heading } (slug)}
        <a class="muted" href={helpLink(page.id, slug)} onclick={() => reveal(encodeURI(slug))}>
          {heading}
        </a>
      {/each}
    </nav>
  {/if}
</div>

<style>
  .layout {
    display: flex;
    align-items: start;
    gap: 28px;
  }
  nav {
    position: sticky;
    top: 0;
    flex: 0 0 132px;
    gap: 8px;
    font-size: 12px;
  }
  nav a:hover {
    color: var(--accent);
  }
  @media (width < 1200px) {
    nav {
      display: none;
    }
  }
  article {
    flex: 0 1 820px;
    min-width: 0;
    font-size: 14px;
    line-height: 1.55;
  }
  article :global {
    [data-section] {
      outline: none;
    }
    h1 {
      font-size: 24px;
    }
    h2 {
      margin-top: 28px;
      font-size: 17px;
    }
    h3 {
      margin-top: 20px;
      font-size: 14.5px;
    }
    p,
    ul,
    ol,
    pre,
    .table {
      margin: 10px 0;
    }
    ul,
    ol {
      padding-left: 22px;
    }
    ul {
      list-style: disc;
    }
    li + li {
      margin-top: 4px;
    }
    a {
      color: var(--accent);
      text-decoration: underline;
    }
    img {
      max-width: 100%;
      border: 1px solid var(--line);
      border-radius: var(--radius);
    }
    code {
      padding: 1px 4px;
      border-radius: 4px;
      background: var(--sunken);
      font:
        0.88em ui-monospace,
        Menlo,
        Consolas,
        'Liberation Mono',
        monospace;
    }
    pre,
    .table {
      overflow-x: auto;
      border: 1px solid var(--line);
      border-radius: var(--radius);
    }
    pre {
      padding: 10px 12px;
      background: var(--sunken);
    }
    pre code {
      padding: 0;
    }
    th,
    td {
      padding: 6px 10px;
      font-size: 13px;
      vertical-align: top;
    }
    th {
      background: var(--page);
    }
    [align='right'] {
      text-align: right;
    }
    td > strong:first-child:has(+ code) {
      display: block;
    }
  }
</style>
