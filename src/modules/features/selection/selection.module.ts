import { Module } from '@nestjs/common';
import { SelectionController } from './selection.controller';
import { SnapshotModule } from '../../snapshot/snapshot.module';
import { SelectionSender } from './selection-sender';

@Module({ imports: [SnapshotModule], controllers: [SelectionController], providers: [SelectionSender] })
export class SelectionModule {}
