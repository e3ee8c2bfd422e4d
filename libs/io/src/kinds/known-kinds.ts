// The kinds of file that lexmill can name: their extensions, their signatures, and why some are refused.

export const COUNTS_SIGNATURE = 'LXCOUNTS';

const TEXT_EXTENSIONS = {
  markdown: 'md markdown mdown mkd mdx rmd qmd',
  latex: 'tex ltx latex',
  html: 'html htm xhtml',
  xml: 'xml tei xces rss atom fb2 dbk',
  tmx: 'tmx xlf xliff sdlxliff',
  po: 'po pot',
  subtitles: 'srt vtt',
  vertical: 'vert vrt',
  conllu: 'conllu',
  json: 'json',
  jsonl: 'jsonl ndjson',
  csv: 'csv',
  tsv: 'tsv tab',
  picture: 'svg',
};

/** These are not opened as text, even when their content does not bear the name out. */
const BINARY_EXTENSIONS = {
  docx: 'docx docm dotx dotm',
  odt: 'odt ott fodt',
  rtf: 'rtf',
  epub: 'epub',
  warc: 'warc wet',
  parquet: 'parquet',
  counts: 'counts',
  zip: 'zip',
  tar: 'tar tgz tbz2 txz',
  pdf: 'pdf',
  spreadsheet: 'xlsx xlsm xlsb ods fods',
  slides: 'pptx ppsx odp fodp',
  picture: 'png jpg jpeg gif webp tif tiff bmp ico heic avif psd',
  media: 'mp3 mp4 m4a wav flac ogg opus mkv webm avi mov',
};

const REFUSALS = {
  pdf: 'is a PDF, which lexmill does not read; convert it with pdftotext',
  postscript: 'is PostScript, which lexmill does not read; convert it with ps2pdf, then pdftotext',
  doc: 'is an old .doc file or has a password; save it as DOCX without one',
  spreadsheet: 'is a spreadsheet; save it as CSV UTF-8',
  slides: 'is a presentation; export its outline as text or RTF',
  ebook: "is a Kindle or DjVu book; convert it to EPUB or text, as with Calibre's ebook-convert",
  database: 'is a database or a data frame; export its text as CSV, JSON Lines or Parquet',
  catalogue: 'is a compiled message catalogue; turn it into PO with msgunfmt',
  mail: 'is e-mail with MIME encoding; save the messages as text',
  substation: 'holds SubStation subtitles; convert them to SRT, as with ffmpeg',
  packed:
    'is packed in a way that lexmill does not read; unpack it, or use zip, tar, gzip, zstd, bzip2 or xz',
  picture: 'is a picture, not text',
  media: 'is sound or video, not text',
  binary: 'holds binary data, not text',
};

export type FileKind =
  | keyof typeof TEXT_EXTENSIONS
  | keyof typeof BINARY_EXTENSIONS
  | keyof typeof REFUSALS
  | 'text'
  | 'mediawiki'
  | 'code';

/** Why no command reads this kind, with the cure. Undefined for a kind that some command reads. */
export function refusalOf(kind: FileKind): string | undefined {
  return (REFUSALS as Partial<Record<FileKind, string>>)[kind];
}

const BY_EXTENSION = new Map(
  [TEXT_EXTENSIONS, BINARY_EXTENSIONS].flatMap((table) =>
    Object.entries(table).flatMap(([kind, extensions]) =>
      extensions
        .split(' ')
        .map((extension) => [extension, { kind: kind as FileKind, isBinary: table === BINARY_EXTENSIONS }]),
    ),
  ),
);

export function kindByExtension(extension: string): { kind: FileKind; isBinary: boolean } | undefined {
  return BY_EXTENSION.get(extension);
}

/* eslint-disable no-control-regex -- these are binary signatures */
const SIGNATURES: [RegExp, FileKind][] = [
  [/^PAR1\x15/, 'parquet'],
  [/^\{\\rtf/, 'rtf'],
  [/^WARC\/\d/, 'warc'],
  [/^[^]{257}ustar(?:\x00| {2}\x00)/, 'tar'],
  [/^(?:\xef\xbb\xbf)?\s*%PDF-\d/, 'pdf'],
  [/^%!PS/, 'postscript'],
  [/^(?:[^]{60}BOOKMOBI|AT&TFORM)/, 'ebook'],
  [/^(?:SQLite format 3\x00|ARROW1\x00|\xff{4}[^]{2}\x00\x00\x10\x00|Obj\x01|\x89HDF)/, 'database'],
  [/^(?:\xde\x12\x04\x95|\x95\x04\x12\xde)/, 'catalogue'],
  [/^(?:7z\xbc\xaf\x27\x1c|Rar!\x1a\x07|\x04\x22\x4d\x18|\x1f\x9d|LZIP\x01)/, 'packed'],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\x00|MM\x00\*|RIFF[^]{4}WEBP)/, 'picture'],
  [/^(?:ID3[\x02-\x04]|OggS\x00|fLaC|RIFF[^]{4}(?:WAVE|AVI )|\x00[^]{3}ftyp|\x1a\x45\xdf\xa3)/, 'media'],
  [/^(?:\x7fELF|\x00asm|\x00\x05\x16\x07)/, 'binary'],
];
/* eslint-enable no-control-regex */

const ZIPPED_TYPES: [RegExp, FileKind][] = [
  [/mimetypeapplication\/epub\+zip/, 'epub'],
  [/mimetypeapplication\/vnd\.oasis\.opendocument\.text/, 'odt'],
  [/mimetypeapplication\/vnd\.oasis\.opendocument\.spreadsheet/, 'spreadsheet'],
  [/mimetypeapplication\/vnd\.oasis\.opendocument\.presentation/, 'slides'],
];
const ZIPPED_KINDS: readonly FileKind[] = ['docx', 'odt', 'epub', 'spreadsheet', 'slides'];

/** Office files and books are zip archives with a known first member. */
function zippedKind(start: string, named?: FileKind): FileKind {
  const typed = ZIPPED_TYPES.find(([pattern]) => pattern.test(start.slice(0, 256)))?.[1];
  if (typed) return typed;
  if (named && ZIPPED_KINDS.includes(named)) return named;
  const first = start.slice(30, 30 + start.charCodeAt(26));
  if (first === 'mimetype' && start.includes('META-INF/container.xml')) return 'epub';
  if (!/^(?:\[Content_Types\]\.xml|_rels\/|docProps\/|(?:word|xl|ppt)\/.*\.(?:xml|rels)$)/.test(first))
    return 'zip';
  if (/xl\/(?:workbook|_rels|worksheets)/.test(start)) return 'spreadsheet';
  return /ppt\/(?:presentation|_rels|slides)/.test(start) ? 'slides' : 'docx';
}

export function kindBySignature(head: Uint8Array, extension: string): FileKind | undefined {
  const isZip = head[0] === 0x50 && head[1] === 0x4b && head[2] < 6 && head[3] === head[2] + 1;
  const start = String.fromCharCode.apply(null, head.subarray(0, isZip ? 8192 : 272) as unknown as number[]);
  if (isZip) return zippedKind(start, BY_EXTENSION.get(extension)?.kind);
  if (start.startsWith(COUNTS_SIGNATURE)) return 'counts';
  if (start.startsWith('\xd0\xcf\x11\xe0')) {
    return extension.startsWith('xls') ? 'spreadsheet' : /^pp[ts]/.test(extension) ? 'slides' : 'doc';
  }
  return SIGNATURES.find(([pattern]) => pattern.test(start))?.[1];
}
