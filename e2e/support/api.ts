/** Calls the API of a server, and gives the status with the body. A buffer goes as an upload. */
export function apiOf(url) {
  return async (method, route, content = undefined) => {
    let body = content && JSON.stringify(content);
    if (Buffer.isBuffer(content)) {
      body = new FormData();
      body.set('file', new Blob([content]), 'upload.png');
    }
    const response = await fetch(`${url}/api/v1${route}`, { method, body });
    return { status: response.status, body: await response.json() };
  };
}
