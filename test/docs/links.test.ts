import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PAGES, readPage } from './pages.ts';

function isBroken(page, link) {
  const [path, anchor] = decodeURI(link).split('#');
  const target = path ? join(dirname(page), path) : page;
  return !existsSync(target) || (anchor && !readPage(target).anchors.includes(anchor));
}

test.each(PAGES)('the relative links of %s lead somewhere', (page) => {
  const relative = readPage(page).links.filter((link) => !URL.canParse(link));
  expect(relative.filter((link) => isBroken(page, link))).toEqual([]);
});

test('the README links to every page', () => {
  expect(['README.md', ...readPage('README.md').links]).toEqual(expect.arrayContaining(PAGES));
});
