import type { Command } from 'commander';

export function registerAcceptInvitation(program: Command): void {
  program
    .command('accept-invitation')
    .description(
      'use an invitation or reset link, and sign in; it takes the password as login does',
    )
    .argument('<link>', 'the whole link, in quotes')
    .action(async (link: string) => {
      const { acceptInvitation } = await import('../client/accept-invitation.ts');
      await acceptInvitation(link);
    });
}
