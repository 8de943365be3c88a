/** The program that Jupyter starts: tslab's kernel, with two repairs. Its argument is the connection file. */
import { createRequire } from 'node:module';
import { requireFromPackage } from '../platform/package.js';

const tslabMain = requireFromPackage.resolve('tslab/dist/main.js');
const requireFromTslab = createRequire(tslabMain);

// tslab never waits for a send. With zeromq's defaults it then loses messages after about 512, and the client hangs.
const zeromq = requireFromTslab('zeromq') as { Publisher: new (options: object) => object };
class PatientPublisher extends zeromq.Publisher {
  constructor() {
    super({ sendTimeout: 0, sendHighWaterMark: 0 });
  }
}
Object.defineProperty(zeromq, 'Publisher', { value: PatientPublisher });

const { startKernel } = requireFromTslab(tslabMain) as { startKernel: (options: object) => void };
startKernel({ configPath: process.argv[2], enableFindLocal: false });

// tslab keeps earlier cells' variables on an object, but leaves a shorthand property such as `{ graph }` unchanged,
// which then fails. A global getter for each variable lets it resolve.
const cells = (globalThis as unknown as { __tslab__: { exports: Record<PropertyKey, unknown> } }).__tslab__;
cells.exports = new Proxy(cells.exports, {
  defineProperty(variables, name, descriptor): boolean {
    if (!(name in globalThis))
      Object.defineProperty(globalThis, name, { get: () => variables[name], configurable: true });
    return Reflect.defineProperty(variables, name, descriptor);
  },
});
