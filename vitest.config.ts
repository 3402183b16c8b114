import { defineConfig } from 'vitest/config';
import { entryPointAliases } from './vite.shared.ts';

// Generous on purpose: a timeout catches a hang, and must never judge speed.
const HANG_MS = 300_000;

/** They run in this order, one after another. A browser or an install keeps every core busy by itself. */
const SUITES = [
  { name: 'unit', include: ['{packages,apps}/*/src/**/*.test.{ts,tsx}'], maxWorkers: '100%' },
  { name: 'cli', include: ['tests/cli/**/*.test.ts'], maxWorkers: 1 },
  { name: 'browser', include: ['tests/browser/**/*.test.ts'], maxWorkers: 1 },
  { name: 'api', include: ['tests/api/**/*.test.ts'], maxWorkers: 1 },
  { name: 'engines', include: ['tests/engines/**/*.test.ts'], maxWorkers: 1 },
  { name: 'install', include: ['tests/install/**/*.test.ts'], maxWorkers: 1 },
  { name: 'real', include: ['tests/real/**/*.test.ts'], maxWorkers: 2 },
];

export default defineConfig({
  test: {
    projects: SUITES.map((suite, i) => ({
      resolve: { alias: entryPointAliases },
      test: { ...suite, sequence: { groupOrder: i + 1 }, testTimeout: HANG_MS, hookTimeout: HANG_MS },
    })),
  },
});
