// Rewrites what books and PDF readers write in other ways into the forms that the scanners know.
#pragma once

#include "import/imported.hpp"

namespace dispatch {

// A PDF gives as lines of their own the parts of "dF1", "dP1", "= …", of "de-", "mand", and of "0.004P 2", "1".
// Returns whether `line` was such a part, and is now in `above`.
bool join_stacked(std::string& above, const std::string& line);

// CA, PA and P_B become C1, P1 and P_2, where the units are lettered.
void number_lettered_units(std::vector<SourceLine>& lines);

// Rows of bare numbers under "B =" or "The loss coefficients are" become "B = […]".
std::vector<SourceLine> with_bracketed_matrices(std::vector<SourceLine> lines);

}  // namespace dispatch
