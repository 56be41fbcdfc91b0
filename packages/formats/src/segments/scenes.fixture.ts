export const cuboid = (id: number, x: number) => ({
  id,
  track_id: id,
  category_id: 1,
  type: 'cuboid',
  position: { x, y: 1, z: 0.5 },
  dimensions: { x: 4, y: 2, z: 1.5 },
  yaw: 0.5,
});

export const pointLabels = (ids: readonly unknown[]) => ({
  format_version: '0.2',
  annotations: [1, 2].map((id) => ({ id, category_id: 1 })),
  point_annotations: ids,
});

const FRAMES = [0, 1, 2];
const url = (name: string): string => `https://example.org/${name}`;

/** Both look ahead from the same spot. */
function images(n: number): object[] {
  const [translation, intrinsics] = [
    { x: 1, y: 0, z: 2 },
    {
      intrinsic_matrix: [
        [100, 0, 50],
        [0, 100, 30],
        [0, 0, 1],
      ],
    },
  ];
  return [
    {
      url: url(`front${n}.jpg`),
      row: 0,
      col: 0,
      intrinsics,
      extrinsics: { translation, rotation: { qx: 0.5, qy: -0.5, qz: -0.5, qw: 0.5 } },
    },
    {
      url: url(`wide${n}.jpg`),
      row: 0,
      col: 1,
      intrinsics,
      extrinsics: { translation, rotation: { qx: -0.5, qy: 0.5, qz: -0.5, qw: 0.5 } },
      camera_convention: 'OpenCV',
      distortion: { model: 'brown-conrady', coefficients: { k1: 0.1, k2: 0.2, k3: 0.3, p1: 0.4, p2: 0.5 } },
    },
  ];
}

/** The vehicle slides along x while it faces y. */
export function cloudSample(attributes?: object) {
  const heading = { qx: 0, qy: 0, qz: Math.SQRT1_2, qw: Math.SQRT1_2 };
  const frames = FRAMES.map((n) => ({
    pcd: { url: url(`${n}.bin`), type: 'kitti' },
    timestamp: `1700000000${n}00000000`,
    ego_pose: { position: { x: 10 * n, y: 0, z: 0 }, heading },
    default_z: -1,
    images: images(n),
  }));
  const labels = FRAMES.map((index) => ({
    annotations: [
      { ...cuboid(1, [0, 7, 20][index] ?? 0), is_keyframe: index !== 1, index, ...(attributes && { attributes }) },
    ],
  }));
  return { name: 'drive', attributes: { frames }, label: { attributes: { format_version: '0.2', frames: labels } } };
}

export function multiSensor() {
  const { attributes, label } = cloudSample({ make: 'x' });
  const [lidar, front] = [
    { name: 'Lidar', task_type: 'pointcloud-cuboid-sequence' },
    { name: 'Front', task_type: 'image-vector-sequence' },
  ];
  const box = (id: number) => ({
    id,
    track_id: id,
    category_id: 1,
    type: 'bbox',
    points: [
      [1, 2],
      [30, 40],
    ],
    attributes: { make: 'x' },
  });
  const boxes = { frames: FRAMES.map((n) => ({ annotations: n === 1 ? [box(1), box(2)] : [] })) };
  const pictures = { frames: FRAMES.map((n) => ({ image: { url: url(`front${n}.jpg`) } })) };
  const definitions = [
    { name: 'make', input_type: 'text', is_track_level: true, synced_across_sensors: true },
    { name: 'moving', input_type: 'checkbox', is_track_level: true, sensors: '3D' },
  ];
  const labelled = {
    sensors: [
      { ...lidar, attributes: label.attributes },
      { ...front, attributes: boxes },
    ],
    links: [{ from_id: 1, to_id: 2, attributes: { tows: true } }],
  };
  const sample = {
    name: 'drive',
    attributes: {
      sensors: [
        { ...lidar, attributes },
        { ...front, attributes: pictures },
      ],
    },
    labels: { 'ground-truth': { label_status: 'LABELED', attributes: labelled } },
  };
  const task_attributes = { categories: [{ id: 1, name: 'car', attributes: definitions }] };
  return { dataset: { task_type: 'multisensor-sequence', task_attributes, samples: [sample] } };
}
