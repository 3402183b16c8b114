import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { entryPointAliases } from './vite.shared.ts';

// Generous on purpose: a timeout catches a hang, and must never judge speed.
const HANG_MS = 300_000;

function suite(name: string, include: string[], fileParallelism: boolean): TestProjectInlineConfiguration {
  return {
    resolve: { alias: entryPointAliases },
    test: { name, include, fileParallelism, testTimeout: HANG_MS, hookTimeout: HANG_MS },
  };
}

export default defineConfig({
  test: {
    projects: [
      suite('unit', ['{packages,apps}/*/src/**/*.test.{ts,tsx}'], true),
      suite('cli', ['tests/cli/**/*.test.ts'], false),
      suite('browser', ['tests/browser/**/*.test.ts'], false),
      suite('install', ['tests/install/**/*.test.ts'], false),
      suite('real', ['tests/real/**/*.test.ts'], false),
    ],
  },
});
