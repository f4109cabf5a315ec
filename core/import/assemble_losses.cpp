#include <algorithm>

#include "document/write.hpp"
#include "import/assembly.hpp"
#include "text/glyphs.hpp"

namespace dispatch {
namespace {

using Kind = Fact::Kind;

Object losses_from_entries(const Assembly& assembly, const std::vector<const Fact*>& entries) {
  std::size_t size = assembly.units;
  for (const Fact* entry : entries)
    size = std::max({size, static_cast<std::size_t>(entry->unit), static_cast<std::size_t>(entry->other)});
  if ((assembly.units > 0 && size > assembly.units) || size > limits::dense_units) {
    assembly.imported.error(
        "wrong-size", entries[0]->source.line,
        concat("a loss coefficient names unit ", size, ", but there are ", assembly.units, " units."));
    return {};
  }
  // Index 0 is the border: B0 and B00.
  std::vector<std::vector<const Fact*>> given(size + 1, std::vector<const Fact*>(size + 1));
  for (const Fact* entry : entries) {
    const Fact*& slot = given[static_cast<std::size_t>(entry->unit)][static_cast<std::size_t>(entry->other)];
    if (slot != nullptr && slot->value != entry->value) assembly.conflict(*entry, *slot, "this loss coefficient");
    slot = entry;
    assembly.understood(
        *entry, concat("loss coefficient B", entry->unit, size > 9 ? "," : "", entry->other, ": ", entry->value));
  }
  const auto at = [&](std::size_t i, std::size_t j) {
    return given[i][j] != nullptr ? given[i][j]->value : given[j][i] != nullptr ? given[j][i]->value : 0;
  };
  Matrix b(size, Vector(size));
  Vector b0(size);
  for (std::size_t i = 0; i < size; ++i) {
    b0[i] = at(0, i + 1);
    for (std::size_t j = 0; j < size; ++j) b[i][j] = at(i + 1, j + 1);
  }
  return {{"B", list_of(b)}, {"B0", b0}, {"B00", at(0, 0)}};
}

void set(Object& object, Member member) {
  std::erase_if(object, [&](const Member& other) { return other.key == member.key; });
  object.push_back(std::move(member));
}

Object loss_coefficients(const Assembly& assembly) {
  const std::vector<const Fact*> entries = assembly.all(Kind::b_entry);
  Object losses = entries.empty() ? Object() : losses_from_entries(assembly, entries);
  const std::vector<const Fact*> matrices = assembly.all(Kind::b_matrix);
  if (matrices.size() > 1) assembly.conflict(*matrices[1], *matrices[0], "B");
  for (const Fact* matrix : matrices) {
    for (Member& member : shape_losses(matrix->matrix, assembly.units, assembly.imported.messages))
      set(losses, std::move(member));
    assembly.understood(*matrix, "the loss matrix B");
  }
  for (const Fact* vector : assembly.all(Kind::b0_vector)) {
    Vector b0;
    for (const Vector& row : vector->matrix) b0.insert(b0.end(), row.begin(), row.end());
    set(losses, {"B0", b0});
    assembly.understood(*vector, "the linear loss coefficients B0");
  }
  return losses;
}

Object loss_formula(const Assembly& assembly, const Fact& fact) {
  const Parsed<LossFormula> parsed =
      parse_losses(fact.source.text, assembly.units > 0 ? assembly.units : limits::dense_units / 10, assembly.style);
  if (parsed.error)
    assembly.imported.error("formula", fact.source.line,
                            concat("in “", excerpt(fact.source.text), "”: ", parsed.error->text, "."));
  assembly.understood(fact, "the loss formula");
  if (assembly.units == 0 || parsed.error) return {{"formula", fact.source.text}};
  const Vector& squares = parsed.value.b;
  if (std::all_of(squares.begin(), squares.end(), [](double entry) { return entry == 0; }) &&
      fact.source.text.find("P2") != std::string::npos)
    assembly.warn("linear-losses",
                  "The losses have no square. If P2 is a P² that lost its raised digit, write it with ^.");
  return {{"B", written_b(parsed.value.b, assembly.units)}, {"B0", parsed.value.b0}, {"B00", parsed.value.b00}};
}

bool says_megawatts(const Assembly& assembly) {
  const auto carries_unit = [](const Fact& fact) {
    return fact.kind >= Kind::loss_formula && lower_case(fact.source.text).find("mw") != std::string::npos;
  };
  return assembly.says("mw⁻") || assembly.says("mw^-") || assembly.says("mw^{-") ||
         std::any_of(assembly.facts.begin(), assembly.facts.end(), carries_unit);
}

// Neither "public" nor "the cost per unit".
bool says_per_unit(const std::string& text) {
  const std::vector<std::string> words = letter_runs(text);
  for (std::size_t k = 0; k < words.size(); ++k) {
    const std::string pair = k > 0 ? words[k - 1] + words[k] : "";
    if (is_one_of(words[k], "pu perunit") || pair == "pu" ||
        (pair == "perunit" && (k < 2 || !is_one_of(words[k - 2], "cost costs price rs"))))
      return true;
  }
  return false;
}

}  // namespace

void assemble_losses(const Assembly& assembly) {
  Object losses = loss_coefficients(assembly);
  const std::vector<const Fact*> formulas = assembly.all(Kind::loss_formula);
  for (const Fact* formula : formulas) {
    if (losses.empty()) {
      losses = loss_formula(assembly, *formula);
    } else {
      assembly.unused(*formula);
    }
  }
  const std::vector<const Fact*> bases = assembly.all(Kind::base);
  if (losses.empty() || says_megawatts(assembly) || (bases.empty() && !says_per_unit(assembly.lower_text))) {
    for (const Fact* base : bases) assembly.unused(*base);
  } else {
    losses.push_back({"baseMVA", bases.empty() ? 100 : bases[0]->value});
    if (!says_per_unit(assembly.lower_text) && assembly.says("in mw"))
      assembly.warn("base-assumed",
                    "The losses are taken as per unit, since a base is given. If their P is in MW, remove the base.");
    if (!bases.empty()) assembly.understood(*bases[0], "the base of the loss coefficients, which are per unit");
    if (bases.empty())
      assembly.imported.messages.warning("base-assumed", "losses.baseMVA",
                                         "The losses seem to be per unit, but no base was found. 100 MVA is assumed.");
  }
  if (!losses.empty()) assembly.imported.problem.push_back({"losses", std::move(losses)});
}

}  // namespace dispatch
