#include "import/burners.hpp"

#include <algorithm>

namespace dispatch {

Burners burners_in(const std::vector<Sentence>& sentences) {
  Burners burners;
  std::vector<std::string> fuels;
  for (const Sentence& sentence : sentences) {
    std::vector<int> units;
    for (const Word& word : sentence.words) {
      if (word.is_number) units.clear();
      if (!word.units.empty()) units = word.units;
      if (!is_one_of(word.text, fuel_names) || burners.size() > limits::dense_units) continue;
      // "Coal unit: H1 = …"
      if (units.empty() && word.token == 0 && word.line->sole_unit > 0) units = {word.line->sole_unit};
      if (std::find(fuels.begin(), fuels.end(), word.text) == fuels.end()) fuels.push_back(word.text);
      for (const int unit : std::exchange(units, {})) {
        if (std::find(burners.begin(), burners.end(), std::pair{word.text, unit}) == burners.end())
          burners.emplace_back(word.text, unit);
      }
    }
  }
  if (burners.empty() && fuels.size() == 1) burners.emplace_back(fuels[0], 0);
  return burners;
}

}  // namespace dispatch
