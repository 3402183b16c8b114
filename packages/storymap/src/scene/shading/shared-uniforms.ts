const TYPES = {
  viewMatrix: 'mat4',
  projectionMatrix: 'mat4',
  cameraPosition: 'vec3',
  screen: 'vec2',
  pixelRatio: 'float',
  horizon: 'vec3',
  zenith: 'vec3',
  haze: 'vec2',
  extent: 'vec4',
  rimM: 'float',
  told: 'vec4',
  skyRight: 'vec3',
  skyUp: 'vec3',
  skyMiddle: 'vec3',
  sun: 'vec3',
  sunColor: 'vec3',
  shadeColor: 'vec3',
  skyTilt: 'vec3',
  sunGain: 'vec2',
  occlusion: 'float',
  shadows: 'float',
  mapRegion: 'vec4',
  mapShear: 'vec4',
  landCleared: 'float',
  layerStep: 'vec2',
  edge: 'vec4',
  edgeRange: 'vec2',
  window: 'vec4',
  litWindow: 'vec4',
  treeLight: 'vec3',
  treeDark: 'vec3',
  crownLight: 'vec3',
  head: 'vec4',
  veil: 'vec4',
  subject: 'vec4',
  dash: 'vec2',
  lift: 'float',
} as const;

type Name = keyof typeof TYPES;
export type UniformValues = Partial<Record<Name, number | ArrayLike<number>>>;

const COMPONENTS = { float: '.x', vec2: '.xy', vec3: '.xyz', vec4: '' };
const NAMES = Object.keys(TYPES) as Name[];
const SLOTS = NAMES.flatMap((name) => Array<Name>(TYPES[name] === 'mat4' ? 4 : 1).fill(name));
const OFFSETS = Object.fromEntries(NAMES.map((name) => [name, SLOTS.indexOf(name) * 4]));

/** Lets a shader use each shared uniform by its name. */
export const SHARED_GLSL = `uniform vec4 slots[${SLOTS.length}];\n${NAMES.map(defineOf).join('')}`;

/** What all of a view's shaders know. It is one array, so that a material takes one upload and not twenty. */
export class SharedUniforms {
  readonly slots = new Float32Array(SLOTS.length * 4);

  set(values: UniformValues): void {
    for (const name in values) {
      const value = values[name as Name]!;
      if (typeof value === 'number') this.slots[OFFSETS[name]] = value;
      else this.slots.set(value, OFFSETS[name]);
    }
  }

  get(name: Name): Float32Array {
    return this.slots.subarray(OFFSETS[name], OFFSETS[name] + 4);
  }
}

function defineOf(name: Name): string {
  const type = TYPES[name];
  const slot = (step: number): string => `slots[${OFFSETS[name] / 4 + step}]`;
  const value = type === 'mat4' ? `mat4(${[0, 1, 2, 3].map(slot)})` : slot(0) + COMPONENTS[type];
  return `#define ${name} ${value}\n`;
}
