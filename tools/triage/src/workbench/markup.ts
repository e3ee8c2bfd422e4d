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
  </div>
  <div id="scroller" tabindex="-1"><ol id="queue"></ol></div>
</nav>
<main>
  <p id="empty" hidden></p>
  <div id="row" hidden>
    <div class="heading"><h1 id="lemma"></h1><span id="verdict"></span><span id="figures"></span></div>
    <ul id="forms" aria-label="Attested forms"></ul>
    <div class="columns">
      <section>
        <h2><label for="entry">Entry</label></h2>
        <input id="entry" autocomplete="off" spellcheck="false" aria-describedby="effect">
        <p id="effect"></p>
        <ol id="proposals" aria-label="Proposed entries"></ol>
        <div id="correcting" hidden>
          <h2><label for="correction">Misspelling of</label></h2>
          <input id="correction" autocomplete="off" spellcheck="false">
          <p class="quiet">Enter records it, with or without a correction. Esc goes back.</p>
        </div>
        <h2>Contexts</h2>
        <ul id="contexts"></ul>
      </section>
      <section>
        <h2>Paradigm <span class="legend"><mark>seen in the corpus</mark></span></h2>
        <div id="paradigm"></div>
      </section>
    </div>
  </div>
</main>
<footer>
  <button id="accept" class="primary"><kbd>A</kbd> Accept</button>
  <button id="edit"><kbd>E</kbd> Edit</button>
  <button id="misspelling"><kbd>M</kbd> Misspelling</button>
  <button id="ignore"><kbd>I</kbd> Ignore</button>
  <button id="undo"><kbd>U</kbd> Undo</button>
  <span class="quiet hints"><kbd>Enter</kbd> agree &nbsp; <kbd>J</kbd> <kbd>K</kbd> move &nbsp;
    <kbd>1</kbd>–<kbd>9</kbd> proposal &nbsp; <kbd>F</kbd> kind</span>
  <span id="message" role="status"></span>
</footer>
</body>
</html>
`;
