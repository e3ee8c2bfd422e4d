import { InputError } from '@lexmill/io';
import type { Dictionary, OpenOptions } from './dictionary.js';

export async function openPipe(spec: string, command: string, options: OpenOptions): Promise<Dictionary> {
  void [command, options];
  throw new InputError(`${spec} cannot be run yet`);
}
