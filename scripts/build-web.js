// Bundles web/ into dist/web, with a compressed copy of each text file.
import { join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { computeWebStamp, hasStamp, root, webStampFile } from './build-stamp.js';
import { removeOldFiles } from './remove-old-files.js';
import { replaceFile } from './replace-file.js';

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
  await removeOldFiles(join(root, 'dist/web/assets'), { hours: 24 });
  await replaceFile(join(root, webStampFile), stamp);
}

async function writeOutput(path, contents) {
  await replaceFile(path, contents);
  if (!/\.(js|css)$/.test(path)) return;
  await replaceFile(`${path}.gz`, gzipSync(contents, { level: 9 }));
  // The highest quality, 11, would take longer than the rest of the build.
  const params = { [constants.BROTLI_PARAM_QUALITY]: 7 };
  await replaceFile(`${path}.br`, brotliCompressSync(contents, { params }));
}
