/** `[path, value]` sets a value, and `[path]` removes one. */
export type Edit = [path: string[], value?: unknown];

/** A new view that shares whatever did not change with the old. */
export function applyEdits<View>(view: View, edits: Edit[]): View {
  return edits.reduce<unknown>((edited, [path, ...value]) => applyOne(edited, path, value), view) as View;
}

function applyOne(node: unknown, [key, ...rest]: string[], value: unknown[]): unknown {
  if (key === undefined) return value[0];
  const { [key]: child, ...others } = node as Record<string, unknown>;
  return rest.length || value.length ? { ...(node as object), [key]: applyOne(child, rest, value) } : others;
}
