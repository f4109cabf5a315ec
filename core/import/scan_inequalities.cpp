#include "import/scanned_line.hpp"

namespace dispatch {
namespace {

using Kind = Fact::Kind;

// +1 for ≤ and <, −1 for ≥ and >, else 0.
int relation(const ScannedLine& line, std::size_t k) {
  const std::string sign = line.word(k);
  return is_one_of(sign, "≤ <") ? 1 : is_one_of(sign, "≥ >") ? -1 : 0;
}

// A limit in kW or per unit would be misread as MW.
void refuse_other_unit(const ScannedLine& line, std::size_t k) {
  const std::string unit = line.token(k).is_per_unit ? "pu" : line.word(k);
  if (is_one_of(unit, "kw gw pu"))
    line.error("unit", concat("powers must be in MW, and this line has “", unit, "”. Convert them first."));
}

// Either end may be left out, and the signs may be reversed. The variables run from `first` to `last`.
void scan_around(ScannedLine& line, std::size_t first, std::size_t last) {
  Span whole{line.token(first).from, line.token(last).to};
  std::vector<Fact> bounds;
  if (first >= 2 && relation(line, first - 1) != 0) {
    refuse_other_unit(line, first - 2);
    const std::size_t at = first - (line.word(first - 2) == "mw" && first > 2 ? 3 : 2);
    if (!line.is_a(at, TokenKind::number)) return;
    const bool negative = at > 0 && line.is_a(at - 1, TokenKind::minus) && line.token(at - 1).to == line.token(at).from;
    const bool grouped =
        at > 0 && line.is_thousands(at - 1) && !line.is_used(line.token(at - 1).from) && line.word(at).front() == '0';
    whole.from = line.token(negative || grouped ? at - 1 : at).from;
    bounds.push_back(
        {relation(line, first - 1) > 0 ? Kind::min : Kind::max, 0, 0, line.number_in({whole.from, line.token(at).to})});
  } else if (first > 1 && (line.is_a(first - 1, TokenKind::plus) || line.is_a(first - 1, TokenKind::minus))) {
    return;  // P1 + P2 ≤ 300 is no unit's limit
  }
  std::size_t at = last + (line.is_a(last + 2, TokenKind::minus) ? 3 : 2);
  if (relation(line, last + 1) != 0 && line.is_a(at, TokenKind::number)) {
    if (line.is_thousands(at) && relation(line, at + 2) == 0 && relation(line, at + 3) == 0) ++at;
    refuse_other_unit(line, at + 1);
    bounds.push_back({relation(line, last + 1) > 0 ? Kind::max : Kind::min, 0, 0,
                      line.number_in({line.token(last + 2).from, line.token(at).to})});
    whole.to = line.token(line.word(at + 1) == "mw" ? at + 1 : at).to;
  }
  for (std::size_t k = first; k <= last && !bounds.empty(); k += 2) {
    refuse_other_unit(line, k);
    for (Fact bound : bounds) {
      bound.unit = line.token(k).index;
      line.add(bound, whole);
    }
  }
}

}  // namespace

void scan_inequalities(ScannedLine& line) {
  for (std::size_t k = 0; k < line.tokens.size(); ++k) {
    if (!line.is_a(k, TokenKind::variable) || line.is_used(line.token(k).from)) continue;
    const std::size_t first = k;
    while (line.word(k + 1) == "," && line.is_a(k + 2, TokenKind::variable)) k += 2;
    scan_around(line, first, k);
  }
}

}  // namespace dispatch
