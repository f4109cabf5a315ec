// What the words before a list of numbers say that it is.
#pragma once

#include "import/sentences.hpp"

namespace dispatch {

inline constexpr std::string_view load_words = "load loads demand demands pd";
// These make a power something other than a unit's limit.
inline constexpr std::string_view system_words = "total combined system peak demand line tie reserve ramp installed";

enum class Topic { none, limits, load, loss, change };

struct Cue {
  Topic topic = Topic::none;
  std::vector<Fact::Kind> ends;  // of the limits, in the order in which they are named
  bool is_of_system = false;
};

// The limit that word k names, if any: "maximum", "at least", "cannot exceed".
std::optional<Fact::Kind> end_named(const std::vector<Word>& lead, std::size_t k);
Cue cue_of(const std::vector<Word>& lead);

// Not a reference, a year, a count or a tolerance.
bool may_be_data(const Amounts& list, const std::vector<Word>& after);
// "The gas unit" and "the last two units" are not all units, and not known ones.
bool picks_unnumbered_units(const std::vector<Word>& lead);
// Its "at least" and "between" are about something else, or not about the units that it names.
bool gives_no_limits(const Sentence& sentence);

}  // namespace dispatch
