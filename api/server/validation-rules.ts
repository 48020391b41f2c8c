import { ApolloArmor } from '@escape.tech/graphql-armor';
import type { ValidationRule } from 'graphql';
import { MAX_ALIASES, MAX_DEPTH, MAX_DIRECTIVES } from '../limits.ts';
import { limitExpansion } from './fragments.ts';

/** Rules, unlike Apollo's plugins, serve WebSocket operations as well. */
export const limitRules: ValidationRule[] = [
  limitExpansion,
  ...new ApolloArmor({
    maxDepth: { n: MAX_DEPTH, flattenFragments: true },
    maxAliases: { n: MAX_ALIASES },
    maxDirectives: { n: MAX_DIRECTIVES },
    // Its estimate ignores page sizes given as variables, so cost.ts has our own.
    costLimit: { enabled: false },
  }).protect().validationRules,
];
