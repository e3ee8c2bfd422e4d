const KEYS = [
  ['Enter', 'Agree with the row: accept its entry, or record the misspelling'],
  ['A, E, 1–9', 'Accept the entry; edit it; show another proposal'],
  ['M, I, L', 'Misspelling; ignore; later'],
  ['N', 'Write a note'],
  ['U, H', 'Undo, as far back as you like; list all decisions'],
  ['J, K, ↓, ↑', 'Move. With Shift, select as you go'],
  ['Space, *', 'Select this row; select every open row of the list'],
  ['G', 'Merge the selected rows'],
  ['←, →, X', "Go through the row's forms; pick one. A decision then applies to the picked forms alone"],
  ['S, V', 'Split the picked forms off; move them, or the whole row, to another row'],
  ['C, O, [, ]', 'Concordance; its order; its pages'],
  ['W, R', 'Add a word or phrase that no row has; remove a wrong word from the dictionary'],
  ['/, F, D', 'Find a word; filter by kind; change the order of the rows'],
  ['Esc', 'Leave a field, drop a selection, or go back to the row'],
];

/** The empty page. It holds no corpus text: the script adds that, and only ever as text nodes. */
export const MARKUP = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>lexmill workbench</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/workbench.css">
<script src="/workbench.js" defer></script>
</head>
<body>
<header>
  <strong>lexmill</strong> <bdi id="dictionary"></bdi>
  <button id="add" class="plain"><kbd>W</kbd> Add a word</button>
  <button id="remove" class="plain"><kbd>R</kbd> Remove</button>
  <button id="showHistory" class="plain"><kbd>H</kbd> History</button>
  <button id="showKeys" class="plain"><kbd>?</kbd> Keys</button>
  <div class="coverage">
    Coverage <b id="coverage"></b> <span id="gained"></span>
    <div class="bar" title="The share of the unknown running words that this sitting has covered"><div id="bar"></div></div>
  </div>
  <span id="tally"></span>
</header>
<nav aria-label="Rows">
  <div class="filters">
    <input id="search" type="search" dir="auto" placeholder="Find a word  /" aria-label="Find a word" autocomplete="off">
    <select id="kind" aria-label="Kind"></select>
    <select id="order" aria-label="Order of the rows"></select>
    <button id="selectAll"><kbd>*</kbd> Select all</button>
  </div>
  <div id="scroller" tabindex="-1"><ol id="queue"></ol></div>
  <div id="selection" hidden><b id="selected"></b><button id="merge"><kbd>G</kbd> Merge</button></div>
</nav>
<main>
  <p id="empty" hidden></p>
  <div id="row" hidden>
    <div class="heading"><h1 id="lemma"></h1><span id="verdict"></span><span id="figures"></span></div>
    <p id="reason" class="quiet"></p>
    <p id="signature"></p>
    <div class="formsBar">
      <ul id="forms" aria-label="Attested forms"></ul>
      <button id="split"><kbd>S</kbd> Split off</button>
      <button id="move"><kbd>V</kbd> Move to…</button>
      <button id="showUses"><kbd>C</kbd> Concordance</button>
    </div>
    <div id="asking" class="panel" hidden>
      <h2><label for="answer" id="question"></label></h2>
      <input id="answer" dir="auto" autocomplete="off">
      <p class="quiet">Enter confirms. Esc goes back.</p>
    </div>
    <div id="correcting" class="panel" hidden>
      <h2><label for="correction">Misspelling of</label></h2>
      <div id="corrections"></div>
      <p class="quiet">Each form keeps its own correction, which may be empty. Enter records them. Esc goes back.</p>
    </div>
    <div id="proposing" class="columns">
      <section>
        <h2><label for="entry">Entry</label></h2>
        <input id="entry" autocomplete="off" spellcheck="false" aria-describedby="effect">
        <p id="effect"></p>
        <p id="explanation" class="quiet"></p>
        <ol id="proposals" aria-label="Proposed entries"></ol>
        <h2>Contexts</h2>
        <ul id="contexts"></ul>
      </section>
      <section>
        <h2>Paradigm <span class="legend"><mark>in the corpus</mark> <span>known already</span>
          <span class="unattested">unattested</span></span></h2>
        <div id="paradigm" class="paradigm"></div>
      </section>
    </div>
    <div id="concordance" hidden>
      <div class="toolbar">
        <span id="useOrders"></span>
        <span class="pager"><span id="usesShown"></span>
          <button id="earlierUses" aria-label="Previous page"><kbd>[</kbd></button>
          <button id="laterUses" aria-label="Next page"><kbd>]</kbd></button></span>
      </div>
      <table><tbody id="uses"></tbody></table>
    </div>
  </div>
  <div id="entering" hidden>
    <h1><label for="typed" id="enteringTitle"></label></h1>
    <p id="enteringHint" class="quiet"></p>
    <div class="columns">
      <section>
        <input id="typed" dir="auto" autocomplete="off" spellcheck="false" aria-describedby="typedEffect">
        <p id="typedEffect"></p>
        <p id="typedExplanation" class="quiet"></p>
      </section>
      <div id="typedParadigm" class="paradigm"></div>
    </div>
  </div>
  <div id="history" hidden>
    <div class="toolbar">
      <h1>History</h1>
      <input id="historySearch" type="search" dir="auto" placeholder="A word, author, date or note" aria-label="Find a decision">
      <span class="pager"><span id="historyShown"></span>
        <button id="newerDecisions" aria-label="Previous page"><kbd>[</kbd></button>
        <button id="olderDecisions" aria-label="Next page"><kbd>]</kbd></button></span>
    </div>
    <table><tbody id="decisions"></tbody></table>
  </div>
  <div id="keys" hidden>
    <h1>Keys</h1>
    <table>${KEYS.map(([keys, action]) => `<tr><th>${keys}</th><td>${action}</td></tr>`).join('')}</table>
  </div>
</main>
<footer>
  <button id="accept" class="primary"><kbd>A</kbd> Accept</button>
  <button id="edit"><kbd>E</kbd> Edit</button>
  <button id="misspelling"><kbd>M</kbd> Misspelling</button>
  <button id="ignore"><kbd>I</kbd> Ignore</button>
  <button id="later"><kbd>L</kbd> Later</button>
  <button id="note"><kbd>N</kbd> Note</button>
  <button id="undo"><kbd>U</kbd> Undo</button>
  <span id="message" role="status"></span>
</footer>
</body>
</html>
`;
