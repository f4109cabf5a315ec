// The separate things that a problem statement says, before they are put together.
#pragma once

#include <optional>

#include "import/imported.hpp"
#include "text/formula.hpp"

namespace dispatch {

struct Fact {
  enum class Kind { curve, min, max, fuel_price, demand, lambda, base, loss_formula, b_entry, b_matrix, b0_vector };

  Kind kind = Kind::curve;
  int unit = 0;   // from 1; 0 where the text does not say. For b_entry, the row
  int other = 0;  // for b_entry, the column. Index 0 marks B0 and B00
  double value = 0;
  CurveFormula curve;
  Matrix matrix;
  bool in_prose = false;  // from a sentence, not an equation
  std::string fuel;       // the unit of fuel that a price is for
  SourceLine source;
};

// What is left of the lines goes to `imported.unused`.
std::vector<Fact> scan_statement(const std::vector<SourceLine>& sources, DecimalStyle style, Imported& imported);

// The text as lines of plain signs, with LaTeX's layout removed and continued formulas joined.
std::vector<SourceLine> statement_lines(std::string_view text);

}  // namespace dispatch
