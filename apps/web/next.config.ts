import type { NextConfig } from 'next';

/** Set by `npm run dev`, which puts Next.js in front of the server. */
const server = process.env.DEV_SERVER;

const developing: NextConfig = {
  // With either of these two, it writes a file of its own into the checkout.
  agentRules: false,
  experimental: { agentUpgrade: false },
  skipTrailingSlashRedirect: true,
  rewrites: async () =>
    ['/api/:path*', '/auth/:path*', '/collab', '/yjs/:path*'].map((source) => ({
      source,
      destination: server + source,
    })),
};

export default {
  ...(server ? developing : { output: 'export' }),
  trailingSlash: true,
  images: { unoptimized: true },
  // `tsc` checks types as a step of its own.
  typescript: { ignoreBuildErrors: true },
} satisfies NextConfig;
