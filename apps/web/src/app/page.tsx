'use client';

export { ProjectsPage as default } from '../projects/projects-page.tsx';
