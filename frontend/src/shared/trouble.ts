import { HttpError } from "./http";
import { gettext } from "./i18n";

/** Why a request failed, in the server's words if it gave any. */
export function troubleWith(error: unknown): string {
  if (!(error instanceof HttpError)) return gettext("The server cannot be reached. Try again.");
  const detail = (error.body as { detail?: unknown } | null)?.detail;
  return typeof detail === "string" ? detail : gettext("The server refused that.");
}
