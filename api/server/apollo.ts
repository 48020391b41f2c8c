import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { Log } from '../../platform/log.ts';
import type { Context } from '../context.ts';
import { MAX_TOKENS } from '../limits.ts';
import { schema } from '../schema.ts';
import { refuseCostly } from './cost.ts';
import { formatError } from './format-error.ts';
import { limitRules } from './validation-rules.ts';

/** Apollo's own `formatError` option is not given the request, whose id the log needs. */
const errorFormatting: ApolloServerPlugin<Context> = {
  requestDidStart: () =>
    Promise.resolve({
      willSendResponse({ errors, response: { body }, contextValue }) {
        if (errors && body.kind === 'single') {
          body.singleResult.errors = errors.map((error) => formatError(error, contextValue));
        }
        return Promise.resolve();
      },
    }),
};

const costLimit: ApolloServerPlugin<Context> = {
  requestDidStart: () =>
    Promise.resolve({
      didResolveOperation({ document, request: { operationName, variables }, response }) {
        try {
          refuseCostly({ schema, document, operationName, variableValues: variables });
          return Promise.resolve();
        } catch (refusal) {
          // Apollo would answer 500.
          response.http.status = 400;
          throw refusal;
        }
      },
    }),
};

export async function startApollo(log: Log): Promise<ApolloServer<Context>> {
  const apollo = new ApolloServer<Context>({
    schema,
    logger: log,
    introspection: true,
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    parseOptions: { maxTokens: MAX_TOKENS },
    validationRules: limitRules,
    plugins: [
      errorFormatting,
      costLimit,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  return apollo;
}
