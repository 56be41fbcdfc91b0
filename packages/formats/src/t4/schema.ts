import { Keeper } from '../hub/kept.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';

export const keeper = new Keeper('t4');

/** A value's type. For a number it also stands for lists of them, at any depth. */
export type ValueType = 'text' | 'int' | 'float' | 'bool' | 'any' | Columns;

export interface Column {
  type: ValueType;
  /** What stands in for a missing value. Without it, the key may be left out. */
  fallback?: Json;
  /** The table whose tokens it holds. */
  refers?: string;
  /** It follows from the other rows, and is worked out again on the way out. */
  chained?: true;
}

export type Columns = Readonly<Record<string, Column>>;

/** Rows by the name of their table. */
export type Tables = Map<string, Json[]>;

const text: Column = { type: 'text', fallback: '' };
const int: Column = { type: 'int', fallback: 0 };
const optional = (type: ValueType): Column => ({ type });
const floats = (...fallback: number[]): Column => ({ type: 'float', fallback });
const key = (refers: string): Column => ({ ...text, refers });
const keys = (refers: string): Column => ({ type: 'text', fallback: [], refers });
const link = (refers: string): Column => ({ ...key(refers), chained: true });

const pose = { translation: floats(0, 0, 0), rotation: floats(1, 0, 0, 0) };
const mask = optional({ size: optional('int'), counts: optional('text') });
const models = optional({ name: text, score: { type: 'float', fallback: 1 }, uncertainty: optional('float') });
const automatic = { automatic_annotation: optional('bool'), autolabel_metadata: models };

/** Each stands after the tables that it refers to, chains aside. */
const MANDATORY = {
  attribute: { name: text, description: text },
  category: {
    name: text,
    description: text,
    index: optional('int'),
    has_orientation: optional('bool'),
    has_number: optional('bool'),
  },
  visibility: { level: text, description: text },
  sensor: { channel: text, modality: text },
  log: { logfile: text, vehicle: text, data_captured: text, location: text },
  map: { log_tokens: keys('log'), category: text, filename: text },
  calibrated_sensor: { sensor_token: key('sensor'), ...pose, camera_intrinsic: floats(), camera_distortion: floats() },
  ego_pose: {
    timestamp: int,
    ...pose,
    twist: optional('float'),
    acceleration: optional('float'),
    geocoordinate: optional('float'),
  },
  scene: {
    name: text,
    description: text,
    log_token: key('log'),
    nbr_samples: int,
    first_sample_token: link('sample'),
    last_sample_token: link('sample'),
  },
  sample: { timestamp: int, scene_token: key('scene'), next: link('sample'), prev: link('sample') },
  sample_data: {
    sample_token: key('sample'),
    ego_pose_token: key('ego_pose'),
    calibrated_sensor_token: key('calibrated_sensor'),
    filename: text,
    fileformat: text,
    width: int,
    height: int,
    timestamp: int,
    is_key_frame: { type: 'bool', fallback: true },
    next: link('sample_data'),
    prev: link('sample_data'),
    is_valid: optional('bool'),
    info_filename: optional('text'),
    autolabel_metadata: models,
  },
  instance: {
    category_token: key('category'),
    instance_name: text,
    nbr_annotations: int,
    first_annotation_token: link('sample_annotation'),
    last_annotation_token: link('sample_annotation'),
  },
  sample_annotation: {
    sample_token: key('sample'),
    instance_token: key('instance'),
    attribute_tokens: keys('attribute'),
    visibility_token: key('visibility'),
    ...pose,
    size: floats(0, 0, 0),
    velocity: optional('float'),
    acceleration: optional('float'),
    num_lidar_pts: int,
    num_radar_pts: int,
    next: link('sample_annotation'),
    prev: link('sample_annotation'),
    ...automatic,
  },
} satisfies Record<string, Columns>;

export const PEDALS_AND_STEERING = [
  'accel_pedal',
  'brake_pedal',
  'steer_pedal',
  'steering_tire_angle',
  'steering_wheel_angle',
];

const OPTIONAL = {
  object_ann: {
    sample_data_token: key('sample_data'),
    instance_token: key('instance'),
    category_token: key('category'),
    attribute_tokens: keys('attribute'),
    // Some files have fractions here, and untouched geometry keeps its digits.
    bbox: { type: 'any', fallback: [0, 0, 0, 0] },
    mask,
    orientation: optional('float'),
    number: optional('int'),
    ...automatic,
  },
  surface_ann: { sample_data_token: key('sample_data'), category_token: key('category'), mask, ...automatic },
  vehicle_state: {
    timestamp: int,
    ...Object.fromEntries(PEDALS_AND_STEERING.map((name) => [name, optional('float')])),
    shift_state: optional('text'),
    indicators: optional('any'),
    additional_info: optional({ speed: optional('float') }),
  },
} satisfies Record<string, Columns>;

export const MANDATORY_TABLES: readonly string[] = Object.keys(MANDATORY);
export const ANNOTATION_TABLES = ['sample_annotation', 'object_ann', 'surface_ann'] as const;
export type AnnotationTable = (typeof ANNOTATION_TABLES)[number];

export const SCHEMA: ReadonlyMap<string, Columns> = new Map(
  Object.entries<Columns>({ ...MANDATORY, ...OPTIONAL }).map(([name, columns]) => [name, { token: text, ...columns }]),
);

/** What tables that we only carry along, such as `lidarseg` and `keypoint`, are known to refer to. */
const CARRIED: Columns = {
  sample_token: key('sample'),
  sample_data_token: key('sample_data'),
  instance_token: key('instance'),
  category_tokens: keys('category'),
};

/** A table's keys that hold tokens, each with its column. */
export function referencesOf(table: string): (readonly [key: string, refers: string, chained: boolean])[] {
  return Object.entries(SCHEMA.get(table) ?? CARRIED).flatMap(([name, { refers, chained = false }]) =>
    refers === undefined ? [] : [[name, refers, chained] as const],
  );
}

export function rowsOf(tables: Tables, table: string): JsonObject[] {
  return tables.get(table)?.filter(isObject) ?? [];
}
