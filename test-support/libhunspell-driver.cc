// driver MODE AFF DIC: answers each UTF-8 line of standard input through libhunspell, a line for a line.
// MODE is check (1 or 0), suggest, analyze or stem (tab-separated). Timings go to standard error.
#include <chrono>
#include <hunspell/hunspell.hxx>
#include <iconv.h>
#include <iostream>

static bool recode(iconv_t converter, std::string &text) {
  std::string result(4 * text.size() + 4, '\0');
  char *in = text.data(), *out = result.data();
  size_t inLeft = text.size(), outLeft = result.size();
  if (iconv(converter, &in, &inLeft, &out, &outLeft) == (size_t)-1) return false;
  text = result.substr(0, result.size() - outLeft);
  return true;
}

static double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

int main(int argc, char **argv) {
  if (argc != 4) return 2;
  std::ios::sync_with_stdio(false);
  const std::string mode = argv[1];
  const double start = now();
  Hunspell hunspell(argv[2], argv[3]);
  const double loading = now() - start;

  std::string encoding = hunspell.get_dict_encoding();
  if (encoding == "microsoft-cp1251") encoding = "CP1251";
  if (encoding == "TIS620-2533") encoding = "TIS-620";
  iconv_t inward = iconv_open(encoding.c_str(), "UTF-8"), outward = iconv_open("UTF-8", encoding.c_str());
  if (inward == (iconv_t)-1) return 3;

  // A word that the dictionary's encoding cannot spell is wrong.
  std::vector<std::string> words;
  std::vector<char> spellable;
  for (std::string word; std::getline(std::cin, word); words.push_back(word)) spellable.push_back(recode(inward, word));

  const bool checking = mode == "check";
  std::vector<char> verdicts(words.size());
  std::vector<std::vector<std::string>> answers(words.size());
  const double loaded = now();
  for (size_t at = 0; at < words.size(); at++) {
    if (!spellable[at]) continue;
    if (checking) verdicts[at] = hunspell.spell(words[at]);
    else if (mode == "suggest") answers[at] = hunspell.suggest(words[at]);
    else answers[at] = mode == "stem" ? hunspell.stem(words[at]) : hunspell.analyze(words[at]);
  }
  std::cerr << "seconds " << loading << ' ' << now() - loaded << '\n';

  for (size_t at = 0; at < words.size(); at++) {
    if (checking) std::cout << (verdicts[at] ? '1' : '0');
    for (size_t index = 0; index < answers[at].size(); index++) {
      std::string &answer = answers[at][index];
      recode(outward, answer);
      for (char &byte : answer) if (byte == '\t' || byte == '\n') byte = ' ';
      std::cout << (index ? "\t" : "") << answer;
    }
    std::cout << '\n';
  }
}
