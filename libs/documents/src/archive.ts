import { decodeText, InputError } from '@lexmill/io';
import { type UnzipFileInfo, unzipSync, type Zippable, zipSync } from 'fflate';

const STORED = 0;
/** A fixed date, so that the same corrections give the same bytes. */
const ENTRY_DATE = new Date(2000, 0, 1);

/** A ZIP file whose entries are unpacked on demand, never beyond the sizes that it declares. */
export class Archive {
  /** When unpacked. */
  readonly size: number;
  private readonly entries: UnzipFileInfo[] = [];

  constructor(
    private readonly bytes: Uint8Array,
    private readonly file: string,
    maxBytes: number,
  ) {
    this.unpack((entry) => this.entries.push(entry) < 0);
    const size = this.entries.reduce((sum, entry) => sum + Math.max(entry.originalSize, entry.size), 0);
    this.size = size;
    if (size > maxBytes) {
      const [found, limit] = [size, maxBytes].map((count) => Math.ceil(count / 1e6));
      throw new InputError(`unpacks to ${found} MB, over the limit of ${limit} MB; split the document`, {
        file,
      });
    }
  }

  has(name: string): boolean {
    return this.entries.some((entry) => entry.name === name);
  }

  read(name: string): Uint8Array {
    return this.unpack((entry) => entry.name === name)[name];
  }

  /** Empty if there is no such entry. */
  text(name: string): string {
    return this.has(name) ? decodeText(this.read(name), { file: this.file }) : '';
  }

  /** The same entries in the same order, some with new content. ODT needs its first one uncompressed. */
  repack(replaced: ReadonlyMap<string, Uint8Array>): Uint8Array {
    const kept = this.unpack(({ name }) => !replaced.has(name));
    const files: Zippable = {};
    for (const { name, compression } of this.entries) {
      files[name] = [replaced.get(name) ?? kept[name], { level: compression === STORED ? 0 : 6 }];
    }
    return zipSync(files, { mtime: ENTRY_DATE });
  }

  private unpack(filter: (entry: UnzipFileInfo) => boolean): Record<string, Uint8Array> {
    try {
      return unzipSync(this.bytes, { filter });
    } catch (error) {
      const reason = `is damaged or cut short (${(error as Error).message}); save or copy it again`;
      throw new InputError(reason, { file: this.file });
    }
  }
}
