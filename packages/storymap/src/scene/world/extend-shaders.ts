import type { ShaderMaterial } from 'three';

/** Code that runs after a shader's own. `declarations` go into both stages. */
export interface ShaderEnding {
  declarations: string;
  vertex?: string;
  fragment?: string;
}

/** Adds what only the Earth needs to a city's material, so that a story without the Earth does not carry it. */
export function extendShaders(
  material: ShaderMaterial,
  { declarations, vertex, fragment }: ShaderEnding,
): void {
  const extended = (shader: string, ending = ''): string =>
    `${shader.replace('void main()', 'void alone()')}\n${declarations}\nvoid main() { alone(); ${ending} }`;
  material.vertexShader = extended(material.vertexShader, vertex);
  material.fragmentShader = extended(material.fragmentShader, fragment);
}
