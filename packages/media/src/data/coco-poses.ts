import { messageOf, parseWith, UserError } from '@touchline/model';
import * as z from 'zod';
import type { MediaFile } from '../media-file.ts';
import { type Figure, numberOf, pointOf, range, type SceneFile } from './scene.ts';
import { bonesOf } from './skeleton.ts';

/** JSON has no index to read by, so it is the one kind of input that is read whole. */
const MAX_BYTES = 256 * 1024 * 1024;

const COCO_JOINTS = [
  'nose',
  ...['eye', 'ear', 'shoulder', 'elbow', 'wrist', 'hip', 'knee', 'ankle'].flatMap((joint) => [
    `left_${joint}`,
    `right_${joint}`,
  ]),
];

const Id = z.union([z.number(), z.string()]);
const Numbered = z.object({ frame_id: z.int().optional(), frame_index: z.int().optional(), frame: z.int().optional() });
const Pose = Numbered.extend({ image_id: Id.optional(), keypoints: z.array(z.number().nullable()).default([]) });
const Image = Numbered.extend({
  id: Id,
  file_name: z.string().optional(),
  width: z.number().optional(),
  height: z.number().optional(),
});
const Coco = z.object({
  annotations: z.array(Pose),
  images: z.array(Image).default([]),
  categories: z
    .array(
      z.object({
        keypoints: z.array(z.string()).optional(),
        skeleton: z.array(z.tuple([z.int(), z.int()])).optional(),
      }),
    )
    .default([]),
});

function statedFrame(entry: z.infer<typeof Numbered> | undefined): number | undefined {
  return entry?.frame_id ?? entry?.frame_index ?? entry?.frame;
}

function endingDigits(name: string | number | undefined): number | undefined {
  return numberOf(/(\d+)(?:\.[a-z]\w*)?$/i.exec(String(name))?.[1]);
}

function figureOf(keypoints: readonly (number | null)[]): Figure[] {
  const joints = range(0, Math.floor(keypoints.length / 3)).map((joint) => {
    const [x, y, visibility] = keypoints.slice(joint * 3, joint * 3 + 3);
    return visibility ? (pointOf(x, y) ?? null) : null;
  });
  const first = joints.find((joint) => joint !== null);
  return first ? [{ ...first, joints }] : [];
}

async function readCoco(file: MediaFile, name: string): Promise<z.infer<typeof Coco>> {
  if (file.size > MAX_BYTES) throw new UserError('limit', `${name}: a file of poses may hold 256 MB; split the sample`);
  const text = new TextDecoder().decode(await file.read(0, file.size));
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/(?<=[\s,:[])NaN\b/g, 'null'));
  } catch (cause) {
    throw new UserError('invalid', `${name}: it is not valid JSON (${messageOf(cause)}); poses must be COCO keypoints`);
  }
  return parseWith(Coco, Array.isArray(json) ? { annotations: json } : json, `${name}: COCO`);
}

/** A COCO keypoints file, or a model's list of results. */
export async function openCocoPoses(file: MediaFile, name: string): Promise<SceneFile> {
  const { annotations, images, categories } = await readCoco(file, name);
  const imagesById = new Map(images.map((image) => [image.id, image]));
  const byFrame = Map.groupBy(annotations, (pose) => {
    const image = pose.image_id === undefined ? undefined : imagesById.get(pose.image_id);
    return statedFrame(pose) ?? statedFrame(image) ?? endingDigits(image?.file_name) ?? endingDigits(pose.image_id);
  });
  const lost = byFrame.get(undefined)?.length;
  const category = categories.find(({ keypoints }) => keypoints);
  const joints = category?.keypoints ?? COCO_JOINTS;
  const { width, height } = images[0] ?? {};
  return {
    index: {
      frames: [...byFrame.keys()].reduce<number>((most, frame = -1) => Math.max(most, frame + 1), 0),
      joints,
      // COCO counts the ends of a bone from 1.
      bones: category?.skeleton?.map(([from, to]) => [from - 1, to - 1]) ?? bonesOf(joints),
      picture: width && height ? { width, height } : undefined,
      warning: lost ? `${name}: ${lost} poses name no frame, and are not shown; give them a frame_id` : undefined,
    },
    read: async (from, to) =>
      range(from, to).map((frame) => ({
        people: (byFrame.get(frame) ?? []).flatMap(({ keypoints }) => figureOf(keypoints)),
        balls: [],
      })),
  };
}
