import {
  GLSL3,
  RawShaderMaterial,
  type ShaderMaterial,
  type ShaderMaterialParameters,
  type Texture,
} from 'three';
import { SHARED_GLSL, SharedUniforms } from './shared-uniforms.ts';

type Value = number | ArrayLike<number> | Texture | null;

const PRELUDE = `precision highp float;\nprecision highp int;\nprecision highp sampler2D;\n${SHARED_GLSL}`;
const VERTEX_PRELUDE = `${PRELUDE}#define varying out\nin vec3 position;\n`;
const FRAGMENT_PRELUDE = `${PRELUDE}#define varying in\n#define gl_FragColor outColor\nout vec4 outColor;\n`;

/** Makes materials that share one set of uniforms, and frees them together. */
export class MaterialSet {
  readonly shared = new SharedUniforms();
  readonly textures: Record<'features' | 'shadowMap' | 'massMap', { value: Texture | null }> = {
    features: { value: null },
    shadowMap: { value: null },
    massMap: { value: null },
  };
  readonly #all: ShaderMaterial[] = [];

  /** A material that sees the shared uniforms, and some of its own. Being raw, it compiles none of three's code. */
  create(parameters: ShaderMaterialParameters, own: Record<string, Value> = {}): ShaderMaterial {
    const material = new RawShaderMaterial({
      ...parameters,
      glslVersion: GLSL3,
      vertexShader: VERTEX_PRELUDE + parameters.vertexShader,
      fragmentShader: FRAGMENT_PRELUDE + parameters.fragmentShader,
    });
    return this.adopt(material, own);
  }

  adopt(material: ShaderMaterial, own: Record<string, Value> = {}): ShaderMaterial {
    material.uniforms = { slots: { value: this.shared.slots }, ...this.textures };
    for (const [name, value] of Object.entries(own)) material.uniforms[name] = { value };
    this.#all.push(material);
    return material;
  }

  dispose(): void {
    for (const material of this.#all) material.dispose();
  }
}
