import { renderGraphiQL } from '@graphql-yoga/render-graphiql';

const defaultQuery = `# Sign in with the mutation below, then put the token under "Headers":
#   { "Authorization": "Bearer <token>" }

mutation SignIn {
  signIn(input: { email: "", password: "" }) { token }
}

query MyCourses {
  viewer { name courses { slug title problemSets { title problems { slug title } } } }
}
`;

/** GraphiQL as one page that loads nothing from elsewhere. */
export function renderExplorer() {
  return renderGraphiQL({
    title: 'Tailbound API',
    endpoint: '/graphql',
    subscriptionsProtocol: 'WS',
    defaultQuery,
  });
}
