import type { ReactNode } from 'react';
import { finishRenewal, useNeedsRenewal } from '../api/renewal.ts';
import { closeSession, openSession } from '../api/session.ts';
import { useViewer } from '../shell/viewer.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Form } from '../ui/form.tsx';
import { PasswordField } from './password-field.tsx';

export function RenewalDialog(): ReactNode {
  const { email } = useViewer();
  if (!useNeedsRenewal()) return null;
  return (
    <Dialog title="Sign in again">
      <p>
        The sign-in of <strong>{email}</strong> has ended. What you typed is still here, and you
        will go on where you were.
      </p>
      <Form
        submit="Sign in"
        onSubmit={(fields) =>
          openSession({ email, password: fields.text('password') }).then(finishRenewal)
        }
        actions={<ActionButton action={closeSession}>Use another account</ActionButton>}
      >
        <input hidden readOnly autoComplete="username" value={email} />
        <PasswordField label="Password" name="password" />
      </Form>
    </Dialog>
  );
}
