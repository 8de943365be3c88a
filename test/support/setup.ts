import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';

fc.configureGlobal({ seed: 2004 });

// No test may find the graphs that this user has fetched, or fetch from the real address.
process.env.CHROMALAB_CACHE = join(tmpdir(), `chromalab-no-cache-${process.pid}`);
process.env.CHROMALAB_MIRROR = 'none';
// Reading these would double the start-up of each of the many processes that the tests make.
delete process.env.NODE_EXTRA_CA_CERTS;
