// The package's ES module calls `require`; its browser build works everywhere, and has no types of its own.
declare module 'overpass-ts/dist/overpass-ts.browser.js' {
  export { parseApiStatus } from 'overpass-ts';
}
