// Calls the server. A refusal is thrown as an object with `error`, and `errors` where it has places.

const NO_ANSWER = 'psishop does not answer, or a file has changed since it was chosen. Check that psishop is still running, and choose the file again.';

/** A browser logs every refusal's status as an error, so the page asks for refusals in the body alone. */
export async function call(path, body, method = body === undefined ? 'GET' : 'POST') {
  const request = {method, headers: {'Psishop-Status': 'in-body'}, body: body instanceof FormData ? body : JSON.stringify(body)};
  const response = await fetch('api/' + path, request).catch(() => {
    throw {error: NO_ANSWER};
  });
  if (!response.headers.get('Content-Type')?.includes('json')) {
    if (!response.ok) throw {error: `psishop refused the request (${response.status}).`};
    return response.blob();
  }
  const answer = await response.json();
  if (answer.errors) throw answer;
  return answer;
}

export async function download(path, name, body) {
  const href = URL.createObjectURL(await call(path, body));
  Object.assign(document.createElement('a'), {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Leaves out empty fields. A list gives its field once for each item. */
export function multipart(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    [value].flat().filter(item => item && item.name !== '').forEach(item => form.append(name, item));
  }
  // A form with no part at all is not valid.
  if (form.keys().next().done) form.append('empty', '');
  return form;
}
