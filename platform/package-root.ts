import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** The folder of package.json, whether this code runs from source or from the bundle. */
export const packageRoot: string = dirname(
  createRequire(import.meta.url).resolve('tailbound/package.json'),
);
