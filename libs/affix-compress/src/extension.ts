// A dictionary as an extension for LibreOffice or Firefox. Both are zip files.
import { InputError } from '@lexmill/io';
import { strToU8, zipSync } from 'fflate';
import type { Files } from './proof.js';

export interface ExtensionOptions {
  /** `oxt` for LibreOffice, `xpi` for Firefox and Thunderbird. */
  readonly format: 'oxt' | 'xpi';
  /** The language that it checks, such as `cy-GB`. LibreOffice needs the region for most languages. */
  readonly locale: string;
  /** What the list of extensions shows. */
  readonly name: string;
  /** Numbers with dots between. An extension replaces an earlier version with its name and locale. */
  readonly version?: string;
}

/** A fixed date makes the same dictionary give the same bytes. */
const MODIFIED = new Date(2000, 0, 1);

const xml = (text: string): string =>
  text.replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/\p{Cc}/gu, ' ');

/** Unicode's data replaces these by the code of a standard form, but programs list them under their own. */
const KEPT_CODES = /^(tl|tw)(?![a-z])/i;
const LONGEST_NAME_IN_ID = 30;

/** `cy_gb` as `cy-GB`. */
export function canonicalLocale(locale: string): string {
  try {
    if (/^[a-z]{2,3}([-_]\w+)*$/i.test(locale)) {
      const { baseName, language } = new Intl.Locale(locale.replaceAll('_', '-'));
      return baseName.replace(language, KEPT_CODES.exec(locale)?.[0].toLowerCase() ?? language);
    }
  } catch {
    // The message below says what to give.
  }
  throw new InputError(`"${locale}" is not a language code such as cy or he_IL`);
}

/**
 * LibreOffice matches a locale exactly, and names most languages with a region and a few, such as Basque,
 * without. So a script or region that goes without saying is listed both ways: `eu-ES` serves `eu`, and
 * `sr-Latn` serves `sr-Latn-RS`, but `de-AT` serves only itself.
 */
function servedLocales(locale: string): string[] {
  const { baseName, language, script, region } = new Intl.Locale(locale);
  const variants = baseName.slice([language, script, region].filter(Boolean).join('-').length);
  const usualScript = new Intl.Locale(language, { region }).maximize().script;
  const usualRegion = new Intl.Locale(language, { script }).maximize().region;
  const scripts = script === usualScript ? [script, undefined] : [script];
  const regions = !region || region === usualRegion ? [usualRegion, undefined] : [region];
  const spellings = [locale.split('-')[0], language].flatMap((code) =>
    scripts.flatMap((one) => regions.map((where) => [code, one, where].filter(Boolean).join('-') + variants)),
  );
  return [...new Set([locale, ...spellings])];
}

/** An id holds only ASCII, so a name that loses more than its case and spacing also leaves a hash. */
function idOf(locale: string, name: string): string {
  const plain = name.toLowerCase().replace(/[^a-z0-9]+/g, '-');
  const id = `lexmill.${new Intl.Locale(locale).baseName}.${plain.slice(0, LONGEST_NAME_IN_ID)}`;
  if (/^[\w .-]*$/.test(name) && plain.length <= LONGEST_NAME_IN_ID) return id;
  // FNV-1a.
  const hash = strToU8(name).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return `${id}.${(hash >>> 0).toString(16)}`;
}

/** Mozilla takes one to four numbers of up to nine digits, with no zero in front. LibreOffice allows those zeros. */
function checkVersion(version: string, format: ExtensionOptions['format']): void {
  if (!/^\d{1,9}(\.\d{1,9}){0,3}$/.test(version))
    throw new InputError(`"${version}" is not a version such as 1.2`);
  const unpadded = version.split('.').map(Number).join('.');
  if (format === 'xpi' && unpadded !== version)
    throw new InputError(`Mozilla refuses the version "${version}" for its leading zeros; write ${unpadded}`);
}

function officeFiles(
  id: string,
  base: string,
  { locale, name, version }: Required<ExtensionOptions>,
): Record<string, string> {
  const locales = servedLocales(locale).join(' ');
  const property = (key: string, type: string, value: string): string =>
    `<prop oor:name="${key}" oor:type="${type}"><value>${value}</value></prop>`;
  const header = '<?xml version="1.0" encoding="UTF-8"?>';
  return {
    'META-INF/manifest.xml': `${header}
<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
  <manifest:file-entry manifest:full-path="dictionaries.xcu"
    manifest:media-type="application/vnd.sun.star.configuration-data"/>
</manifest:manifest>
`,
    'description.xml': `${header}
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="${id}"/>
  <version value="${version}"/>
  <display-name><name lang="en">${xml(name)}</name></display-name>
  <platform value="all"/>
</description>
`,
    'dictionaries.xcu': `${header}
<oor:component-data xmlns:oor="http://openoffice.org/2001/registry"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" oor:name="Linguistic" oor:package="org.openoffice.Office">
  <node oor:name="ServiceManager">
    <node oor:name="Dictionaries">
      <node oor:name="${id}" oor:op="fuse">
        ${property('Locations', 'oor:string-list', `%origin%/${base}.aff %origin%/${base}.dic`)}
        ${property('Format', 'xs:string', 'DICT_SPELL')}
        ${property('Locales', 'oor:string-list', locales)}
      </node>
    </node>
  </node>
</oor:component-data>
`,
  };
}

function firefoxFiles(
  id: string,
  base: string,
  { locale, name, version }: Required<ExtensionOptions>,
): Record<string, string> {
  const manifest = {
    manifest_version: 2,
    name,
    version,
    dictionaries: { [locale]: `${base}.dic` },
    browser_specific_settings: { gecko: { id: `${id}@dictionaries` } },
  };
  return { 'manifest.json': `${JSON.stringify(manifest, undefined, 2)}\n` };
}

/** The bytes of an .oxt or .xpi file. */
export function packExtension({ aff, dic }: Files, options: ExtensionOptions): Uint8Array {
  const settings = { ...options, locale: canonicalLocale(options.locale), version: options.version ?? '1.0' };
  checkVersion(settings.version, settings.format);
  const id = idOf(settings.locale, settings.name.normalize('NFC'));
  const base = `dictionaries/${settings.locale}`;
  const texts = (settings.format === 'oxt' ? officeFiles : firefoxFiles)(id, base, settings);
  const files = Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, strToU8(text)]));
  return zipSync({ ...files, [`${base}.aff`]: aff, [`${base}.dic`]: dic }, { mtime: MODIFIED });
}
