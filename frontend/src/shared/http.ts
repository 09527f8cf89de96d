const TIMEOUT_MS = 15_000;

/** The server answered, and refused. A network failure rejects with the browser's own error instead. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly body: unknown,
  ) {
    super(`HTTP ${status}`);
  }
}

/** Calls our own API as the signed-in person. */
export async function request<Reply>(method: string, url: string, body?: unknown): Promise<Reply> {
  const token = document.querySelector<HTMLMetaElement>('meta[name="csrf-token"]')?.content ?? "";
  const response = await fetch(url, {
    method,
    headers: { Accept: "application/json", "Content-Type": "application/json", "X-CSRFToken": token },
    body: body === undefined ? null : JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (!response.ok) throw new HttpError(response.status, await response.json().catch(() => null));
  return (response.status === 204 ? undefined : await response.json()) as Reply;
}
