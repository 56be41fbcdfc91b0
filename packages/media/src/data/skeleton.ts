const LIMBS = [
  ['nose', 'eye', 'ear'],
  ['neck', 'shoulder', 'elbow', 'wrist', 'thumb'],
  ['wrist', 'pinky'],
  ['shoulder', 'hip', 'knee', 'ankle', 'big_toe'],
  ['heel', 'ankle', 'small_toe'],
];

const CENTRAL = ['nose', 'neck'];

/** Which joints are joined, going by their names: `l_knee` or `left_knee`. Pairs are indexes into `joints`. */
export function bonesOf(joints: readonly string[]): [number, number][] {
  const names = joints.map((joint) => joint.toLowerCase().replace(/^(l)eft_|^(r)ight_/, '$1$2_'));
  const sided = ['l', 'r'].flatMap((side) =>
    LIMBS.map((limb) => limb.map((joint) => (CENTRAL.includes(joint) ? joint : `${side}_${joint}`))),
  );
  const across = [['nose', 'neck'], ['l_hip', 'r_hip'], names.includes('neck') ? [] : ['l_shoulder', 'r_shoulder']];
  return [...sided, ...across].flatMap((chain) =>
    chain.slice(1).flatMap((joint, index): [number, number][] => {
      const [from, to] = [names.indexOf(chain[index] ?? ''), names.indexOf(joint)];
      return from < 0 || to < 0 ? [] : [[from, to]];
    }),
  );
}
