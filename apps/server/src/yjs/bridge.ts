import { MessageType, type WebSocketLike } from '@hocuspocus/server';
import { readDenial, readMessage, ServerMessage } from '@touchline/document';
import { messageOf, UserError } from '@touchline/model';
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { writePermissionDenied } from 'y-protocols/auth';
import { messageYjsUpdate } from 'y-protocols/sync';
import { READ_ONLY_HEADER } from '../live/access.ts';
import type { Connect, SocketHandler } from '../live/lines.ts';
import { OwnPresence } from './own-presence.ts';

export interface Target {
  /** The document's name. */
  name: string;
  token: string;
  /** Why it may not edit, whatever its role. */
  readOnly?: UserError;
}

/* y-websocket stops at a code from 4400 to 4499, and comes back after any other. */
const CLOSE = { denied: 4403, unusable: 4400, tryAgain: 1013 };
const MAX_REASON_BYTES = 123;
/** The kinds of Hocuspocus's own auth frame. */
const AUTH = { token: 0, denied: 1 };

function close(socket: WebSocketLike, code: number, message: string): void {
  const reason = new Uint8Array(MAX_REASON_BYTES);
  const { written } = new TextEncoder().encodeInto(message, reason);
  socket.close(code, new TextDecoder().decode(reason.subarray(0, written)));
}

/** A close frame holds only the start of the message, so the whole goes first, as a frame that y-websocket prints. */
export function turnAway(socket: WebSocketLike, { kind, message }: UserError, code = CLOSE.denied): void {
  if (kind === 'unavailable') {
    close(socket, CLOSE.tryAgain, message);
    return;
  }
  socket.send(
    encoding.encode((encoder) => {
      encoding.writeVarUint(encoder, MessageType.Auth);
      writePermissionDenied(encoder, message);
    }),
  );
  close(socket, code, message);
}

/** Passes on a frame of Hocuspocus's without the document's name, or turns it into a close. */
function toClient(socket: WebSocketLike, frame: Uint8Array, { readOnly }: Target): void {
  const decoder = decoding.createDecoder(frame);
  decoding.readVarString(decoder);
  const unnamed = frame.subarray(decoder.pos);
  const type = decoding.readVarUint(decoder);
  if (type === MessageType.Sync || type === MessageType.Awareness) socket.send(unnamed);
  else if (type === MessageType.CLOSE) close(socket, CLOSE.tryAgain, 'The server closed the document; connect again');
  else if (type === MessageType.Auth) {
    if (decoding.readVarUint(decoder) === AUTH.denied) turnAway(socket, readDenial(decoding.readVarString(decoder)));
  } else if (type === MessageType.Stateless) {
    const message = readMessage(ServerMessage, decoding.readVarString(decoder));
    if (message?.type !== 'refused') return;
    const error = new UserError(message.kind, message.message);
    if (error.kind === 'forbidden') turnAway(socket, readOnly ?? error);
    else turnAway(socket, error, CLOSE.unusable);
  }
}

/** Makes a stock y-websocket client look to Hocuspocus like one of its own, so that the same checks and log apply. */
export function bridge(socket: WebSocketLike, connect: Connect, target: Target): SocketHandler {
  const inner = connect(
    {
      get readyState() {
        return socket.readyState;
      },
      send: (frame: unknown) => frame instanceof Uint8Array && toClient(socket, frame, target),
      // Its codes for a timeout and a reset must not make the client give up.
      close: (_code, reason = '') => close(socket, CLOSE.tryAgain, reason),
    },
    new Request('http://touchline.invalid/yjs', { headers: target.readOnly ? { [READ_ONLY_HEADER]: '1' } : {} }),
  );
  const toServer = (kinds: number[], payload: Uint8Array): void =>
    inner.handleMessage(
      encoding.encode((encoder) => {
        encoding.writeVarString(encoder, target.name);
        for (const kind of kinds) encoding.writeVarUint(encoder, kind);
        encoding.writeVarUint8Array(encoder, payload);
      }),
    );
  const presence = new OwnPresence();
  const fromClient = (decoder: decoding.Decoder): void => {
    const type = decoding.readVarUint(decoder);
    if (type === MessageType.Sync) {
      const step = decoding.readVarUint(decoder);
      if (step > messageYjsUpdate) throw new Error(`there is no sync step ${step}`);
      toServer([type, step], decoding.readVarUint8Array(decoder));
    } else if (type === MessageType.Awareness) {
      const own = presence.pick(decoding.readVarUint8Array(decoder));
      if (own) toServer([type], own);
    }
  };
  toServer([MessageType.Auth, AUTH.token], new TextEncoder().encode(target.token));
  return {
    ...inner,
    handleMessage(frame) {
      try {
        // A copy: the decoder would read past the end of a cut frame, into memory that Node's buffers share.
        fromClient(decoding.createDecoder(new Uint8Array(frame)));
      } catch (error) {
        turnAway(
          socket,
          new UserError('invalid', `This is no y-websocket message: ${messageOf(error)}`),
          CLOSE.unusable,
        );
      }
    },
  };
}
