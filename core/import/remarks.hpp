#pragma once

#include "import/sentences.hpp"

namespace dispatch {

// Warns of a sentence that changes the problem in a way that is not followed: "neglect losses", "unit 3 is out".
// `lines` are the whole statement, with its facts.
void warn_of_remark(const Sentence& sentence, const std::vector<ScannedLine>& lines);

}  // namespace dispatch
