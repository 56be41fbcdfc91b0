import { expect, test } from 'vitest';
import { Receiver } from 'ws';
import { framed } from './framing.ts';

test.each([0, 1, 125, 126, 65_535, 65_536])('a message of %i bytes is read back whole', (length) => {
  const message = Buffer.from(Array.from({ length }, (_, n) => n % 251));
  const [receiver, read] = [new Receiver(), []];
  receiver.on('message', (data, binary) => read.push([data.equals(message), binary]));
  for (const frame of [framed(message), framed(message)]) receiver.write(frame);
  expect(read).toEqual([
    [true, true],
    [true, true],
  ]);
});
