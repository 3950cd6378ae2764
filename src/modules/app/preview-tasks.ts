import { makePreview } from '../features/imports/preview';
import type { PreviewTasks } from '../features/imports/preview-threads';
import { explainWriteFault } from '../platform/database/database-faults';
import { readSnapshot, type Snapshot } from '../snapshot/snapshot';
import { connect } from './storage/data-source';

/** This thread's last, so that the next file loads only the parts that have changed. */
let known: Snapshot | undefined;

/** A preview's thread opens the database for itself, and only this layer knows all that is stored there. */
export const tasks: PreviewTasks = {
  async previewImport({ databaseUrl, keepsCatalogue, ...task }) {
    const dataSource = await connect(databaseUrl);
    try {
      if (keepsCatalogue) known = await readSnapshot(dataSource, task, known);
      await makePreview(dataSource, task, known);
    } catch (error) {
      throw explainWriteFault(error);
    } finally {
      await dataSource.destroy();
    }
  },
};
