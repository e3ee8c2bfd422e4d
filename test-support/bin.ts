import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../tools/cli/bin/lexmill.js', import.meta.url));
