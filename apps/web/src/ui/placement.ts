import { returnFocus } from './keyboard-scope.ts';

/** How a menu or a popover stands by its trigger, and gives the focus back. */
export const PLACEMENT = { sideOffset: 6, collisionPadding: 8, onCloseAutoFocus: returnFocus };
