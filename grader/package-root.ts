import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** The folder of this package, whether the code runs from source, from dist or installed. */
export const packageRoot: string = dirname(
  createRequire(import.meta.url).resolve('tailbound/package.json'),
);
