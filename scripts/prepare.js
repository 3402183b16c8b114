// `npm install git+…` clones this repository and runs `prepare`, which must then build the package.
// pnpm runs `prepare` too, after each install in a checkout, where nobody is waiting for a build.
if (!/pnpm/.test(process.env.npm_execpath?.split(/[\\/]/).at(-1) ?? '')) {
  process.argv.splice(2, Infinity, '--package');
  await import('./workspace.js');
}
