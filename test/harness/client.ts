import { createClient } from 'graphql-ws/client';
import request from 'supertest';
import { WebSocket } from 'ws';

/** Speaks to the API as one person, or as nobody. */
export class Client {
  constructor(url, account = {}) {
    this.url = url;
    Object.assign(this, account);
  }

  /** Returns the whole response body. */
  async send(query, variables = {}) {
    const post = request(this.url).post('/graphql');
    if (this.token) post.auth(this.token, { type: 'bearer' });
    return (await post.send({ query, variables })).body;
  }

  /** Returns the value of the operation's one root field, and throws on any error. */
  async get(query, variables = {}) {
    const { data, errors } = await this.send(query, variables);
    if (errors) throw new Error(JSON.stringify(errors));
    return Object.values(data)[0];
  }

  /** Returns the first error's code and message, or null if there is no error. */
  async getError(query, variables = {}) {
    const { errors } = query.startsWith('subscription')
      ? (await Array.fromAsync(this.subscribe(query, variables)))[0]
      : await this.send(query, variables);
    return errors ? { code: errors[0].extensions.code, message: errors[0].message } : null;
  }

  /** Calls a mutation whose argument is `input`. */
  mutate(name, input, selection = '') {
    return this.get(buildMutation(name, selection), { input });
  }

  /** Returns the error of a mutation whose argument is `input`, or null. */
  tryMutation(name, input, selection = '{ __typename }') {
    return this.getError(buildMutation(name, selection), { input });
  }

  /** Yields the body of each message. */
  async *subscribe(query, variables = {}, extensions = {}) {
    const client = createClient({
      url: `${this.url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: this.token ? { authorization: `Bearer ${this.token}` } : {},
      retryAttempts: 0,
    });
    try {
      yield* client.iterate({ query, variables, extensions });
    } catch (errors) {
      if (!Array.isArray(errors)) throw errors;
      yield { errors };
    }
  }
}

export function buildMutation(name, selection = '') {
  const inputType = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  return `mutation ($input: ${inputType}!) { ${name}(input: $input) ${selection} }`;
}
