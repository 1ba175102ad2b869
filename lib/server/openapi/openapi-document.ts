import { STATUS_CODES } from 'node:http';
import { z } from 'zod';
import { PROBLEM_MEDIA_TYPE } from '#lib/basics/errors/problem-document.ts';
import { SESSION_COOKIE } from '#lib/features/accounts/sessions.ts';
import manifest from '../../../package.json' with { type: 'json' };
import { problemAnswer } from './answer-schemas.ts';
import { describeParameters } from './describe-parameters.ts';
import { type Endpoint, ENDPOINTS } from './endpoints.ts';

const PATH_TYPES = { slug: 'string', key: 'string', id: 'integer' };

const FILE_FORM = {
  type: 'object',
  required: ['file'],
  properties: { file: { type: 'string', contentMediaType: 'application/octet-stream' } },
};

function content(
  schema: z.ZodType,
  io: 'input' | 'output',
  mediaType = 'application/json',
): object {
  return { [mediaType]: { schema: { ...z.toJSONSchema(schema, { io }), $schema: undefined } } };
}

function describeBody(body: NonNullable<Endpoint['body']>): object {
  const forms =
    body === 'file' ? { 'multipart/form-data': { schema: FILE_FORM } } : content(body, 'input');
  return { required: true, content: forms };
}

function describeAnswer(answer: NonNullable<Endpoint['answer']>): object {
  return Array.isArray(answer)
    ? Object.fromEntries(answer.map((mediaType) => [mediaType, {}]))
    : content(answer, 'output');
}

function describeEndpoint({
  id,
  path,
  summary,
  query,
  body,
  status = 200,
  answer,
}: Endpoint): object {
  const inPath = Object.entries(PATH_TYPES)
    .filter(([name]) => path.includes(`{${name}}`))
    .map(([name, type]) => ({ name, in: 'path', required: true, schema: { type } }));
  return {
    operationId: id,
    summary,
    parameters: [...inPath, ...(query === undefined ? [] : describeParameters(query))],
    requestBody: body && describeBody(body),
    responses: {
      [status]: { description: STATUS_CODES[status], content: answer && describeAnswer(answer) },
      default: { $ref: '#/components/responses/Problem' },
    },
  };
}

export function openApiDocument(): object {
  const byPath = Map.groupBy(ENDPOINTS, ({ path }) => path);
  const paths = Array.from(byPath, ([path, endpoints]) => {
    const operations = endpoints.map((each) => [each.method, describeEndpoint(each)] as const);
    return [path, Object.fromEntries(operations)] as const;
  });
  return {
    openapi: '3.1.0',
    info: { title: 'Vitrine', description: manifest.description, version: manifest.version },
    servers: [{ url: '/api/v1' }],
    // The empty one stands for an installation without accounts.
    security: [{}, { token: [] }, { session: [] }],
    paths: Object.fromEntries(paths),
    components: {
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer' },
        session: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
      },
      responses: {
        Problem: {
          description: 'An RFC 9457 problem, whose detail names the cause',
          content: content(problemAnswer, 'output', PROBLEM_MEDIA_TYPE),
        },
      },
    },
  };
}
