import { InputError } from '@lexmill/io';

/** A symbol such as `@U.Case.Gen@`, which reads no text but sets or tests a feature of the path. */
export interface FlagDiacritic {
  readonly operator: string;
  readonly feature: string;
  readonly value?: string;
}

/** What `apply` gives when the path may not go on. */
export const BLOCKED = -1;

export function parseFlag(symbol: string): FlagDiacritic | undefined {
  const parts = /^@([PNRDCUE])\.([^.@]+)(?:\.([^@]+))?@$/.exec(symbol);
  return parts ? { operator: parts[1], feature: parts[2], value: parts[3] } : undefined;
}

/** A flag with numbers for its names. A feature holds +n for value n, −n for any other, or UNSET. */
interface NumberedFlag {
  readonly operator: string;
  readonly feature: number;
  readonly value: number;
}

const UNSET = 0;
/** Forty independent flags make 2⁴⁰ settings. Real descriptions reach some thousands. */
const MAX_SETTINGS = 100_000;

/** The feature's setting after the flag, or false if the flag's test fails. */
function settingAfter({ operator, feature, value }: NumberedFlag, settings: Int32Array): number | false {
  const now = settings[feature];
  const allows = now === value || (now < 0 && now !== -value);
  switch (operator) {
    case 'P':
      return value;
    case 'N':
      return -value;
    case 'C':
      return UNSET;
    case 'R':
      return (value === UNSET ? now !== UNSET : now === value) && now;
    case 'D':
      return (value === UNSET ? now === UNSET : !allows) && now;
    case 'U':
      return (now === UNSET || allows) && value;
    default:
      // foma's equality test names a second feature.
      return now === settings[value] && now;
  }
}

/** Numbers the settings that paths reach, so that a walk carries one integer. Nothing is set in 0. */
export class FlagSettings {
  private readonly flags: readonly NumberedFlag[];
  private readonly settings: Int32Array[];
  private readonly numbers = new Map<string, number>();
  private readonly results: (number[] | undefined)[] = [];

  constructor(
    flags: readonly FlagDiacritic[],
    private readonly file?: string,
  ) {
    const features = new Map<string | undefined, number>();
    const values = new Map<string | undefined, number>([[undefined, UNSET]]);
    const numberIn = (names: typeof values, name?: string): number =>
      names.get(name) ?? names.set(name, names.size).size - 1;
    this.flags = flags.map(({ operator, feature, value }) => ({
      operator,
      feature: numberIn(features, feature),
      value: numberIn(operator === 'E' ? features : values, value),
    }));
    this.settings = [new Int32Array(features.size)];
    this.numbers.set(this.settings[0].join(), 0);
  }

  apply(before: number, flag: number): number {
    return ((this.results[before] ??= [])[flag] ??= this.compute(before, this.flags[flag]));
  }

  private compute(before: number, flag: NumberedFlag): number {
    const setting = settingAfter(flag, this.settings[before]);
    if (setting === false) return BLOCKED;
    if (setting === this.settings[before][flag.feature]) return before;
    const settings = this.settings[before].with(flag.feature, setting);
    const key = settings.join();
    if (this.numbers.has(key)) return this.numbers.get(key)!;
    if (this.settings.length === MAX_SETTINGS) {
      const reason = 'its flag diacritics combine in too many ways; clear each feature after its last test';
      throw new InputError(reason, { file: this.file });
    }
    this.numbers.set(key, this.settings.length);
    return this.settings.push(settings) - 1;
  }
}
