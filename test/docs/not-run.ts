// The commands that cannot run inside the suite. commands.test.ts still checks that the scripts,
// files, services, commands and flags that they name exist.
const NOT_RUN = [
  [/^npm test\b/, 'It is this suite.'],
  [
    /^npm (ci|pack|install)\b/,
    'It needs the registry, and minutes. `npm run test:install` does it.',
  ],
  [/\bdocker compose /, 'It needs a Docker engine. test/server has Compose check the file.'],
  [/ test\/stats\/figures\.ts$/, 'Its simulations take half a minute.'],
];

export const EXCUSES = NOT_RUN.map(([pattern]) => pattern);

export const isExcused = ({ language, text }) =>
  language === 'sh' && EXCUSES.some((pattern) => pattern.test(text));
