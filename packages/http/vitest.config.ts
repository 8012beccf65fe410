import { defineConfig } from "vitest/config";

// Servers start slowly while other packages' tests share the cores.
export default defineConfig({ test: { testTimeout: 60_000, hookTimeout: 60_000 } });
