// What the LaTeX reader knows about commands. An unknown command is skipped, and its arguments are prose.
const names = (list: string): string[] => list.trim().split(/\s+/);
const taking = (count: number, list: string): [string, number][] => names(list).map((name) => [name, count]);

/** How many of a command's leading `{arguments}` are not prose. */
export const CODE_ARGUMENTS = new Map([
  ...taking(
    1,
    `ac acp acrfull acrlong acrshort addbibresource autocite autoref babelprovide bibitem bibliography
     bibliographystyle ce Cite cite citealp citealt citeauthor citep citet citeyear cline cmidrule color
     colorbox Cref cref documentclass email ensuremath eqref fontfamily footcite foreignlanguage geometry
     Gls gls glspl graphicspath href hspace hyperlink hypersetup hypertarget hyphenation include
     includegraphics includeonly includepdf index input label lstinputlisting lstset nameref nocite
     nolinkurl num pagenumbering pageref pagestyle parbox parencite path raisebox ref RequirePackage
     rotatebox rowcolor cellcolor scalebox selectlanguage setdefaultlanguage setmainfont setmainlanguage
     setotherlanguage si stepcounter subfile textcite textcolor texttt thispagestyle tikzset unit url
     usepackage usetheme usetikzlibrary vref vspace`,
  ),
  ...taking(
    2,
    `addcontentsline addtocounter addtolength DeclareMathOperator fcolorbox fontsize import mintinline
     multicolumn multirow newcommand newtheorem NewDocumentCommand providecommand qty renewcommand resizebox
     rule SI setcounter setlength`,
  ),
  ...taking(3, 'definecolor newenvironment renewenvironment'),
]);

/** How many `{arguments}` follow an environment's name and are not prose. */
export const ENVIRONMENT_ARGUMENTS = new Map([
  ...taking(1, 'column longtable minipage multicols otherlanguage spacing subfigure tabular thebibliography'),
  ...taking(2, 'tabular* tabularx tabulary wrapfigure wraptable'),
]);

/** Environments of mathematics, code and drawings. Their starred forms count too. */
export const CODE_ENVIRONMENTS = new Set(
  names(`algorithmic align alignat alltt array comment displaymath eqnarray equation filecontents flalign
         gather lstlisting math minted multline picture tikzcd tikzpicture Verbatim verbatim`),
);

/** Commands that change the look of text, and may stand inside a word. */
export const STYLES = new Set(
  names(`bf bfseries em emph it itshape L mbox R rm sc scshape sl textbf textcolor textenglish texthebrew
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
