#include "import/remarks.hpp"

#include <algorithm>

namespace dispatch {
namespace {

using Kind = Fact::Kind;

const char* remark_in(const Sentence& sentence, const std::vector<ScannedLine>& lines) {
  const bool leaves_out = sentence.has("ignore ignoring ignored neglect neglecting neglected disregard without");
  if (leaves_out && sentence.has("loss losses") && states(lines, Kind::loss_formula, Kind::b0_vector))
    return "speaks of leaving out the losses, but they are kept. Remove them for that case.";
  if (leaves_out && sentence.has("limits constraints") && states(lines, Kind::min, Kind::max))
    return "speaks of leaving out the limits, but they are kept. Clear them for that case.";
  if (sentence.has("outage offline unavailable tripped trips maintenance shut") ||
      (sentence.has("out") && sentence.has("service")))
    return "speaks of a unit that is out, but all are on. Switch it off for that case.";
  if (sentence.has("identical"))
    return "speaks of identical units, but each curve is read as one unit. Check their number.";
  if (sentence.has("repeat") && sentence.has("if with when assuming"))
    return "asks for a second case. Check that the problem is the one that you want.";
  return nullptr;
}

}  // namespace

void warn_of_remark(const Sentence& sentence, const std::vector<ScannedLine>& lines) {
  const ScannedLine& line = *sentence.words.front().line;
  if (!line.may_warn()) return;
  if (const char* remark = remark_in(sentence, lines))
    line.imported.messages.warning("remark-not-followed", "", concat("Line ", line.number, " ", remark));
}

}  // namespace dispatch
