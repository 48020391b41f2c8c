// What a page names in a command must exist, also in running text and where no test can run it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { Command } from 'commander';
import { readComposeFile } from '../faults/compose-file.ts';
import { listExamples } from './examples.ts';
import { PAGES, readPage } from './pages.ts';

const { name, version, scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const { services } = readComposeFile({ POSTGRES_PASSWORD: 'one', REDIS_PASSWORD: 'two' });

const program = new Command();
for (const file of readdirSync('cli/commands')) {
  const exported = await import(`../../cli/commands/${file}`);
  exported[Object.keys(exported).find((key) => key.startsWith('register'))](program);
}

const listFlags = (text) => text.match(/--[a-z-]+/g) ?? [];

function isCommand(words) {
  const command = program.commands.find((known) => known.name() === words.split(' ')[0]);
  const flags = command?.options.map(({ long }) => long);
  return command && listFlags(words).every((flag) => flags.includes(flag));
}

/** What a pattern captures must pass the test beside it. */
const MENTIONS = [
  [/(?:^| )tailbound ([a-z].*)/, isCommand],
  [/\bdocker compose run (?:-\S+ )*\w+ (.*)/, isCommand],
  [/\bdocker compose (?:run (?:-\S+ )*|.*--scale )(\w+)/, (service) => service in services],
  [/\bnpm start -- (.*)/, (flags) => isCommand(`serve ${flags}`)],
  [/\bnpm (?:run |(?=start|test))(\S+)/, (script) => script in scripts],
  [/(?:^| )(test\/[\w./-]+)/, existsSync],
  [/([\w.-]+)\.tgz\b/, (tarball) => tarball === `${name}-${version}`],
];

const isStale = (code) =>
  MENTIONS.some(([pattern, exists]) => pattern.test(code) && !exists(pattern.exec(code)[1]));

test.each(PAGES)('the commands in %s name only what exists', (page) => {
  const lines = listExamples(page).flatMap(({ language, text }) => (language === 'sh' ? text : []));
  expect([...lines, ...readPage(page).codeSpans].filter(isStale)).toEqual([]);
});

test('docs/cli.md has every command and flag, and no others', () => {
  const { rowHeads, codeSpans } = readPage('docs/cli.md');
  expect(rowHeads.filter((row) => !isCommand(row))).toEqual([]);
  expect(new Set(rowHeads.map((row) => row.split(' ')[0]))).toEqual(
    new Set(program.commands.map((command) => command.name())),
  );
  const flags = program.commands.flatMap(({ options }) => options.map(({ long }) => long));
  expect(new Set(codeSpans.flatMap(listFlags))).toEqual(new Set([...flags, '--help']));
});
