/** From the most reassuring to the least. */
const STATUSES = ['saved', 'connecting', 'saving', 'offline', 'stalled', 'denied'] as const;

export interface SaveState {
  /**
   * `saved`: connected, and every change has its receipt. `stalled`: the server cannot write, and keeps trying.
   * `denied`: the server turns this connection away, for the reason in `problem`; it is tried again.
   */
  status: (typeof STATUSES)[number];
  /** Changes without a receipt. */
  unsent: number;
  /** Whether those would survive closing the page. */
  kept: 'yes' | 'writing' | 'no';
  problem?: { kind: string; message: string };
}

/** The state of several documents as one: the worst of them. */
export function worstState(states: readonly SaveState[]): SaveState {
  const worst = states.toSorted((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status)).at(-1);
  const kept = (['no', 'writing'] as const).find((value) => states.some((state) => state.kept === value)) ?? 'yes';
  const unsent = states.reduce((total, state) => total + state.unsent, 0);
  return { status: worst?.status ?? 'saved', unsent, kept, problem: worst?.problem };
}
