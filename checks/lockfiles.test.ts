import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test.each(['pnpm-lock.yaml', 'toolchain/package-lock.json'])(
  '%s names no registry, so it installs from any mirror',
  (file) => {
    expect(readFileSync(new URL(`../${file}`, import.meta.url), 'utf8')).not.toMatch(
      /("resolved": "|tarball: )https?:/,
    );
  },
);
