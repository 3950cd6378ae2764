import { isUtf8 } from 'node:buffer';
import { createParamDecorator } from '@nestjs/common';
import { json, type NextFunction, type Request, type Response } from 'express';
import { API_PREFIX } from './paths';
import { Problem } from '../problem';
import { isUpload } from './upload';

const LARGEST_BODY_MIB = 1;
/** A whole rulebook is imported as one body. */
export const LARGEST_RULEBOOK_MIB = 4;
const DEEPEST_NESTING = 64;
/** More than any field takes. zod finds every fault of every item before it counts them, which can take minutes. */
const MOST_ITEMS = 10_000;
const JSON_TYPES = ['application/json', 'application/*+json'];

const [parseUsual, parseRulebook] = [LARGEST_BODY_MIB, LARGEST_RULEBOOK_MIB].map(parserOf);

export function parseJsonBody(request: Request, response: Response, next: NextFunction): void {
  if (isUpload(request)) return next();
  (request.path === `${API_PREFIX}/rulebooks` ? parseRulebook : parseUsual)(request, response, next);
}

function parserOf(mebibytes: number): typeof parseJsonBody {
  const limit = mebibytes * 2 ** 20;
  const parse = json({
    type: JSON_TYPES,
    limit,
    // The route's own schema words the refusal of a body that is no object.
    strict: false,
    verify: (_request, _response, body, charset) => {
      if (charset !== 'utf-8' || !isUtf8(body)) throw new Error('Refused', { cause: notUtf8() });
      const cause = excessIn(body);
      if (cause) throw new Error('Refused', { cause });
    },
  });
  // The parser refuses a body only when all of it has arrived, which may be never, so its size is watched here too.
  return (request, response, next) => {
    if (request.is(JSON_TYPES) && Number(request.get('Content-Length')) > limit) return next(tooLarge(mebibytes));
    let size = 0;
    let settled = false;
    const settle = (problem?: Problem): void => {
      if (settled) return;
      settled = true;
      next(problem);
    };
    parse(request, response, (error?: unknown) => settle(error ? unreadable(error as Error, mebibytes) : undefined));
    if (!settled) request.on('data', ({ length }: Buffer) => (size += length) > limit && settle(tooLarge(mebibytes)));
  };
}

/** The parsed body, not yet validated. Refuses a request that has none, or one of another type. */
export function bodyOf(request: Request): unknown {
  if (request.body !== undefined) return request.body;
  throw new Problem(415, 'not-json', {
    en: 'Send a JSON body, with the header "Content-Type: application/json".',
    es: 'Envíe un cuerpo JSON, con la cabecera "Content-Type: application/json".',
  });
}

export const JsonBody = createParamDecorator((_data: unknown, context) =>
  bodyOf(context.switchToHttp().getRequest<Request>()),
);

function unreadable(error: Error & { type?: string }, mebibytes: number): Problem {
  // The parser overwrites the status of what `verify` throws, so the refusal travels as its cause.
  if (error.cause instanceof Problem) return error.cause;
  switch (error.type) {
    case 'entity.too.large':
      return tooLarge(mebibytes);
    case 'charset.unsupported':
      return notUtf8();
    case 'entity.parse.failed':
      return brokenJson(error);
    default:
      return new Problem(400, 'unreadable-body', {
        en: 'The body could not be read. Check Content-Length and Content-Encoding.',
        es: 'No se pudo leer el cuerpo. Revise Content-Length y Content-Encoding.',
      });
  }
}

function tooLarge(mebibytes: number): Problem {
  return new Problem(413, 'too-large', {
    en: `The body is larger than ${mebibytes} MiB. Send less in each request.`,
    es: `El cuerpo supera ${mebibytes} MiB. Envíe menos en cada solicitud.`,
  });
}

function tooDeep(): Problem {
  return new Problem(400, 'too-deep', {
    en: `The body is nested more than ${DEEPEST_NESTING} levels deep. Check its brackets.`,
    es: `El cuerpo tiene más de ${DEEPEST_NESTING} niveles de anidamiento. Revise sus llaves y corchetes.`,
  });
}

function tooManyItems(): Problem {
  return new Problem(400, 'too-many', {
    en: `A list or an object in the body has more than ${MOST_ITEMS} items. Send fewer in each request.`,
    es: `Una lista o un objeto del cuerpo tiene más de ${MOST_ITEMS} elementos. Envíe menos en cada solicitud.`,
  });
}

function notUtf8(): Problem {
  return new Problem(415, 'not-utf8', {
    en: 'The body is not UTF-8. Save or send it as UTF-8.',
    es: 'El cuerpo no está en UTF-8. Guárdelo o envíelo como UTF-8.',
  });
}

/** The parser's own message may quote the body, so only its position is passed on. */
function brokenJson({ message }: Error): Problem {
  const position = / at position (\d+)/.exec(message)?.[1];
  const near = (words: string) => (position === undefined ? '' : ` ${words} ${Number(position) + 1}`);
  return new Problem(400, 'broken-json', {
    en: `The body is not valid JSON${near('at character')}. Check its double quotes, commas and brackets.`,
    es: `El cuerpo no es JSON válido${near('en el carácter')}. Revise sus comillas dobles, comas y llaves.`,
  });
}

/** Counts brackets and commas outside strings, before anything recursive sees the body. */
function excessIn(body: Buffer): Problem | undefined {
  const text = body.toString('latin1');
  const outerItems: number[] = [];
  let items = 1;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') inString = !inString;
    else if (inString) index += character === '\\' ? 1 : 0;
    else if (character === ',' && ++items > MOST_ITEMS) return tooManyItems();
    else if (character === '}' || character === ']') items = outerItems.pop() ?? 1;
    else if (character === '{' || character === '[') {
      if (outerItems.push(items) > DEEPEST_NESTING) return tooDeep();
      items = 1;
    }
  }
  return undefined;
}
