import { Controller } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { writeProblem } from '../../platform/database/database-faults';
import { WriteWatch } from '../../platform/database/write-watch';
import { Route } from '../../platform/http/route';
import { SnapshotService } from '../../snapshot/snapshot.service';

const healthSchema = z.object({
  status: z.literal('ok'),
  catalogRevision: z.number().describe('Goes up with each change to the parts.'),
  rulebook: z.number().nullable().describe('The number of the published rulebook in use.'),
});

@ApiTags('Operation')
@Controller()
export class HealthController {
  constructor(
    private readonly snapshots: SnapshotService,
    private readonly writes: WriteWatch,
  ) {}

  @Route('GET', 'health', 'anyone', { summary: 'Whether this server is ready to answer', result: healthSchema })
  async health(): Promise<z.infer<typeof healthSchema>> {
    const { catalogRevision, rulebookEdition } = this.snapshots.current();
    const fault = await this.writes.fault();
    if (fault) throw writeProblem(fault);
    return { status: 'ok', catalogRevision, rulebook: rulebookEdition.number };
  }
}
