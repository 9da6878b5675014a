/** The pages of the help: those of docs/, and a reference for each model. Loaded on first use. */
import type { ModelDeclaration } from '../../../solver/core/model.ts';
import { helpLink } from '../../lib/router.svelte.ts';
import { readPage } from './markdown.ts';
import type { Page, Targets } from './markdown.ts';
import { referenceFor } from './reference.ts';

const FOLDER = '../../../docs/';
const TEXTS = import.meta.glob<string>('../../../docs/**/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const IMAGES = import.meta.glob<string>('../../../docs/**/*.{png,svg}', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** In reading order. A planner's page that is not named here follows them. */
const FIRST = [
  'getting-started',
  'window',
  'files',
  'data',
  'studies',
  'what-ifs',
  'reports',
  'scenarios',
];
const FOR_DEVELOPERS = /^(architecture|benchmarks|installers|security)\b/;
const METHODS = /^methods-/;

export interface Shelf {
  readonly title: string;
  readonly pages: readonly Page[];
}

/** A route has one segment for the page, so "methods/han.md" is "methods-han". */
function idOf(path: string): string {
  return path.replace(/\.md$/, '').replaceAll('/', '-');
}

const TARGETS: Targets = {
  page: (path, section) => (FOLDER + path in TEXTS ? helpLink(idOf(path), section) : undefined),
  image: (path) => IMAGES[FOLDER + path],
};

export const DOCS: readonly Page[] = Object.entries(TEXTS).map(([file, markdown]) => {
  const path = file.slice(FOLDER.length);
  return readPage({ id: idOf(path), path, markdown }, TARGETS);
});

export function referenceId(model: string): string {
  return `reference-${model}`;
}

function referencePage(model: ModelDeclaration): Page {
  const id = referenceId(model.name);
  return readPage({ id, path: `${id}.md`, markdown: referenceFor(model) }, TARGETS);
}

function place({ id }: Page): number {
  return FIRST.includes(id) ? FIRST.indexOf(id) : FIRST.length;
}

export function shelvesFor(models: readonly ModelDeclaration[]): Shelf[] {
  const ofModels = models.flatMap(({ name }) => DOCS.filter(({ id }) => id === name));
  const ofMethods = DOCS.filter(({ id }) => METHODS.test(id));
  const forDevelopers = DOCS.filter(({ id }) => FOR_DEVELOPERS.test(id));
  const shelved = new Set([...ofModels, ...ofMethods, ...forDevelopers]);
  const general = DOCS.filter((page) => !shelved.has(page));
  return [
    { title: 'Using Stowage', pages: general.toSorted((a, b) => place(a) - place(b)) },
    { title: 'Models', pages: ofModels },
    { title: 'Reference', pages: models.map(referencePage) },
    { title: 'Published methods', pages: ofMethods },
    { title: 'For developers', pages: forDevelopers },
  ];
}
