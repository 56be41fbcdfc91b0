import { type Clock, clockOf, type Input, isUrl, liveRecords, type SampleRecord, type Time } from '@touchline/model';

type Frame = NonNullable<Input['frames']>[number];

function fileNameOf({ path }: Frame): string | undefined {
  return (path !== undefined && isUrl(path) ? path.replace(/[?#].*$/, '') : path)?.split('/').at(-1);
}

/** For each frame of a file's sequence, the project's: by file name where both have names, and else by number. */
function counterparts(from: readonly Frame[], to: readonly Frame[]): (Frame | undefined)[] {
  const byName = new Map(to.map((frame) => [fileNameOf(frame), frame]));
  const named =
    byName.size === to.length && from.some((frame) => frame.path !== undefined && byName.has(fileNameOf(frame)));
  if (named) return from.map((frame) => byName.get(fileNameOf(frame)));
  // An export names the frames of a video by their numbers, and a model's output may list only some.
  const numbered = to[0]?.path === undefined;
  return from.map(
    (frame, index) => to[Number((numbered && /^frame(\d+)\.\w+$/.exec(fileNameOf(frame) ?? '')?.[1]) || index)],
  );
}

/**
 * Turns a time in a file's sample into the same picture's time in the project's. Undefined if that has no such picture.
 * `inputs` are the project's, with the frames of videos if the file counts frames.
 */
export function frameTranslator(
  incoming: readonly SampleRecord[],
  inputs: readonly Input[],
  clock: Clock,
): (time: Time) => Time | undefined {
  const from = clockOf(incoming);
  const ways = new Map<string | undefined, (time: Time) => Time | undefined>();
  for (const [index, given] of liveRecords(incoming, 'input').entries()) {
    // The sensors of a scene share one folder.
    const named = given.sensor === undefined ? undefined : inputs.find(({ sensor }) => sensor === given.sensor);
    const own = named ?? [inputs[index], ...inputs].find((one) => one?.path === given.path) ?? inputs[index];
    const found = given.frames && own?.frames && counterparts(given.frames, own.frames);
    const times = found && new Map(given.frames?.map(({ at }, frame) => [at, found[frame]?.at]));
    ways.set(given.id, (time) => {
      // A sequence's times are those of its pictures, whatever the sample's clock makes of them.
      const at = times
        ? times.get(time.at)
        : given.frames
          ? time.at
          : clock.time({ start: from.position(time) }, own?.id).at;
      return own && at !== undefined ? { input: own.id, at } : undefined;
    });
  }
  return (time) => (ways.get(time.input) ?? (() => clock.time({ start: from.position(time) })))(time);
}
