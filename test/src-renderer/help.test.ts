import { expect, it, vi } from 'vitest';
import { MODELS } from '../../solver/registry.ts';
import { shelvesFor } from '../../src-renderer/views/help/library.ts';
import { readPage } from '../../src-renderer/views/help/markdown.ts';
import { referenceFor } from '../../src-renderer/views/help/reference.ts';
import { searchPages } from '../../src-renderer/views/help/search.ts';

// The router follows the address from the moment that it is imported.
vi.hoisted(() => {
  vi.stubGlobal('location', { hash: '' });
  vi.stubGlobal('addEventListener', () => undefined);
  vi.stubGlobal('$state', { raw: (value) => value });
});

const pages = shelvesFor(MODELS).flatMap((shelf) => shelf.pages);
const TARGETS = {
  page: (path, section) => (/^[\w/]+\.md$/.test(path) ? `${path}@${section}` : undefined),
  image: () => undefined,
};
const read = (markdown) => readPage({ id: 'a', path: 'methods/a.md', markdown }, TARGETS);

it('has a section for every link in the manual', () => {
  const places = pages.flatMap(({ id, sections }) => [
    id,
    ...sections.map(({ slug }) => `${id}/${slug}`),
  ]);
  const links = pages.flatMap(({ html }) => [...html.matchAll(/href="#\/help\/([^"]+)"/g)]);
  expect(links.length).toBeGreaterThan(10);
  expect(
    links.map(([, place]) => decodeURI(place)).filter((place) => !places.includes(place)),
  ).toEqual([]);
});

it("starts with a planner's pages and ends with a developer's", () => {
  const ids = pages.map(({ id }) => id);
  expect([...ids.slice(0, 2), ids.at(-1)]).toEqual(['getting-started', 'window', 'security']);
});

it('follows relative links, and lets nothing else lead anywhere', () => {
  const { html } = read(
    '[up](../files.md#dates) [here](#x) [web](https://other.example/) [code](../../a.md) ' +
      '![far](https://other.example/a.png) <b>x</b>',
  );
  expect(html.trim()).toBe(
    '<p><a href="files.md@dates">up</a> <a href="methods/a.md@x">here</a> ' +
      'web (https://other.example/) code far &#60;b&#62;x&#60;/b&#62;</p>',
  );
});

it('names sections as GitHub does', () => {
  const { sections } = read('# A\n## What `--set` does, & why\n## A');
  expect(sections.map(({ slug }) => slug)).toEqual(['a', 'what---set-does--why', 'a-1']);
});

it.each(MODELS)('lists every column, setting and method of $name', (model) => {
  const { html } = pages.find(({ id }) => id === `reference-${model.name}`);
  const columns = [...model.tables, ...model.resultTables].flatMap((table) => table.columns);
  for (const { name } of [...columns, ...model.settings, ...model.methods]) {
    expect(html).toContain(`<code>${name}</code>`);
  }
});

it("keeps a declaration's text as text", () => {
  const help = 'a | b, *c* and <d>';
  const { sections } = read(referenceFor({ ...MODELS[0], methods: [{ name: 'odd', help }] }));
  expect(sections.find(({ slug }) => slug === 'methods').text).toBe(`odd ${help}`);
});

it('finds the sections with every word, headings first, whatever the case or accents', () => {
  const page = read('# One\n- Wäscher cuts\n# Two\nWäscher\n# Cuts of Wäscher\nNothing.');
  const headings = searchPages([page], 'CUTS wascher').map(({ section }) => section.heading);
  expect(headings).toEqual(['Cuts of Wäscher', 'One']);
});
