import { png, rle } from '../objects/objects.fixture.ts';

/*
 * A street: the vehicle drives 10 m along x between four samples, with a lidar 2 m up and a camera that looks ahead.
 * Each cloud has the same five points in the world. A car stands around three of them on samples 0, 1 and 3.
 */

// biome-ignore lint/suspicious/noExplicitAny: tests reach into rows, and break them
export type Row = Record<string, any>;
export type PlainTables = Record<string, Row[]>;

export const WORLD_POINTS = [
  [119, 5, 1],
  [120, 5.5, 0.5],
  [121.5, 5, 1],
  [120, 9, 1],
  [140, -3, 0.5],
];

const FRAMES = [0, 1, 2, 3];
export const mask = (rows: string): Row => ({ size: [3, 4], counts: btoa(rle(rows)) });

export function street(own = ''): PlainTables {
  const time = (n: number): number => 1_700_000_000_000_000 + n * 500_250;
  const chain = (prefix: string, n: number, all = FRAMES): Row => {
    const token = (step: number): string => {
      const other = all[all.indexOf(n) + step];
      return other === undefined ? '' : `${own}${prefix}${other}`;
    };
    return { token: token(0), next: token(1), prev: token(-1) };
  };
  const data = (sensor: string, extension: string, width: number, height: number, early: number): Row[] =>
    FRAMES.map((n) => ({
      ...chain(sensor, n),
      sample_token: `${own}s${n}`,
      ego_pose_token: `${own}e${n}`,
      calibrated_sensor_token: `${own}on ${sensor}`,
      filename: `data/${sensor}/${n}.${extension}`,
      fileformat: extension,
      width,
      height,
      timestamp: time(n) - early,
      is_key_frame: true,
    }));
  const cuboid = (instance: string, n: number, all: number[], values: Row): Row => ({
    ...chain(instance, n, all),
    sample_token: `${own}s${n}`,
    instance_token: own + instance,
    attribute_tokens: [],
    visibility_token: '4',
    rotation: [1, 0, 0, 0],
    num_radar_pts: 2,
    ...values,
  });
  const instance = (name: string, category: string, all: number[]): Row => ({
    token: own + name,
    category_token: own + category,
    instance_name: `street::${name}`,
    nbr_annotations: all.length,
    first_annotation_token: `${own}${name}${all[0]}`,
    last_annotation_token: `${own}${name}${all.at(-1)}`,
  });
  const car = { translation: [120, 5, 1], size: [2, 4.5, 1.5], attribute_tokens: ['parked', 'lit'], num_lidar_pts: 99 };
  const models = [{ name: 'detector', score: 0.75, uncertainty: 0.125 }];
  const onPicture = { instance_token: `${own}car`, category_token: `${own}cars`, attribute_tokens: ['parked'] };
  return {
    attribute: [
      { token: 'parked', name: 'vehicle_state.parked', description: '' },
      { token: 'driving', name: 'vehicle_state.driving', description: '' },
      { token: 'lit', name: 'lit', description: 'Its lights are on' },
    ],
    category: [
      { token: `${own}cars`, name: 'car', description: 'Four wheels', has_orientation: true, has_number: true },
      { token: `${own}people`, name: 'pedestrian', description: '' },
      { token: `${own}roads`, name: 'road', description: '', index: 2 },
    ],
    visibility: [
      { token: '4', level: 'v80-100', description: '' },
      { token: '2', level: 'partial', description: '' },
    ],
    sensor: [
      { token: 'camera', channel: 'CAM_FRONT', modality: 'camera' },
      { token: 'lidar', channel: 'LIDAR_CONCAT', modality: 'lidar' },
      { token: 'radar', channel: 'RADAR', modality: 'radar' },
    ],
    log: [{ token: `${own}log`, logfile: '', vehicle: 'van', data_captured: '2023-11-14', location: '' }],
    map: [{ token: `${own}map`, log_tokens: [`${own}log`], category: '', filename: '' }],
    calibrated_sensor: [
      ...['lidar', 'radar'].map((sensor) => ({
        token: `${own}on ${sensor}`,
        sensor_token: sensor,
        translation: [0, 0, 2],
        rotation: [1, 0, 0, 0],
        camera_intrinsic: [],
        camera_distortion: [],
      })),
      {
        token: `${own}on camera`,
        sensor_token: 'camera',
        translation: [1.5, 0, 1.5],
        rotation: [0.5, -0.5, 0.5, -0.5],
        camera_intrinsic: [
          [4, 0, 2],
          [0, 4, 1.5],
          [0, 0, 1],
        ],
        camera_distortion: [0.125, 0, 0.0625, 0, 0.25],
      },
    ],
    ego_pose: FRAMES.map((n) => ({
      token: `${own}e${n}`,
      timestamp: time(n),
      translation: [70 + 10 * n, 0, 0],
      rotation: [1, 0, 0, 0],
    })),
    scene: [
      {
        token: `${own}scene`,
        name: `${own}street`,
        description: 'Dry',
        log_token: `${own}log`,
        nbr_samples: 4,
        first_sample_token: `${own}s0`,
        last_sample_token: `${own}s3`,
      },
    ],
    sample: FRAMES.map((n) => ({ ...chain('s', n), timestamp: time(n), scene_token: `${own}scene` })),
    sample_data: [
      ...data('lidar', 'pcd.bin', 0, 0, 0),
      ...data('camera', 'png', 4, 3, 30_000),
      ...data('radar', 'pcd', 0, 0, 0),
    ],
    instance: [instance('car', 'cars', [0, 1, 3]), instance('walker', 'people', [2])],
    sample_annotation: [
      cuboid('walker', 2, [2], {
        translation: [140, -3, 0.875],
        size: [0.5, 0.75, 1.75],
        rotation: [0.9659, 0, 0, 0.2588],
        visibility_token: '2',
        num_lidar_pts: 1,
        automatic_annotation: true,
        autolabel_metadata: models,
      }),
      ...[0, 1, 3].map((n) => cuboid('car', n, [0, 1, 3], { ...car, velocity: n === 0 ? [0, 0.5, 0] : null })),
    ],
    object_ann: [
      {
        token: `${own}o0`,
        sample_data_token: `${own}camera0`,
        ...onPicture,
        bbox: [0, 0, 3, 2],
        mask: mask('1100 0100 0000'),
      },
      {
        token: `${own}o1`,
        sample_data_token: `${own}camera1`,
        ...onPicture,
        bbox: [1, 1, 3, 2],
        mask: mask('0000 0000 0000'),
        orientation: 0,
        number: 30,
      },
    ],
    surface_ann: [
      {
        token: `${own}u0`,
        sample_data_token: `${own}camera0`,
        category_token: `${own}roads`,
        mask: mask('0000 0000 1111'),
      },
    ],
    vehicle_state: [0, 1].map((n) => ({
      token: `${own}v${n}`,
      timestamp: time(n),
      brake_pedal: 5 * n,
      shift_state: 'FORWARD',
      additional_info: { speed: 20 },
    })),
    lidarseg: [{ token: `${own}seg`, sample_data_token: `${own}lidar0`, filename: 'lidarseg/0.bin' }],
  };
}

