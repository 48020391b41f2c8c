import { z } from 'zod';
import { Refusal } from '../../grader/faults.ts';
import { loadCredentials, removeCredentials } from './credentials.ts';
import { request } from './request.ts';

const SIGN_OUT = 'mutation { signOut }';
const signOutSchema = z.object({ signOut: z.boolean() });

export async function logOut(): Promise<void> {
  const credentials = await loadCredentials();
  if (!credentials) {
    console.log('You are not signed in.');
    return;
  }
  // This comes first, so that a shared machine keeps no token even if the server is out of reach.
  await removeCredentials();
  await request(credentials, signOutSchema, SIGN_OUT).catch((error: unknown) => {
    // A token that the server refuses has ended already.
    if (error instanceof Refusal) return;
    console.error('warning: the server could not revoke the token. Do it on your account page.');
  });
  console.log(`Signed out of ${credentials.url}.`);
}
