import type { EntityManager } from 'typeorm';
import { GENESIS } from './trail';

/** The end of the chain as one line, `sequence:hash`. Kept elsewhere, it proves everything up to that entry. */
export async function takeCheckpoint(manager: EntityManager): Promise<string> {
  const [{ sequence, hash } = { sequence: '0', hash: GENESIS }] = await manager.query<
    { sequence: string; hash: string }[]
  >('SELECT sequence, hash FROM audit_entries ORDER BY sequence DESC LIMIT 1');
  return `${sequence}:${hash}`;
}
