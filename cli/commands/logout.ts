import type { Command } from 'commander';

export function registerLogout(program: Command): void {
  program
    .command('logout')
    .description('revoke the token that login saved, and remove it from this machine')
    .action(async () => {
      const { logOut } = await import('../client/logout.ts');
      await logOut();
    });
}
