'use client';

export { ScorePage as default } from '../../score/score-page.tsx';
