import * as Y from 'yjs';

/** Whether the value that took this one's place in its map was written without having seen it. */
export function lostToAnother(item: Y.Item): boolean {
  return item.parentSub !== null && item.right !== null && !Y.compareIDs(item.right.origin, item.lastId);
}

/** Yjs would forget a value that lost a concurrent edit before it could be sent or logged. History and undo need it. */
export const DOCUMENT_OPTIONS = { gc: true, gcFilter: (item?: Y.Item): boolean => !item || !lostToAnother(item) };

export function newDocument(): Y.Doc {
  return new Y.Doc(DOCUMENT_OPTIONS);
}

/** The map entries that a transaction wrote. */
export function writtenEntries({ doc, beforeState, afterState }: Y.Transaction): Y.Item[] {
  return [...afterState].flatMap(([client, clock]) => {
    const from = beforeState.get(client) ?? 0;
    const structs = clock > from ? doc.store.clients.get(client) : undefined;
    return (structs?.slice(Y.findIndexSS(structs, from)) ?? []).filter(
      (struct): struct is Y.Item => struct instanceof Y.Item && struct.parentSub !== null,
    );
  });
}
