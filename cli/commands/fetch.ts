import type { Command } from 'commander';

export function registerFetch(program: Command): void {
  program
    .command('fetch')
    .description("write a problem's statement, starter and types into a folder")
    .argument('<slug>', 'the problem')
    .argument('[folder]', 'where to write; named after the problem unless given')
    .option('--course <slug>', 'the course, if you have several')
    .action(async (slug: string, folder: string | undefined, options: { course?: string }) => {
      const { fetchProblem } = await import('../client/fetch-problem.ts');
      await fetchProblem(slug, folder ?? slug, options);
    });
}
