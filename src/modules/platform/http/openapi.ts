import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { documentedSchemas } from './documented';
import { DOCS_PATH, OPENAPI_PATH } from './paths';

const DESCRIPTION = `Selects and checks keyless shaft-hub connections across makers.

A quantity is a number in the field's unit, or text as people type it: \`"1,2 kNm"\`, \`"1 1/2 in"\`.
Messages follow the body's \`locale\`, else \`Accept-Language\`. Press **Execute** to run an example, after giving
**Authorize** the token from \`POST /login\`.

A later release may add fields to an answer, and values to a field that lists its present ones as \`examples\`.

*Selecciona y comprueba uniones eje-cubo sin chaveta. Añada \`"locale": "es"\` al cuerpo para recibir los mensajes en
español, y pulse **Execute** para probar un ejemplo.*`;

const PAGE_STYLE = `
  .swagger-ui .topbar { display: none }
  .swagger-ui .wrapper { max-width: 1100px }
  .swagger-ui .info { margin: 32px 0 8px }
  .swagger-ui textarea { min-height: 340px }`;

/** Serves the OpenAPI document and a page to try it, all from this server. */
export function serveOpenApi(app: INestApplication): void {
  let document: OpenAPIObject | undefined;
  SwaggerModule.setup(DOCS_PATH, app, () => (document ??= describeApi(app)), {
    jsonDocumentUrl: OPENAPI_PATH,
    raw: ['json'],
    customSiteTitle: 'Hubfit API',
    customCss: PAGE_STYLE,
    swaggerOptions: { tryItOutEnabled: true, displayRequestDuration: true, validatorUrl: null },
  });
}

export function describeApi(app: INestApplication): OpenAPIObject {
  const heading = new DocumentBuilder()
    .setOpenAPIVersion('3.1.0')
    .setTitle('Hubfit')
    .setDescription(DESCRIPTION)
    .setVersion('1')
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'opaque' })
    .build();
  const document = SwaggerModule.createDocument(app, heading);
  return { ...document, components: { ...document.components, schemas: documentedSchemas() } };
}
