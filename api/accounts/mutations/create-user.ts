import { builder } from '../../builder.ts';
import { UserType } from '../types.ts';
import { createUser } from '../users.ts';

const CreateUserInput = builder.inputType('CreateUserInput', {
  description: 'A new account.',
  fields: (t) => ({
    email: t.string({ description: 'The address with which they will sign in.' }),
    name: t.string({ description: 'The full name.' }),
    password: t.string({ description: 'A first password, from 10 to 200 characters.' }),
  }),
});

builder.mutationField('createUser', (t) =>
  t.field({
    description: 'Creates an account. For administrators.',
    type: UserType,
    args: { input: t.arg({ type: CreateUserInput }) },
    authScopes: { createUser: 'site' },
    resolve: (_root, { input }, { db }) => createUser(db, input),
  }),
);
