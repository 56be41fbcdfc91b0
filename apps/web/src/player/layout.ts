import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export type Layout = 'mosaic' | 'tabs' | 'single';

/** How this person likes a sample's views laid out. */
export const useLayout = create(
  persist<{ layout: Layout }>(() => ({ layout: 'mosaic' }), { name: 'touchline.views', version: 1 }),
);
