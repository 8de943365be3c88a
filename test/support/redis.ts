import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { freePorts } from '../../scripts/free-ports.js';

export const PASSWORD = 'hunter-2';

/** A server of our own on a free loopback port. It keeps nothing, so a restart loses all that it held. */
export async function startRedis(more: string[] = []) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await startOn(await freePorts(2), more);
    } catch (error) {
      // A test that runs beside this one may take a port between our finding it and Redis's binding it.
      if (attempt === 3) throw error;
    }
  }
}

async function startOn([port, busPort]: number[], more: string[]) {
  async function launch() {
    const flags = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--requirepass', PASSWORD];
    const bus = more.includes('--cluster-enabled') ? ['--cluster-port', String(busPort)] : [];
    const child = spawn('redis-server', [...flags, ...more, ...bus], { cwd: tmpdir() });
    let log = '';
    await new Promise((resolve, reject) => {
      child.stdout.on('data', (chunk) => /ready to accept/i.test((log += chunk)) && resolve(undefined));
      child.on('close', () => reject(new Error(`Redis did not start:\n${log}`)));
    });
    return child;
  }
  let server = await launch();
  const kill = () => (server.kill('SIGKILL') ? once(server, 'exit') : undefined);
  return {
    url: `redis://:${PASSWORD}@127.0.0.1:${port}`,
    port,
    kill,
    restart: async () => void (await kill(), (server = await launch())),
  };
}
