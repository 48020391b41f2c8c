// The README and the pages under docs/, as a reader's Markdown renderer sees them.
import { readdirSync, readFileSync } from 'node:fs';
import MarkdownIt from 'markdown-it';

export const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export function readPage(path) {
  const tokens = new MarkdownIt().parse(readFileSync(path, 'utf8'), {});
  const spans = tokens.flatMap(({ children }) => children ?? []);
  const listAfter = (type) => tokens.filter((_token, at) => tokens[at - 1]?.type === type);
  return {
    blocks: tokens
      .filter(({ type }) => type === 'fence' || type === 'code_block')
      .map(({ info, content }) => {
        const [language, fileName] = info.split(' ');
        return { language, fileName, text: content };
      }),
    codeSpans: listCode(spans),
    /** The code in the first cell of each table row. */
    rowHeads: listCode(
      tokens.flatMap(({ children }, at) => (tokens[at - 2]?.type === 'tr_open' && children) || []),
    ),
    links: spans.flatMap((span) => span.attrGet('href') ?? span.attrGet('src') ?? []),
    anchors: listAfter('heading_open').map(({ content }) => toAnchor(content)),
  };
}

const listCode = (spans) =>
  spans.filter(({ type }) => type === 'code_inline').map(({ content }) => content);

/** As GitHub names a heading. */
const toAnchor = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
