import { ApolloArmor } from '@escape.tech/graphql-armor';
import type { ValidationRule } from 'graphql';
import { MAX_ALIASES, MAX_DEPTH, MAX_DIRECTIVES } from '../limits.ts';

/** Rules, unlike Apollo's plugins, serve WebSocket operations as well. */
export const limitRules: ValidationRule[] = new ApolloArmor({
  maxDepth: { n: MAX_DEPTH, flattenFragments: true },
  maxAliases: { n: MAX_ALIASES },
  maxDirectives: { n: MAX_DIRECTIVES },
  // Its estimate ignores page sizes given as variables. The schema has no cycles instead.
  costLimit: { enabled: false },
}).protect().validationRules;
