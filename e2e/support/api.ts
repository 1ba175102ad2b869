function formWith(bytes) {
  const form = new FormData();
  form.set('file', new Blob([bytes]), 'upload.png');
  return form;
}

/** Calls the API of a server, and gives the status with the body. A buffer goes as an upload. */
export function apiOf(url) {
  return async (method, route, content = undefined) => {
    const body = Buffer.isBuffer(content) ? formWith(content) : JSON.stringify(content);
    const response = await fetch(`${url}/api/v1${route}`, { method, body });
    return {
      status: response.status,
      body: response.status === 204 ? undefined : await response.json(),
    };
  };
}
