// What both ends of the queue agree on.
import { InputError } from '@lexmill/io';
import { Redis } from 'ioredis';

export const QUEUE_NAME = 'lexmill';
export const PROTOCOL_VERSION = 1;
/** A result is a list of pieces of bytes under a key that starts with this. */
export const RESULT_PREFIX = 'lexmill:result:';
/** So that a killed run leaves nothing in Redis for ever. */
export const KEEP_SECONDS = 24 * 60 * 60;

export type JobKind = 'count' | 'suggest';

export interface JobData {
  readonly version: number;
  readonly task: unknown;
}

export interface JobResult {
  readonly key: string;
  readonly pieces: number;
  readonly notes: readonly string[];
}

const RECONNECT_ATTEMPTS = 10;
const RECONNECT_MILLISECONDS = 500;
const SILENCE_MILLISECONDS = 15_000;

export interface Link {
  readonly redis: Redis;
  /** The address without any password. */
  readonly name: string;
  /** Rejects with a clear error once Redis is gone for good. */
  readonly lost: Promise<never>;
}

function nameOf(url: string): string {
  const address = URL.canParse(url) ? new URL(url) : undefined;
  if (!address?.hostname || !/^rediss?:$/.test(address.protocol)) {
    throw new InputError('--queue takes an address such as redis://localhost:6379');
  }
  return `${address.protocol}//${address.host}`;
}

export async function connect(url: string): Promise<Link> {
  const name = nameOf(url);
  let wasConnected = false;
  let cause = 'it does not answer';
  const redis = new Redis(url, {
    lazyConnect: true,
    // BullMQ requires commands to wait for a reconnection.
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) =>
      wasConnected && attempt <= RECONNECT_ATTEMPTS ? RECONNECT_MILLISECONDS : null,
  });
  redis.on('error', (error: NodeJS.ErrnoException) => (cause = error.code ?? error.message));
  const lost = new Promise<never>((_, reject) => {
    // Counted in beats, not by the clock, so that a busy process does not blame Redis.
    let unanswered = 0;
    const heartbeat = setInterval(() => {
      if (++unanswered * 1000 > SILENCE_MILLISECONDS) redis.emit('end');
      redis.ping().then(
        () => (unanswered = 0),
        () => {},
      );
    }, 1000).unref();
    redis.once('end', () => {
      clearInterval(heartbeat);
      redis.disconnect();
      const what = wasConnected ? 'lost the connection to Redis' : 'cannot reach Redis';
      reject(new InputError(`${what} (${cause}); start it and run again`, { file: name }));
    });
  });
  await Promise.race([lost, redis.connect().catch(() => (redis.emit('end'), lost))]);
  wasConnected = true;
  return { redis, name, lost };
}
