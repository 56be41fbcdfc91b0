import type { NextConfig } from 'next';

export default {
  output: 'export',
  trailingSlash: true,
  images: { unoptimized: true },
  // `tsc` checks types as a step of its own.
  typescript: { ignoreBuildErrors: true },
} satisfies NextConfig;
