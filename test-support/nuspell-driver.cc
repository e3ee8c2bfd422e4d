// driver AFF: answers each line of standard input through Nuspell's library with 1 or 0.
#include <iostream>
#include <nuspell/dictionary.hxx>

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  nuspell::Dictionary dictionary;
  dictionary.load_aff_dic(argv[1]);
  for (std::string word; std::getline(std::cin, word);) std::cout << (dictionary.spell(word) ? '1' : '0');
}
