// What the LaTeX reader knows about commands. An unknown command is skipped, and its arguments are prose.
import { InputError } from '@lexmill/io';

const names = (list: string): string[] => list.trim().split(/\s+/);
const taking = (count: number, list: string): [string, number][] => names(list).map((name) => [name, count]);

/** How many of a command's leading `{arguments}` are not prose. */
const CODE_ARGUMENTS = new Map([
  ['hyperref', 0],
  ['citetext', 0],
  ...taking(
    1,
    `addbibresource babelprovide bibitem bibliography bibliographystyle ce ch cline cmidrule code color colorbox
     documentclass doi email ensuremath fontfamily geometry graphicspath hphantom hspace hyperlink hypersetup
     hypertarget hyphenation include includegraphics includeonly includepdf includesvg index input label
     lstinputlisting lstset nolinkurl num orcid pagecolor pagenumbering pagestyle parbox path phantom raisebox
     refstepcounter RequirePackage rotatebox rowcolor cellcolor scalebox setdefaultlanguage setmainfont
     setmainlanguage setotherlanguage si sisetup stepcounter subfile textcolor texttt thispagestyle tikzset
     unit url usepackage usetheme usetikzlibrary verbatiminput vphantom vspace`,
  ),
  ...taking(
    2,
    `addcontentsline addtocounter addtolength DeclareMathOperator fcolorbox fontsize import inputminted
     mintinline multicolumn multirow newabbreviation newacronym newcommand newtheorem providecommand qty
     renewcommand resizebox rule SI setcounter setlength subimport`,
  ),
  ...taking(3, 'definecolor NewDocumentCommand newenvironment qtyrange renewenvironment SIrange'),
]);

/** Packages name their commands by rule, in hundreds. The first family that matches gives the count. */
const FAMILIES: [RegExp, number][] = [
  [/^[a-zA-Z]{0,12}[cC]ites$/, Infinity],
  [/^[a-zA-Z]{0,3}[vV]olcite$|^[a-zA-Z]{0,9}refrange$|^cite(field|list|name)$/, 2],
  [/^[a-zA-Z]{0,12}[cC]ite[a-zA-Z]*$|^(text|block)cquote$|^[a-zA-Z]{0,12}ref$/, 1],
  [/^[cpr]?gls|^acr(short|long|full)|^i?ac[sflu]?p?$|^newglossaryentry$/i, 1],
];

export function codeArgumentsOf(name: string): number | undefined {
  return CODE_ARGUMENTS.get(name) ?? FAMILIES.find(([pattern]) => pattern.test(name))?.[1];
}

/** The counts in a writer's own list of `name` and `name:COUNT`. Without one, every argument is skipped. */
export function parseSkippedCommands(list: readonly string[] = []): Map<string, number> {
  return new Map(
    list.map((entry) => {
      const [, name, count] = /^\s*\\?([a-zA-Z@]+)\*?(?::(\d+))?\s*$/.exec(entry) ?? [];
      if (!name)
        throw new InputError(`"${entry}" is not a LaTeX command to skip; write it as name or name:COUNT`);
      return [name, count === undefined ? Infinity : Number(count)];
    }),
  );
}

/** How many `{arguments}` follow an environment's name and are not prose. */
export const ENVIRONMENT_ARGUMENTS = new Map([
  ...taking(1, 'column longtable minipage multicols spacing subfigure tabular thebibliography'),
  ...taking(2, 'tabular* tabularx tabulary wrapfigure wraptable'),
]);

/** Environments of mathematics, code and drawings. Their starred forms count too. */
export const CODE_ENVIRONMENTS = new Set(
  names(`algorithmic align alignat alltt array comment displaymath eqnarray equation filecontents flalign
         gather lstlisting math minted multline picture tikzcd tikzpicture Verbatim verbatim`),
);

/** Commands that change the look of text, and may stand inside a word. */
export const STYLES = new Set(
  names(`bf bfseries em emph it itshape L mbox R rm sc scshape sl textbf textcolor
         textit textmd textnormal textrm textsc textsf textsl textup uline underline`),
);

/** Commands whose argument is a paragraph apart from the text around it. */
export const ASIDES = new Set(names('endnote footnote footnotetext marginpar thanks todo'));
export const HEADINGS = new Set(
  names(
    'caption chapter frametitle paragraph part section subparagraph subsection subsubsection subtitle title',
  ),
);

/** The combining mark that each accent command puts on its letter. */
export const ACCENTS = new Map(
  Object.entries({
    '`': '\u0300',
    "'": '\u0301',
    '^': '\u0302',
    '~': '\u0303',
    '=': '\u0304',
    u: '\u0306',
    '.': '\u0307',
    '"': '\u0308',
    r: '\u030a',
    H: '\u030b',
    v: '\u030c',
    d: '\u0323',
    c: '\u0327',
    k: '\u0328',
  }),
);

export const LETTERS = new Map(
  Object.entries({ aa: 'å', AA: 'Å', ae: 'æ', AE: 'Æ', l: 'ł', o: 'ø', O: 'Ø', oe: 'œ', OE: 'Œ', ss: 'ß' }),
);
