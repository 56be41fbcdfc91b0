import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';

/**
 * A stock client sends back every presence that it hears. Passed on, one of the same person's other tabs or scripts
 * would be taken for this socket's. Its own is the first that does not carry the server's stamp.
 */
export class OwnPresence {
  #client: number | undefined;

  /** The part of an awareness update that is the client's own, if any. Throws on one that cannot be read. */
  pick(update: Uint8Array): Uint8Array | undefined {
    const decoder = decoding.createDecoder(update);
    for (let left = decoding.readVarUint(decoder); left > 0; left--) {
      const [client, clock] = [decoding.readVarUint(decoder), decoding.readVarUint(decoder)];
      const json = decoding.readVarString(decoder);
      const state: unknown = JSON.parse(json);
      if (state instanceof Object && !('person' in state)) this.#client ??= client;
      if (client !== this.#client) continue;
      return encoding.encode((encoder) => {
        for (const number of [1, client, clock]) encoding.writeVarUint(encoder, number);
        encoding.writeVarString(encoder, json);
      });
    }
    return undefined;
  }
}
