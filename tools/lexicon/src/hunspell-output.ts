// Where `compress` and `export` write: two files, and any extensions made of them.
import { packExtension } from '@lexmill/affix-compress';
import { canonicalLocale } from '@lexmill/affix-compress/internal';
import { InputError } from '@lexmill/io';
import { checkOutputs, writeTogether } from '@lexmill/io/node';
import { basename } from 'node:path';

export interface HunspellOutputOptions {
  readonly output: string;
  readonly language?: string;
  readonly oxt?: boolean;
  readonly xpi?: boolean;
  readonly extensionVersion?: string;
}

/** `cy_GB`, if a path ends in such a name. */
export const localeInName = (path: string): string | undefined =>
  /^[a-z]{2,3}[-_][A-Z]{2}$/.exec(basename(path))?.[0];

export class HunspellOutput {
  /** The path without an extension. */
  readonly base: string;
  private readonly formats: readonly ('oxt' | 'xpi')[];

  /** Refuses at once a place that cannot be written. */
  constructor(private readonly options: HunspellOutputOptions) {
    const { output } = options;
    this.base = output.replace(/\.(aff|dic|oxt|xpi)$/i, '');
    if (this.base === '-' || /(^|[\\/])$/.test(this.base))
      throw new InputError('give -o a name for the two files, such as out/cy_GB');
    this.formats = (['oxt', 'xpi'] as const).filter(
      (format) => options[format] || output.toLowerCase().endsWith(`.${format}`),
    );
    checkOutputs(['aff', 'dic', ...this.formats].map((extension) => `${this.base}.${extension}`));
  }

  /** From `-l`, the output's name, or else `fallback`. */
  locale(fallback: string | undefined): string | undefined {
    const given = this.options.language ?? localeInName(this.base) ?? fallback;
    if (this.formats.length > 0 && !given)
      throw new InputError('an extension needs its language; pass one such as -l cy_GB');
    return given && canonicalLocale(given);
  }

  async write(files: { aff: Uint8Array; dic: Uint8Array }, locale: string | undefined): Promise<void> {
    const extension = { locale: locale!, name: basename(this.base), version: this.options.extensionVersion };
    const packed = this.formats.map(
      (format) => [format, packExtension(files, { ...extension, format })] as const,
    );
    const outputs = [['aff', files.aff], ['dic', files.dic], ...packed] as const;
    await writeTogether(outputs.map(([ending, bytes]) => [`${this.base}.${ending}`, bytes]));
  }
}
