import { Controller, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import type { Style } from '../../../units/quantity-format';
import { parseInput } from '../../../input/input-schemas';
import { BodyAs, Id, Reader } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { type Caller, CurrentCaller, CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import { DraftsService } from './drafts.service';
import { PublishingService } from './publishing.service';
import { RulebooksReader } from './rulebooks.reader';
import {
  type Discard,
  discardSchema,
  type DraftEdit,
  draftEditSchema,
  newDraftSchema,
  type Policy,
  policyChangeSchema,
  policySchema,
  type Publication,
  publicationSchema,
  type Rebase,
  rebaseSchema,
  rulebookSchema as result,
  type RulebookView,
} from './rulebooks.schemas';

@ApiTags('Rulebooks')
@Controller()
export class DraftsController {
  constructor(
    private readonly drafts: DraftsService,
    private readonly publishing: PublishingService,
    private readonly reader: RulebooksReader,
  ) {}

  @Route('POST', 'rulebooks', ['admin'], {
    summary: 'Start a draft: from the current rulebook, an old one, or a file',
    request: newDraftSchema,
    bodyOptional: true,
    example: {},
    result,
    status: 201,
  })
  async startDraft(@CurrentUser() user: User, @Req() request: Request, @Reader() style: Style): Promise<RulebookView> {
    return this.reader.get(await this.drafts.create(user, parseInput(newDraftSchema, request.body ?? {})), style);
  }

  @Route('PATCH', 'rulebooks/:id', ['admin'], {
    summary: 'Edit a draft',
    request: draftEditSchema,
    example: { version: 1, parameters: { 'starDisc.maxCycles': 4000 } },
    result,
  })
  async editDraft(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(draftEditSchema) edit: DraftEdit,
    @Reader() style: Style,
  ): Promise<RulebookView> {
    await this.drafts.edit(user, id, edit);
    return this.reader.get(id, style);
  }

  @Route('POST', 'rulebooks/:id/rebase', ['admin'], {
    summary: 'Bring a draft up to date with the current rulebook',
    request: rebaseSchema,
    result,
  })
  async rebaseDraft(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(rebaseSchema) rebase: Rebase,
    @Reader() style: Style,
  ): Promise<RulebookView> {
    await this.drafts.rebase(user, id, rebase);
    return this.reader.get(id, style);
  }

  @Route('POST', 'rulebooks/:id/discard', ['admin'], { summary: 'Discard a draft', request: discardSchema, result })
  async discardDraft(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(discardSchema) discard: Discard,
    @Reader() style: Style,
  ): Promise<RulebookView> {
    await this.drafts.discard(user, id, discard);
    return this.reader.get(id, style);
  }

  @Route('POST', 'rulebooks/:id/publish', ['engineer'], {
    summary: 'Sign a draft, and put it in force',
    request: publicationSchema,
    result,
  })
  async publishDraft(
    @CurrentCaller() caller: Caller,
    @Id() id: string,
    @BodyAs(publicationSchema) publication: Publication,
    @Reader() style: Style,
  ): Promise<RulebookView> {
    await this.publishing.publish(caller, id, publication);
    return this.reader.get(id, style);
  }

  @Route('GET', 'policy', 'signed-in', { summary: 'Whether publishing needs a second person', result: policySchema })
  getPolicy(): Promise<Policy> {
    return this.publishing.policy();
  }

  @Route('PUT', 'policy', ['admin'], {
    summary: 'Switch the second-person rule',
    request: policyChangeSchema,
    result: policySchema,
  })
  changePolicy(@CurrentUser() user: User, @BodyAs(policyChangeSchema) policy: Policy): Promise<Policy> {
    return this.publishing.changePolicy(user, policy);
  }
}
