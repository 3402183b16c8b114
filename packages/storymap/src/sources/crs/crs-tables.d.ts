declare module 'proj4js-definitions' {
  const definitions: [code: string, definition: string][];
  export default definitions;
}

declare module 'proj4-list' {
  const definitions: Record<string, [code: string, definition: string] | undefined>;
  export default definitions;
}
