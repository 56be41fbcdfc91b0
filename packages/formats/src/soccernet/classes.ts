/** The classes of `Labels-v2.json`, in SoccerNet's order. */
export const CLASSES: readonly string[] = [
  'Penalty',
  'Kick-off',
  'Goal',
  'Substitution',
  'Offside',
  'Shots on target',
  'Shots off target',
  'Clearance',
  'Ball out of play',
  'Throw-in',
  'Foul',
  'Indirect free-kick',
  'Direct free-kick',
  'Corner',
  'Yellow card',
  'Red card',
  'Yellow->red card',
];

/** Whether these are labels of that list, some slips aside, and not classes of their own. */
export function usesClasses(labels: readonly string[]): boolean {
  return labels.filter((label) => CLASSES.includes(label)).length * 2 >= labels.length;
}
