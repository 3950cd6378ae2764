import { Module } from '@nestjs/common';
import { SelectionController } from './selection.controller';
import { SnapshotService } from './snapshot.service';

@Module({ controllers: [SelectionController], providers: [SnapshotService], exports: [SnapshotService] })
export class SelectionModule {}
