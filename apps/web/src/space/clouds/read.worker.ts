import { type Cloud, readCloud } from '@touchline/media/clouds';
import { messageOf } from '@touchline/model';

export interface Order {
  id: number;
  bytes: ArrayBuffer;
  name: string;
  encoding: string | undefined;
}

export interface Delivery {
  id: number;
  cloud?: Cloud;
  error?: string;
}

addEventListener('message', ({ data: { id, bytes, name, encoding } }: MessageEvent<Order>) => {
  try {
    const cloud = readCloud(new Uint8Array(bytes), name, encoding);
    const transfer = [cloud.positions.buffer, ...(cloud.intensity ? [cloud.intensity.buffer] : [])];
    postMessage({ id, cloud } satisfies Delivery, { transfer });
  } catch (error) {
    postMessage({ id, error: messageOf(error) } satisfies Delivery);
  }
});

postMessage('ready');
