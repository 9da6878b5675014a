/** Turns a page of Markdown into HTML whose links stay inside the help, and into text to search. */
import { Marked, Renderer } from 'marked';
import type { MarkedToken, RendererObject, Token, Tokens } from 'marked';

export interface Source {
  readonly id: string;
  /** Within docs/. Its links are relative to this. */
  readonly path: string;
  readonly markdown: string;
}

/** The address of a page or image, by its path within docs/. Undefined if the help lacks it. */
export interface Targets {
  page(path: string, section?: string): string | undefined;
  image(path: string): string | undefined;
}

export interface Section {
  readonly slug: string;
  readonly heading: string;
  readonly depth: number;
  text: string;
}

export interface Page {
  readonly id: string;
  readonly title: string;
  readonly html: string;
  readonly sections: readonly Section[];
}

const DOCS_URL = 'file:///docs/';

export function readPage({ id, path, markdown }: Source, targets: Targets): Page {
  const slugs = new Map<Token, string>();
  const marked = new Marked({ renderer: rendererFor(path, targets, slugs) });
  const tokens = marked.lexer(markdown);
  const sections: Section[] = [];
  for (const token of tokens as MarkedToken[]) {
    const current = sections.at(-1);
    if (token.type === 'heading') {
      const heading = textOf(token);
      const slug = slugFor(heading, sections);
      slugs.set(token, slug);
      sections.push({ slug, heading, depth: token.depth, text: '' });
    } else if (current) {
      current.text = `${current.text} ${textOf(token)}`.replace(/\s+/g, ' ').trim();
    }
  }
  return { id, title: sections.at(0)?.heading ?? id, html: marked.parser(tokens), sections };
}

/** As GitHub makes them, so that a link to a section works in both places. */
function slugFor(heading: string, earlier: readonly Section[]): string {
  const base = heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
  const taken = new Set(earlier.map(({ slug }) => slug));
  let slug = base;
  for (let repeat = 1; taken.has(slug); repeat++) slug = `${base}-${repeat}`;
  return slug;
}

function textOf(token: Token | Tokens.TableCell): string {
  if ('rows' in token) return (token as Tokens.Table).rows.flat().map(textOf).join(' ');
  if ('items' in token) return (token as Tokens.List).items.map(textOf).join(' ');
  if ('tokens' in token && token.tokens) return token.tokens.map(textOf).join('');
  return 'text' in token ? String(token.text) : ' ';
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An address outside docs/ keeps its whole URL as its path, so no target has it. */
function locate(href: string, from: string): { path: string; section?: string } {
  const [address, section] = new URL(href, DOCS_URL + from).href.split('#');
  return { path: address.replace(DOCS_URL, ''), section };
}

function rendererFor(from: string, targets: Targets, slugs: Map<Token, string>): RendererObject {
  return {
    heading(token) {
      const tag = `h${token.depth}`;
      const attributes = `data-section="${slugs.get(token) ?? ''}" tabindex="-1"`;
      return `<${tag} ${attributes}>${this.parser.parseInline(token.tokens)}</${tag}>`;
    },
    link({ href, text, tokens }) {
      const label = this.parser.parseInline(tokens);
      const { path, section } = locate(href, from);
      const target = targets.page(path, section);
      if (target) return `<a href="${escaped(target)}">${label}</a>`;
      // Nothing leaves the machine, so an address on the web is shown and not followed.
      return /^https?:/.test(href) && href !== text ? `${label} (${escaped(href)})` : label;
    },
    image({ href, text }) {
      const source = targets.image(locate(href, from).path);
      return source ? `<img src="${escaped(source)}" alt="${escaped(text)}">` : escaped(text);
    },
    // What may scroll sideways needs the focus, for the arrow keys.
    code: ({ text }) => `<pre tabindex="0"><code>${escaped(text)}</code></pre>`,
    table(token) {
      return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
    },
    html: ({ text }) => escaped(text),
  };
}
