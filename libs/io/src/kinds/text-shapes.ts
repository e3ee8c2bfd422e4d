// Tells the formats that are text apart by how they start.
import type { FileKind } from './known-kinds.js';

const CODE_EXTENSIONS = new Set(
  (
    'js mjs cjs jsx ts mts cts tsx vue svelte py pyi ipynb rb php java kt scala groovy gradle swift go c h cc ' +
    'cpp cxx hpp css scss sass less bash zsh ps1 bat cmd lua dart sql yaml yml toml ini cfg conf lock map ' +
    'cmake bib sty cls bst xsl xslt xsd dtd'
  ).split(' '),
);
/** These are language codes too, and parallel corpora are named like `train.pl`. */
const DOUBTFUL_EXTENSIONS = new Set('pl pm cs mk ml el sh rs hs r m ts'.split(' '));
const LINE_OF_CODE =
  /[;{}]\s*$|^\s*(?:\(def|;;|\/\/|#include|(?:let|use|fn|import|export|echo|fi|done)\b)|<-|\w=\S/;

export function isSourceCode(extension: string, text: string): boolean {
  if (text.startsWith('#!/')) return true;
  if (!DOUBTFUL_EXTENSIONS.has(extension)) return CODE_EXTENSIONS.has(extension);
  const lines = text.split('\n', 200).filter((line) => line.trim() !== '');
  if (lines.length === 0) return CODE_EXTENSIONS.has(extension);
  return lines.filter((line) => LINE_OF_CODE.test(line.slice(0, 200))).length * 8 > lines.length;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function jsonShape(text: string, named?: FileKind): FileKind | undefined {
  const [first, second] = text.split('\n', 2);
  if (named === 'jsonl') {
    const isOneDocument = /^(?:\{\s*$|\[\s*(?:$|\{))/.test(first) && second?.trim() && !isJson(first);
    return isOneDocument ? 'json' : 'jsonl';
  }
  if (text.startsWith('{') && second?.trim() && isJson(first)) return 'jsonl';
  if (named === 'json' || /^(?:\[\s*)?\{\s*"(?:[^"\\\n]|\\.){0,1000}"\s*:/.test(text)) return 'json';
  return /^\[\s*(?:\[\s*)?"/.test(text) && isJson(text) ? 'json' : undefined;
}

const ROOTS: [RegExp, FileKind][] = [
  [/^html$/i, 'html'],
  [/^mediawiki$/, 'mediawiki'],
  [/^(?:tmx|xliff)$/, 'tmx'],
  [/^svg$/, 'picture'],
  [/^(?:TEI|TEI\.2|teiCorpus|tei:TEI|bncDoc|cesDoc|FictionBook|rss)$/, 'xml'],
];

/** The name of the first element, past the declaration, the document type and comments. */
function rootOf(text: string): string | undefined {
  const prologue = /\s*(?:<\?[^>]*>|<!--[^]*?-->|<!DOCTYPE[^>[]*(?:\[[^]*?\]\s*)?>)/iy;
  let at = 0;
  while (prologue.exec(text)) at = prologue.lastIndex;
  return /^\s*<([A-Za-z_][\w.:-]*)[\s/>]/.exec(text.slice(at, at + 400))?.[1];
}

const isTagLine = (line: string): boolean => /^<[/?!]?[A-Za-z][^<]*>$/.test(line);

/** Tags stand on lines of their own, and the lines between them hold no markup. */
function isVertical(text: string, mustHaveColumns: boolean): boolean {
  const lines = text
    .split('\n', 400)
    .map((line) => line.trim())
    .filter(Boolean);
  const tokens = lines.filter((line) => !isTagLine(line));
  if (tokens.length === 0 || tokens.some((line) => /<\/\w+>/.test(line) && !line.includes('\t')))
    return false;
  if (tokens.filter((line) => line.includes('\t')).length >= tokens.length * 0.9) return true;
  // WikiExtractor writes paragraphs in the same frame, and escapes nothing.
  if (/^<doc id="[^"]*"[^>]* (?:url|title)=/.test(lines[0])) return true;
  return !mustHaveColumns && /^<(?:doc|text|s|p|corpus)[\s>]/i.test(lines[0]);
}

function markupShape(text: string, named?: FileKind): FileKind | undefined {
  if (/^(?:<\?xml[^>]*>\s*)?<!doctype html[\s>]/i.test(text)) return 'html';
  const root = rootOf(text);
  if (root === undefined) return undefined;
  if (root === 'office:document') return /opendocument\.spreadsheet"/.test(text) ? 'spreadsheet' : 'odt';
  const known = ROOTS.find(([pattern]) => pattern.test(root))?.[1];
  if (known) return known;
  const isDeclared = named === 'xml' || text.startsWith('<?xml');
  if (isVertical(text, isDeclared)) return 'vertical';
  return isDeclared || (text.includes(`</${root}>`) && /^<[^<>]*>\s*</.test(text)) ? 'xml' : undefined;
}

const CUE_TIMES = /^\d+ *\n\d+:\d\d:\d\d[,.]\d+ *--> *\d/;

/** A tagger's output with no structure marked: a word, its part of speech and its lemma on each line. */
function isTagged(lines: readonly string[]): boolean {
  const rows = lines.filter((line) => line.trim() !== '');
  const tagged = rows.filter((line) =>
    /^\S+\t(?:[A-Z][A-Z$\d.:+_-]*[a-z]{0,6}|[^\s\w]{1,2})\t[^\s\d]\S*$/.test(line),
  );
  const tags = new Set(tagged.map((line) => line.split('\t')[1]));
  return rows.length >= 8 && tagged.length >= rows.length * 0.85 && tags.size < tagged.length * 0.8;
}

function lineShape(text: string, extension: string): FileKind | undefined {
  if (/^WEBVTT(?:\s|$)/.test(text) || CUE_TIMES.test(text)) return 'subtitles';
  if (text.startsWith('[Script Info]')) return 'substation';
  const lines = text.split('\n', 400);
  const first = lines.findIndex((line) => line.trim() !== '' && !line.startsWith('#'));
  if (/^1(?:-\d+)?(?:\t[^\t]+){9}$/.test(lines[first] ?? '')) return 'conllu';
  if (isTagged(lines)) return 'vertical';
  if (/^msg(?:id|ctxt) +"/.test(lines[first] ?? '') && /^msgstr[ []/m.test(text)) return 'po';
  const isMail =
    /^(?:eml|mbox|mht|mhtml)$/.test(extension) || /^(?:From[ :]|Received:|Return-Path:|MIME-)/.test(text);
  if (isMail && /^Content-Transfer-Encoding: *(?:base64|quoted-printable)/im.test(text)) return 'mail';
  return extension !== 'txt' && /^\\documentclass\b/m.test(text.slice(0, 1024)) ? 'latex' : undefined;
}

/** `named` is what the extension says. It is believed, except where it names a family such as XML. */
export function shapeOf(text: string, named: FileKind | undefined, extension: string): FileKind {
  if (named === 'json' || named === 'jsonl') return jsonShape(text, named) ?? named;
  if (named && named !== 'xml') return named;
  const found = text.startsWith('<')
    ? markupShape(text, named)
    : (jsonShape(text) ?? lineShape(text, extension));
  return found ?? named ?? 'text';
}
