import {
  type Cuboid,
  minus,
  normalised,
  ORIGIN,
  type Pose,
  type Size,
  scaled,
  transform,
  type Vec3,
} from '@touchline/geometry';
import type { Cloud } from '@touchline/media/clouds';
import {
  BufferAttribute,
  BufferGeometry,
  Camera,
  Matrix4,
  Points,
  Quaternion,
  Sphere,
  Vector3,
  WebGLRenderer,
} from 'three';
import type { Eye } from '../eye.ts';
import type { Shown } from '../state.ts';
import type { Views } from '../views.ts';
import { COLORINGS, pointMaterial, Uniforms } from './material.ts';
import { NIGHT } from './ramp.ts';

export interface Look {
  coloring: keyof typeof COLORINGS;
  pointSize: number;
  /** In the world. */
  floor: number;
  /** The points in it are white. */
  selection: Cuboid | undefined;
}

/** As a matrix that counts from `anchor`, since the graphics card's floats cannot hold map coordinates. */
function matrixOf({ position, rotation }: Pose, anchor: Vec3, size: Vec3 = [1, 1, 1]): Matrix4 {
  const [w, x, y, z] = normalised(rotation);
  const sides = new Vector3(...size.map((side) => Math.max(Math.abs(side), 1e-6)));
  return new Matrix4().compose(new Vector3(...minus(position, anchor)), new Quaternion(x, y, z, w), sides);
}

function aim(camera: Camera, { sight, right, near, far, flat }: Eye, anchor: Vec3): void {
  const reach = (pixels: number): number => (pixels / 2 / sight.scale) * (flat ? 1 : near);
  const [across, up] = [reach(sight.rect.width), reach(sight.rect.height)];
  camera.projectionMatrix[flat ? 'makeOrthographic' : 'makePerspective'](-across, across, up, -up, near, far);
  camera.matrix
    .makeBasis(new Vector3(...right), new Vector3(...sight.up), new Vector3(...scaled(sight.forward, -1)))
    .setPosition(...minus(sight.position, anchor));
  camera.updateMatrixWorld(true);
}

/** Doubles become floats that count from the first point. */
function floatsOf({ positions }: Cloud): { floats: Float32Array; origin: Vec3 } {
  if (positions instanceof Float32Array) return { floats: positions, origin: ORIGIN };
  const first = positions.findIndex((_, at) => at % 3 === 0 && positions.subarray(at, at + 3).every(Number.isFinite));
  const origin: Vec3 = [positions[first] ?? 0, positions[first + 1] ?? 0, positions[first + 2] ?? 0];
  return { floats: Float32Array.from(positions, (value, at) => value - (origin[at % 3] ?? 0)), origin };
}

/** Draws one cloud and nothing else, and each view only when it would look different. The card holds one frame's points. */
export class CloudRenderer {
  readonly #renderer: WebGLRenderer;
  readonly #uniforms = new Uniforms();
  readonly #points = new Points(new BufferGeometry(), pointMaterial(this.#uniforms));
  readonly #camera = Object.assign(new Camera(), { matrixAutoUpdate: false });
  readonly #drawn = new Map<string, string>();
  #held: { cloud?: Cloud; origin: Vec3; labels?: Uint8Array; pose?: Pose; size?: string } = { origin: ORIGIN };

  /** Undefined where the browser has no WebGL 2. */
  static on(canvas: HTMLCanvasElement, restored: () => void): CloudRenderer | undefined {
    // Kept between frames, so that one view can be drawn without the others.
    const context = canvas.getContext('webgl2', { alpha: false, antialias: false, preserveDrawingBuffer: true });
    return context ? new CloudRenderer(new WebGLRenderer({ canvas, context }), restored) : undefined;
  }

