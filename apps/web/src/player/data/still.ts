import { UserError } from '@touchline/model';
import { addressOf, fit, type OpenReel } from './reel.ts';

export const openStill: OpenReel = async (host) => {
  const image = new Image();
  image.src = await addressOf(host);
  await image.decode().catch((cause: unknown) => {
    const message = `${host.input.path}: this browser cannot show it as a picture; use JPEG, PNG or WebP`;
    throw new UserError('invalid', message, { cause });
  });
  const picture = { width: image.naturalWidth, height: image.naturalHeight };
  return {
    size: { width: picture.width, height: picture.height },
    paint(context, size) {
      fit(context, size, picture);
      context.drawImage(image, 0, 0);
      return { description: `${picture.width} by ${picture.height} pixels` };
    },
  };
};
