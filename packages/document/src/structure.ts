import * as Y from 'yjs';

function isAllowedContent(content: Y.Item['content']): boolean {
  if (content instanceof Y.ContentAny) return content.arr.every((value) => typeof value === 'string');
  if (content instanceof Y.ContentType) return content.type.constructor === Y.Text;
  return content instanceof Y.ContentString || content instanceof Y.ContentDeleted;
}

function pointsAhead(item: Y.Item): boolean {
  const parent = item.parent instanceof Y.ID ? item.parent : null;
  return [item.origin, item.rightOrigin, parent].some(
    (id) => id?.client === item.id.client && id.clock >= item.id.clock,
  );
}

/**
 * Throws on bytes that are no Yjs update, and on what Yjs would take but should not: empty structs and items that hang
 * on their own future apply without complaint and leave a document that cannot be loaded again.
 */
export function checkStructure(update: Uint8Array): void {
  const { structs, ds } = Y.decodeUpdate(update);
  for (const struct of structs) {
    if (struct.length <= 0 || struct.length > 2 ** 31) throw new Error('an item has an impossible length');
    if (!(struct instanceof Y.Item)) continue;
    if (!isAllowedContent(struct.content)) throw new Error('it holds something other than JSON text and prose');
    if (pointsAhead(struct)) throw new Error('an item depends on itself');
  }
  for (const deletions of ds.clients.values()) {
    if (deletions.some(({ len }) => len <= 0)) throw new Error('a deletion is empty');
  }
}
