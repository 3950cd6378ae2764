import { api, loginExpired, setCsrfToken } from './api';
import { queryClient } from './query-client';
import { createStore, useStore } from './store';

export type Role = 'sales' | 'engineer' | 'admin';
export interface User {
  id: string;
  email: string;
  name: string;
  roles: Role[];
}
export interface SessionView {
  user: User | null;
  csrfToken: string | null;
  demo: boolean;
  setupNeeded: boolean;
}

export interface Session {
  user: User;
  demo: boolean;
  hasRole(role: Role): boolean;
}

/** Undefined until the server has first answered. */
export const sessionStore = createStore<SessionView | undefined>(undefined);

/** Asks the server who is signed in. Call it after anything that may have changed the answer. */
export async function loadSession(): Promise<SessionView> {
  const session = await api<SessionView>('GET', '/session');
  const previous = sessionStore.get()?.user;
  if (previous && session.user === null) {
    // The page stays, under the sign-in dialog.
    loginExpired.set(true);
    return session;
  }
  setCsrfToken(session.csrfToken);
  sessionStore.set(session);
  loginExpired.set(false);
  if (previous && previous.id !== session.user?.id) void queryClient.invalidateQueries();
  return session;
}

export async function signIn(credentials: { email: string; password: string }): Promise<void> {
  await api('POST', '/login', credentials);
  await loadSession();
}

export async function signOut(): Promise<void> {
  if (!loginExpired.get() && (await loadSession()).user) await api('POST', '/logout');
  // A fresh page keeps nothing of this user in memory.
  window.location.assign('/');
}

/** For pages inside the frame, which is shown only to someone signed in. */
export function useSession(): Session {
  const session = useStore(sessionStore);
  if (!session?.user) throw new Error('useSession needs a signed-in user.');
  const { user, demo } = session;
  return { user, demo, hasRole: (role) => user.roles.includes(role) };
}
