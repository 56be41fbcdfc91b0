import { type Input, inputTypeOf } from '@touchline/model';
import type { ComponentType } from 'react';
import { VideoView } from '../video/video-view.tsx';
import type { ViewProps } from './view.ts';

/** The view for each input type. An input of any other type is listed by name. */
const VIEWS = new Map<string, ComponentType<ViewProps>>([['video', VideoView]]);

export function typeOf(input: Input): string {
  return input.type ?? inputTypeOf(input.path ?? '');
}

export function viewOf(input: Input): ComponentType<ViewProps> | undefined {
  return VIEWS.get(typeOf(input));
}
