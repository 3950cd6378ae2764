import { applyDecorators, Delete, Get, HttpCode, Patch, Post, Put, SetMetadata } from '@nestjs/common';
import { ApiBearerAuth, ApiExtension } from '@nestjs/swagger';
import type { Role } from '../caller/roles';
import { type Description, Documented } from './documented';
import { Idempotent } from './idempotent';
import { Queued } from './queued';
import { registerUploadRoute } from './upload';
import { WORK_LIMITS } from './work-limits';

/** An `inquirer` is whoever is signed in, or anyone while there is no account, and so nothing but what Hubfit ships. */
export type Access = 'anyone' | 'inquirer' | 'signed-in' | readonly Role[];

export const ACCESS = Symbol('Access');

const VERBS = { GET: Get, POST: Post, PUT: Put, PATCH: Patch, DELETE: Delete };

/** A route, who may call it, and its OpenAPI description. One made any other way is refused to everyone. */
export function Route(
  verb: keyof typeof VERBS,
  path: string,
  access: Access,
  description: Description,
): MethodDecorator {
  if (description.upload) registerUploadRoute(verb, path);
  const limit = description.upload ? WORK_LIMITS.uploads : description.limit;
  const takesKey = verb !== 'GET' && access !== 'anyone' && access !== 'inquirer';
  return applyDecorators(
    VERBS[verb](path),
    HttpCode(description.status ?? 200),
    SetMetadata(ACCESS, access),
    ApiExtension('x-access', access),
    Documented(description, verb, path),
    ...(limit ? [Queued(limit)] : []),
    ...(takesKey ? [Idempotent(description)] : []),
    ...(access === 'anyone' ? [] : [ApiBearerAuth()]),
  );
}
