#!/usr/bin/env node
import { main } from '../dist/cli/main.js';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => {});
process.exitCode = await main(process.argv.slice(2));
// Once nothing is left to do, this is quicker than letting Node free a large heap page by page.
process.on('beforeExit', () => process.exit());
