'use client';

export { CrashPage as default } from '../shell/dead-ends.tsx';
