import type { EntityManager } from 'typeorm';

/** Queues one job for the record with this id. If it is running already, it runs once more. */
export async function queueJob(manager: EntityManager, queue: string, id: string, afterSeconds = 0): Promise<void> {
  await manager.query(
    `INSERT INTO jobs (queue, record_id, due_at) VALUES ($1, $2, now() + make_interval(secs => $3))
     ON CONFLICT (queue, record_id) DO UPDATE SET requests = jobs.requests + 1, attempts = 0, due_at = excluded.due_at`,
    [queue, id, afterSeconds],
  );
}
