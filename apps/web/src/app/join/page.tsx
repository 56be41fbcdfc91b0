'use client';

export { JoinPage as default } from '../../account/join-page.tsx';
