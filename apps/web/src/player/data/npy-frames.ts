import { openNpy, picturesOf, steadyFrames } from '@touchline/media';
import { Pages } from './pages.ts';
import { fileOf, fit, type OpenReel, rateOf } from './reel.ts';

const FRAMES_AHEAD = 4;

export const openNpyFrames: OpenReel = async (host) => {
  const name = host.input.path ?? '';
  const pictures = picturesOf(await openNpy(await fileOf(host), name), name);
  const { count, width, height } = pictures;
  const pages = new Pages(
    count,
    async (frame) => createImageBitmap(new ImageData(await pictures.rgba(frame), width, height)),
    host,
  );
  const { fps, note } = rateOf(host.input);
  const frames = steadyFrames(fps, count);
  return {
    frames,
    note,
    size: { width: pictures.width, height: pictures.height },
    paint(context, size, time) {
      const frame = frames.frameAt(time);
      const picture = pages.get(frame);
      for (let ahead = 1; ahead <= FRAMES_AHEAD; ahead++) pages.want(frame + ahead);
      if (!picture) return undefined;
      fit(context, size, pictures);
      context.drawImage(picture, 0, 0);
      return { description: `Frame ${frame}` };
    },
  };
};
