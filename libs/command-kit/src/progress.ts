export interface Progress {
  update(bytesRead: number, total?: number): void;
  stop(): void;
}

const megabytes = (bytes: number): number => Math.round(bytes / 1e6);

/** A bar on standard error if that is a terminal. It appears with the first update, so quick runs show none. */
export async function startProgress({ quiet }: { quiet?: boolean }): Promise<Progress> {
  if (quiet || !process.stderr.isTTY) return { update() {}, stop() {} };
  const { SingleBar } = (await import('cli-progress')).default;
  let bar: InstanceType<typeof SingleBar> | undefined;
  return {
    update(bytesRead, total) {
      if (!bar) {
        const format = total
          ? '{bar} {percentage}%  {value} of {total} MB, {eta_formatted} left'
          : '{value} MB read';
        bar = new SingleBar({ format, clearOnComplete: true, linewrap: true, barsize: 30, etaBuffer: 50 });
        bar.start(megabytes(total ?? 0), 0);
      }
      bar.update(megabytes(bytesRead));
    },
    stop: () => bar?.stop(),
  };
}