const FLOATS =
  /"(?:translation|rotation|velocity|camera_intrinsic|camera_distortion|orientation|score|brake_pedal|speed)":[-\d.,[\]]+|"size":\[[^\]]*,[^\]]*,[^\]]*\]/g;

/** As Python writes a table: `5.0` where a float is due. */
export function tableText(rows: unknown): string {
  return JSON.stringify(rows).replace(FLOATS, (found) => found.replace(/(?<![\d.])-?\d+(?![\d.])/g, '$&.0'));
}

export function streetFiles(tables: PlainTables = street(), folder = 'annotation'): Record<string, Uint8Array> {
  const cloud = (n: number): Uint8Array =>
    new Uint8Array(
      Float32Array.from(WORLD_POINTS.flatMap(([x = 0, y = 0, z = 0]) => [x - 70 - 10 * n, y, z - 2, 9, 0])).buffer,
    );
  return Object.fromEntries([
    ...Object.entries(tables).map(([name, rows]) => [
      `${folder}/${name}.json`,
      new TextEncoder().encode(tableText(rows)),
    ]),
    ...FRAMES.map((n) => [`data/lidar/${n}.pcd.bin`, cloud(n)]),
    ...FRAMES.map((n) => [`data/camera/${n}.png`, png(new Array(12).fill(0))]),
  ]);
}