  private constructor(renderer: WebGLRenderer, restored: () => void) {
    this.#renderer = Object.assign(renderer, { sortObjects: false });
    Object.assign(this.#points, { matrixAutoUpdate: false, frustumCulled: false });
    renderer.domElement.addEventListener('webglcontextrestored', () => {
      this.#drawn.clear();
      restored();
    });
  }

  /** `labels` is a colour for each point, or transparent. It is uploaded when it is another array. */
  draw(pane: Size, views: Views, { placed, ego, survey }: Shown, labels: Uint8Array, look: Look): void {
    const renderer = this.#renderer;
    this.#hold(placed?.cloud, labels);
    const size = [pane.width, pane.height, devicePixelRatio, views.size].join();
    if (size !== this.#held.size) renderer.setDrawingBufferSize(pane.width, pane.height, devicePixelRatio);
    if (size !== this.#held.size || placed?.pose !== this.#held.pose) this.#drawn.clear();
    Object.assign(this.#held, { size, pose: placed?.pose });

    const anchor = ego.position;
    const { matrix } = this.#points;
    if (placed) matrix.copy(matrixOf({ ...placed.pose, position: transform(placed.pose, this.#held.origin) }, anchor));
    this.#points.updateMatrixWorld(true);
    const { coloring, lowest, upward, range, intoSelection } = this.#uniforms;
    const by = look.coloring === 'intensity' && !placed?.cloud.intensity ? 'height' : look.coloring;
    coloring.value = COLORINGS[by];
    lowest.value = Math.max(look.floor - anchor[2], -1e30);
    upward.value.fromArray([2, 6, 10, 14].map((at) => matrix.elements[at] ?? 0));
    range.value.fromArray([...(survey?.[by === 'intensity' ? 'intensities' : 'heights'] ?? [0, 1])]);
    const { selection: box } = look;
    if (box)
      intoSelection.value.copy(
        matrixOf({ ...box, position: box.center }, anchor, box.size)
          .invert()
          .multiply(matrix),
      );
    else intoSelection.value.makeScale(0, 0, 0).setPosition(1, 1, 1);

    renderer.setClearColor(NIGHT);
    renderer.setScissorTest(true);
    for (const [name, eye] of views) {
      const from = JSON.stringify([eye.sight, look]);
      if (this.#drawn.get(name) === from) continue;
      this.#drawn.set(name, from);
      const { x, y, width, height } = eye.sight.rect;
      renderer.setViewport(x, pane.height - y - height, width, height);
      renderer.setScissor(x, pane.height - y - height, width, height);
      this.#uniforms.size.value = look.pointSize * devicePixelRatio;
      this.#uniforms.scale.value = eye.sight.scale * devicePixelRatio;
      aim(this.#camera, eye, anchor);
      renderer.render(this.#points, this.#camera);
    }
  }

  close(): void {
    this.#points.geometry.dispose();
    this.#points.material.dispose();
    this.#renderer.dispose();
    // A page may have only a few contexts, and people go through samples quickly.
    this.#renderer.forceContextLoss();
  }

  #hold(cloud: Cloud | undefined, labels: Uint8Array): void {
    const held = this.#held;
    if (cloud === held.cloud && labels === held.labels) return;
    this.#drawn.clear();
    const attribute = this.#points.geometry.getAttribute('label');
    if (cloud === held.cloud && attribute instanceof BufferAttribute) {
      Object.assign(attribute, { array: labels, needsUpdate: true });
    } else {
      this.#points.geometry.dispose();
      const geometry = Object.assign(new BufferGeometry(), { boundingSphere: new Sphere() });
      this.#points.geometry = geometry;
      this.#points.visible = cloud !== undefined && cloud.count > 0;
      if (cloud) {
        const { floats, origin } = floatsOf(cloud);
        held.origin = origin;
        geometry.setAttribute('position', new BufferAttribute(floats, 3));
        geometry.setAttribute('label', new BufferAttribute(labels, 4, true));
        if (cloud.intensity) geometry.setAttribute('intensity', new BufferAttribute(cloud.intensity, 1));
      }
    }
    Object.assign(held, { cloud, labels });
  }
}
