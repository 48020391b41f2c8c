import type { GraphQLSchema } from 'graphql';

/** Denies by default: a root field that names no action stops the server from starting. */
export function assertGuarded(schema: GraphQLSchema): void {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  for (const root of roots) {
    for (const field of Object.values(root?.getFields() ?? {})) {
      const options = field.extensions.pothosOptions as { authScopes?: unknown } | undefined;
      if (options?.authScopes) continue;
      throw new Error(
        `${root?.name}.${field.name} must name an action of the policy in authScopes.`,
      );
    }
  }
}
