// Bundles web/ into dist/web, with a compressed copy of each text file.
import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { computeWebStamp, hasStamp, root, webStampFile } from './build-stamp.js';
import { replaceFile } from './replace-file.js';

const OLD_ASSET_MS = 24 * 60 * 60 * 1000;

/** Every browser that runs the app reads WOFF2, so KaTeX's two older formats stay out. */
const dropOldFonts = {
  name: 'drop-old-fonts',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('katex.min.css')
      ? code.replace(/,url\([^)]+\.(woff|ttf)\) format\([^)]+\)/g, '')
      : null,
};

export async function buildWeb() {
  const stamp = computeWebStamp();
  if (hasStamp(webStampFile, stamp)) return;
  // Otherwise a build that tests start would hold React's development code.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  const { output } = await build({
    root: join(root, 'web'),
    configFile: false,
    envDir: false,
    logLevel: 'error',
    plugins: [dropOldFonts],
    build: {
      write: false,
      // The security policy allows no data: addresses.
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      license: { fileName: 'licenses.md' },
    },
  });
  // The page goes last, so that it never names a file that is not there yet.
  const isPage = ({ fileName }) => Number(fileName === 'index.html');
  for (const { fileName, code, source } of output.toSorted((a, b) => isPage(a) - isPage(b))) {
    await writeOutput(join(root, 'dist/web', fileName), code ?? source);
  }
  await removeOldAssets();
  await replaceFile(join(root, webStampFile), stamp);
}

/** Assets of recent builds stay, since an open tab may still have to load one. */
async function removeOldAssets() {
  const folder = join(root, 'dist/web/assets');
  for (const name of await readdir(folder)) {
    const path = join(folder, name);
    if (Date.now() - (await stat(path)).mtimeMs > OLD_ASSET_MS) await rm(path);
  }
}

async function writeOutput(path, contents) {
  await replaceFile(path, contents);
  if (!/\.(js|css)$/.test(path)) return;
  await replaceFile(`${path}.gz`, gzipSync(contents, { level: 9 }));
  // The highest quality, 11, would take longer than the rest of the build.
  const params = { [constants.BROTLI_PARAM_QUALITY]: 7 };
  await replaceFile(`${path}.br`, brotliCompressSync(contents, { params }));
}
