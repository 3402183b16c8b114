declare module 'shpjs' {
  export function parseShp(shp: ArrayBuffer, prj?: string): unknown[];
  export function parseDbf(dbf: ArrayBuffer, encoding?: string): unknown[];
  export function combine(parts: [shapes: unknown[], records: unknown[]]): { features: unknown[] };
}
