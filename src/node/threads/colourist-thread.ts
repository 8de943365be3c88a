import { parentPort, workerData } from 'node:worker_threads';
import { spareAddressSpace } from '../../search/kernels/kernel.js';
import type { Briefing, News } from '../../solvers/host.js';
import { assist } from '../../solvers/portfolio/assistant.js';
import { isConfined } from '../address-space.js';

if (isConfined()) spareAddressSpace();
const { hear, finished } = assist(workerData as Briefing, (news: News) => parentPort?.postMessage(news));
parentPort?.on('message', hear);
await finished;
