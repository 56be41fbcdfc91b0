import { Matrix4, ShaderMaterial, Vector2, Vector3, Vector4 } from 'three';
import { RAMP } from './ramp.ts';

export const COLORINGS = { height: 0, intensity: 1, label: 2 } as const;

/** Up close a point grows as a ball of this size would, or the few of a distant object could not be seen. */
const POINT_METRES = 0.08;

const vertexShader = `
  attribute float intensity;
  attribute vec4 label;
  uniform int coloring;
  uniform float size;
  uniform float scale;
  uniform float lowest;
  uniform vec4 upward;
  uniform vec2 range;
  uniform vec3 ramp[${RAMP.length}];
  uniform mat4 intoSelection;
  varying vec3 tint;

  void main() {
    vec4 point = vec4(position, 1.0);
    float height = dot(upward, point);
    float value = coloring == ${COLORINGS.intensity} ? intensity : height;
    float place = clamp((value - range.x) / max(range.y - range.x, 1e-6), 0.0, 1.0) * ${RAMP.length - 1}.0;
    tint = ramp[0];
    for (int stop = 1; stop < ${RAMP.length}; stop++) tint = mix(tint, ramp[stop], clamp(place - float(stop - 1), 0.0, 1.0));
    if (coloring == ${COLORINGS.label}) tint = vec3(0.30, 0.33, 0.38) + 0.05 * place;
    vec3 within = abs((intoSelection * point).xyz);
    if (max(within.x, max(within.y, within.z)) <= 0.5) tint = vec3(1.0);
    if (label.a > 0.0) tint = label.rgb;
    gl_Position = height >= lowest ? projectionMatrix * modelViewMatrix * point : vec4(2.0, 2.0, 2.0, 1.0);
    gl_PointSize = clamp(${POINT_METRES} * scale / gl_Position.w, size, 2.0 * size) + (label.a > 0.75 ? 1.0 : 0.0);
  }
`;

const fragmentShader = `
  varying vec3 tint;

  void main() {
    gl_FragColor = vec4(tint, 1.0);
  }
`;

/** Whatever a person changes often is one of these, so that it needs no upload of points. */
export class Uniforms {
  [name: string]: { value: unknown };
  readonly coloring: { value: number } = { value: COLORINGS.height };
  readonly size = { value: 2 };
  /** Pixels to a metre. */
  readonly scale = { value: 1 };
  readonly lowest = { value: 0 };
  /** Gives a point's height above the vehicle. */
  readonly upward = { value: new Vector4() };
  readonly range = { value: new Vector2() };
  readonly ramp = { value: RAMP.map((stop) => new Vector3(...stop).divideScalar(255)) };
  /** Takes the selected cuboid to a cube of side 1 about the origin. */
  readonly intoSelection = { value: new Matrix4() };
}

export function pointMaterial(uniforms: Uniforms): ShaderMaterial {
  return new ShaderMaterial({ uniforms, vertexShader, fragmentShader });
}
