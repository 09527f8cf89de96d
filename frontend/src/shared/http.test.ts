import { expect, test, vi } from "vitest";
import { request } from "./http";

test("a request carries the page's CSRF token", async () => {
  document.head.innerHTML = '<meta name="csrf-token" content="token">';
  vi.stubGlobal("fetch", async (_url: string, { headers }: RequestInit) => Response.json(headers));
  expect(await request("POST", "/api/")).toMatchObject({ "X-CSRFToken": "token" });
});

test("a refusal keeps its status even when its body is not JSON", async () => {
  vi.stubGlobal("fetch", async () => new Response("<h1>Bad gateway</h1>", { status: 502 }));
  await expect(request("GET", "/api/")).rejects.toMatchObject({ status: 502, body: null });
});
