import * as z from 'zod';

// Runs before any schema is made. Zod would try `eval`, which the pages' content security policy forbids.
z.config({ jitless: true });
