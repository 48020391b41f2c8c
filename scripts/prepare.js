// npm runs this before it packs, after it installs in a checkout, and for an install from git.
import { existsSync } from 'node:fs';

const hasTools = existsSync(new URL('../node_modules/prisma', import.meta.url));

// --omit=dev leaves out the tools. And when ensure-built.js installs, it builds afterwards.
if (hasTools && !process.env.TAILBOUND_INSTALLING) {
  await import('./ensure-built.js');
}
