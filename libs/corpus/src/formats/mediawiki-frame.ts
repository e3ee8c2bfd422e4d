import type { Packing } from '../sources/source.js';

/** What makes some of a dump's pages a dump, if its start shows that it is laid out as Wikipedia's are. */
export function frameOfPages(sample: string): Pick<Packing, 'recordEnd' | 'opening' | 'closing'> | undefined {
  const [, head] = /^(?:<\?xml [^<>]*>)?\s*(<mediawiki[\s>][^]*?)<page>/.exec(sample) ?? [];
  if (head === undefined || sample.includes('<![CDATA[')) return undefined;
  return { recordEnd: '</page>\n', opening: head.replaceAll('\n', ' '), closing: '</mediawiki>' };
}
