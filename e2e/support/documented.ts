import { expect } from '@playwright/test';
import { Ajv2020 } from 'ajv/dist/2020.js';

const ajv = new Ajv2020({ strict: false, validateFormats: false });

function faults(schema, value) {
  return ajv.validate(schema, value) ? [] : ajv.errors;
}

/** Calls the API, and checks what is sent and what comes back against the served OpenAPI document. */
export async function documentedApi(request) {
  const document = await (await request.get('/api/v1/openapi.json')).json();
  const called = new Set();

  async function call(method, address, options = {}) {
    const [path] = address.split('?');
    const [, methods] = Object.entries(document.paths).find(([template]) =>
      new RegExp(`^${template.replace(/{\w+}/g, '[^/]+')}$`).test(path),
    );
    const { operationId, requestBody, responses } = methods[method.toLowerCase()];
    const response = await request.fetch(`/api/v1${address}`, { method, ...options });
    const { content = {} } = response.ok()
      ? responses[response.status()]
      : document.components.responses.Problem;
    if (response.ok()) called.add(operationId);
    if (response.ok() && options.data)
      expect(faults(requestBody.content['application/json'].schema, options.data)).toEqual([]);
    if (response.status() === 204) return undefined;

    const bare = (mediaType) => mediaType.split(';')[0];
    const mediaType = bare(response.headers()['content-type']);
    expect(Object.keys(content).map(bare)).toContain(mediaType);
    if (content[mediaType]?.schema === undefined) return response.text();
    expect(faults(content[mediaType].schema, await response.json())).toEqual([]);
    return response.json();
  }

  const operations = Object.values(document.paths).flatMap(Object.values);
  const uncalled = () =>
    operations.map(({ operationId }) => operationId).filter((id) => !called.has(id));
  return { call, uncalled };
}
