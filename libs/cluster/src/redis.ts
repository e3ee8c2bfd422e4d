import { InputError } from '@lexmill/io';
import { Redis } from 'ioredis';

const RECONNECT_ATTEMPTS = 10;
const RECONNECT_MILLISECONDS = 500;
const SILENCE_MILLISECONDS = 15_000;

export interface Link {
  readonly redis: Redis;
  /** The address and database, without any password. */
  readonly name: string;
  readonly database: number;
  /** Rejects with a clear error once Redis is gone for good. */
  readonly lost: Promise<never>;
}

function addressIn(url: string): Pick<Link, 'name' | 'database'> {
  const address = URL.canParse(url) ? new URL(url) : undefined;
  const number = address?.pathname.replace(/^\/|\/$/g, '') || address?.searchParams.get('db') || '0';
  if (!address?.hostname || !/^rediss?:$/.test(address.protocol) || !/^\d+$/.test(number)) {
    throw new InputError(
      '--queue takes an address such as redis://localhost:6379, or with /2 for a database',
    );
  }
  const database = Number(number);
  return { name: `${address.protocol}//${address.host}${database === 0 ? '' : `/${database}`}`, database };
}

/** By how Redis words its refusal. */
const REFUSALS: [RegExp, string][] = [
  [/WRONGPASS|invalid password/, 'Redis refused the password or the user name; check them in --queue'],
  [/NOAUTH/, 'Redis needs a password; give it as redis://:PASSWORD@host'],
  [/DB index is out of range/, 'Redis has no database of that number'],
];

export async function connect(url: string): Promise<Link> {
  const { name, database } = addressIn(url);
  let wasConnected = false;
  let cause = 'it does not answer';
  const redis = new Redis(url, {
    lazyConnect: true,
    // BullMQ requires commands to wait for a reconnection.
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) =>
      wasConnected && attempt <= RECONNECT_ATTEMPTS ? RECONNECT_MILLISECONDS : null,
  });
  let refusal: string | undefined;
  function noteCause(error: NodeJS.ErrnoException): void {
    cause = error.code ?? error.message;
    refusal ??= REFUSALS.find(([wording]) => wording.test(error.message))?.[1];
  }
  redis.on('error', noteCause);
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
      reject(new InputError(refusal ?? `${what} (${cause}); start it and run again`, { file: name }));
    });
  });
  async function open(): Promise<void> {
    try {
      await redis.connect();
      // Left to itself, the client carries on in database 0 if this one does not exist.
      if (database !== 0) await redis.select(database);
    } catch {
      redis.emit('end');
      await lost;
    }
  }
  await Promise.race([lost, open()]);
  wasConnected = true;
  return { redis, name, database, lost };
}

/** Sets a field of a hash, which then lapses after so many seconds. */
export async function storeBytes(
  { redis }: Link,
  key: string,
  field: string,
  bytes: Uint8Array,
  seconds: number,
): Promise<void> {
  const value = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const replies = await redis.multi().hset(key, field, value).expire(key, seconds).exec();
  for (const [error] of replies ?? []) if (error) throw error;
}
