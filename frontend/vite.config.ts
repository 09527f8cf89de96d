import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { UserConfig } from "vite";

const source = join(import.meta.dirname, "src");
const entries = readdirSync(source)
  .map((name) => [name, join(source, name, "main.tsx")] as const)
  .filter(([, path]) => existsSync(path));

export default {
  base: "./",
  build: {
    outDir: "../lineclear/static/built",
    emptyOutDir: true,
    manifest: "manifest.json",
    modulePreload: { polyfill: false },
    // The content security policy allows no data: fonts or sounds.
    assetsInlineLimit: 0,
    rolldownOptions: { input: Object.fromEntries(entries) },
  },
} satisfies UserConfig;
