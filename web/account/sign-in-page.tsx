import type { ReactNode } from 'react';
import { refreshPage } from '../api/query-client.ts';
import { openSession } from '../api/session.ts';
import { Field } from '../ui/field.tsx';
import type { Fields } from '../ui/fields.ts';
import { Form } from '../ui/form.tsx';
import { Entrance } from './entrance.tsx';
import { PasswordField } from './password-field.tsx';

async function signIn(fields: Fields): Promise<void> {
  await openSession({ email: fields.text('email'), password: fields.text('password') });
  await refreshPage();
}

export function SignInPage(): ReactNode {
  return (
    <Entrance title="Sign in" lead="Problem sets for randomized algorithms.">
      <Form submit="Sign in" onSubmit={signIn}>
        <Field
          label="Email"
          name="email"
          inputMode="email"
          autoComplete="username"
          autoCapitalize="none"
          required
        />
        <PasswordField label="Password" name="password" />
      </Form>
      <small>New here, or lost your password? Your course staff can give you a link.</small>
    </Entrance>
  );
}
