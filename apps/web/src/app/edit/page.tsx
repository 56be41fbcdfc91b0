'use client';

export { EditPage as default } from '../../workspace/edit-page.tsx';
