import type { ParameterValues } from '../input/parameters.js';
import { deriveSeed, digest } from '../random/identity.js';
import type { Task } from '../study/task.js';

/**
 * A setting's run in a numbered block. Blocks take the study's instances in turn. Each has a seed of its own, and a
 * graph of its own if the instance is generated. Neither depends on the setting, so all settings meet the same.
 */
export function blockTask(
  { templates, studySeed }: { templates: readonly Task[]; studySeed: number },
  phase: 'race' | 'fresh',
  block: number,
  setting: ParameterValues,
): Task {
  const template = templates[block % templates.length];
  const { identity, source } = template;
  const { origin } = source;
  const key = digest(studySeed, source.key, phase, block);
  const seed = deriveSeed(key, 'run');
  const run = {
    ...identity,
    id: digest(seed, setting),
    params: { ...identity.params, ...setting },
    repeat: block,
    seed,
  };
  if (!('generator' in origin)) return { ...template, identity: run };
  return {
    ...template,
    identity: { ...run, instance: `${identity.group} ${phase} #${block}` },
    source: { ...source, key, origin: { ...origin, options: { ...origin.options, seed: deriveSeed(key) } } },
  };
}
