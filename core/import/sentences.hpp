// The prose of a statement, cut into sentences, and each sentence into lists of numbers with the words before them.
#pragma once

#include "import/scanned_line.hpp"

namespace dispatch {

struct Word {
  ScannedLine* line = nullptr;
  std::size_t token = 0;
  std::string text;  // in lower case
  Span span;
  std::vector<int> units;  // that it names: "units 1 and 2" is one word, and so are "P1" and "the second unit"
  bool is_number = false;
};

enum class Dimension { none, power, other_power, apparent_power, energy_price, fuel_price };

// "200, 150 and 100 MW", "from 40 MW to 250 MW", "Rs 2 per million Btu"
struct Amounts {
  std::vector<Word> lead;  // the words since the last such list
  std::vector<Word> numbers;
  Dimension dimension = Dimension::none;
  std::string fuel;       // the unit of fuel that a price is for
  bool is_range = false;  // or several: "100–400 and 50–300 MW"
};

struct Sentence {
  std::vector<Amounts> lists;  // the last has no numbers, and holds the closing words
  std::vector<Word> words;

  bool has(std::string_view any_of) const;
};

bool has_word(const std::vector<Word>& words, std::string_view any_of);

// Of what the lines have not used.
std::vector<Sentence> sentences_of(std::vector<ScannedLine>& lines);

}  // namespace dispatch
