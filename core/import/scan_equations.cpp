#include <algorithm>

#include "import/fuel_units.hpp"
#include "import/scanned_line.hpp"
#include "import/statement_names.hpp"
#include "import/value_ends.hpp"

namespace dispatch {
namespace {

using Kind = Fact::Kind;

class EquationScanner {
 public:
  explicit EquationScanner(ScannedLine& line) : line_(line), text_(line.text) {}

  void run() {
    std::vector<Equation> equations;
    for (std::size_t equals = text_.find('='); equals < text_.size(); equals = text_.find('=', equals + 1)) {
      equations.push_back(equation_at(equals, equations.empty() ? 0 : equations.back().name.to + 1));
    }
    if (equations.empty()) read_labelled_curve();
    // From the right, so that in "B12 = B21 = 0" the first name shares the second's value.
    Span value;
    for (std::size_t k = equations.size(); k-- > 0;) {
      const Equation& equation = equations[k];
      const Equation* next = k + 1 < equations.size() ? &equations[k + 1] : nullptr;
      Span own{equation.name.to + 1, equation.name.to + 1};
      while (own.to < (next != nullptr ? next->name.from : text_.size()) && !line_.is_used(own.to)) ++own.to;
      const bool shares = next != nullptr && text_.compact(own.from, own.to).empty();
      if (!shares) value = own;
      if (!equation.is_known) {
        refuse_unnamed_curve(equation.name, own);
      } else if (shares && next->is_known && next->fact.kind == Kind::curve &&
                 (equation.fact.kind == Kind::curve || equation.fact.kind == Kind::lambda)) {
        line_.use({equation.name.from, own.to});
        if (equation.fact.unit != next->fact.unit) share_last_curve(equation.fact.unit);
      } else {
        read_equation(equation.fact, equation.name, value);
      }
    }
    // Facts that name no unit are given to the units in the order of the text.
    std::reverse(line_.facts.begin() + first_own_, line_.facts.end());
  }

 private:
  struct Equation {
    Fact fact;
    Span name;
    bool is_known = false;
  };

  // The longest run of words before the sign that is a known name.
  Equation equation_at(std::size_t equals, std::size_t earliest) const {
    constexpr std::size_t longest_name = 48;
    for (std::size_t from = std::max(earliest, equals - std::min(equals, longest_name)); from < equals; ++from) {
      const char32_t before = from > 0 ? text_[from - 1] : ' ';
      if (is_space(text_[from]) || line_.is_used(from) ||
          (!is_space(before) && std::u32string_view(U",;:(=").find(before) == std::u32string_view::npos))
        continue;
      if (const std::optional<Fact> fact = fact_named(text_.compact(from, equals)))
        return {*fact, {from, equals}, true};
    }
    std::size_t from = equals;
    while (from > earliest && is_space(text_[from - 1])) --from;
    while (from > earliest && !is_space(text_[from - 1])) --from;
    return {{}, {from, equals}, false};
  }

  // "Unit 1: 500 + 5.3P + 0.004P^2 $/h"
  void read_labelled_curve() {
    const std::optional<int> unit = line_.word(0) == "set" ? line_.unit_label(1) : line_.unit_named_at(0);
    if (!unit || line_.word(2) != ":") return;
    Span value{line_.token(2).to, line_.token(2).to};
    while (value.to < text_.size() && !line_.is_used(value.to)) ++value.to;
    const auto parsed =
        longest_reading(text_, value, [&](Span span) { return parse_curve(line_.typed(span), line_.style); });
    const bool has_unit = parsed.value.quantity != Quantity::unstated;
    if (parsed.error || parsed.value.polynomial.degree() < (has_unit ? 1 : 2) || !accept_curve(parsed, value)) return;
    Fact fact{Kind::curve, *unit, 0, 0, parsed.value};
    if (!has_unit) {
      fact.curve.quantity = Quantity::cost;
      line_.warn("unnamed-curve", "the curve has no name or unit, and is taken as a cost.");
    }
    line_.add(std::move(fact), {0, value.to});
  }

  // Pasted text loses raised digits so often that a doubt is an error here.
  bool accept_curve(const Parsed<CurveFormula>& parsed, Span whole) const {
    if (!line_.accept(parsed, whole)) return false;
    if (!parsed.doubt.empty()) line_.error("formula", concat("“", excerpt(line_.typed(whole)), "” ", parsed.doubt));
    return parsed.doubt.empty();
  }

  // "C1 = C2 = …"
  void share_last_curve(int unit) {
    if (unit == 0 || line_.facts.empty() || line_.facts.back().kind != Kind::curve) return;
    Fact twin = line_.facts.back();
    twin.unit = unit;
    line_.facts.push_back(twin);
  }

  // Leaving out a unit because of its name would give a confident wrong answer.
  void refuse_unnamed_curve(Span name, Span value) {
    if (text_.compact(name.from, name.to).find('/') != std::string::npos ||
        parse_curve(line_.typed(value), line_.style).value.polynomial.degree() < 2)
      return;
    line_.warn("unnamed-curve",
               concat("“", line_.typed(name),
                      "” looks like a unit's curve, but is not used. If it is a cost, name it like C1 or F1."));
  }

  bool has_variable(Span span) const {
    return std::any_of(line_.tokens.begin(), line_.tokens.end(), [&](const Token& other) {
      return other.kind == TokenKind::variable && other.from >= span.from && other.to <= span.to;
    });
  }

  // "aP^2 + bP + c" or "(a/2)P^2", whose only numbers are small and whole.
  bool is_in_letters(Span span) const {
    return std::none_of(line_.tokens.begin(), line_.tokens.end(), [&](const Token& other) {
      return other.kind == TokenKind::number && other.from >= span.from && other.to <= span.to &&
             !is_one_of(other.numeral.digits, "0 1 2 3 0.5");
    });
  }

  void read_equation(Fact fact, Span name, Span value) {
    const Span shortest{value.from, possible_ends(text_, value).back()};
    const std::string compact = lower_case(text_.compact(shortest.from, shortest.to));
    // A formula in letters, such as "PD = P1 + P2", states no data.
    if (compact.find_first_of("0123456789") == std::string::npos && compact.find('[') == std::string::npos) return;
    if (fact.kind == Kind::lambda && has_variable(shortest)) fact.kind = Kind::curve;
    if (fact.kind == Kind::curve && !has_variable(shortest) && is_fuel_price(compact)) return;
    // "λ = Rs 25/MWh" is left for the reading of prose.
    if (fact.kind == Kind::lambda && compact.find("/mwh") != std::string::npos &&
        !is_digit(static_cast<char32_t>(compact[0])) && compact[0] != '-')
      return;
    if (fact.kind == Kind::b_matrix || fact.kind == Kind::b0_vector) return read_matrix(fact, name, value);
    if (fact.kind == Kind::curve) {
      if (text_.compact(name.from, name.to).starts_with('c') && !has_variable(shortest))
        return;  // c1 = 0.004 is a coefficient
      const auto parsed = longest_reading(text_, value, [&](Span span) {
        return parse_curve(line_.typed({name.from, name.to + 1}) + line_.typed(span), line_.style);
      });
      if (parsed.error && fact.unit == 0 && is_in_letters(shortest)) return;
      if (!accept_curve(parsed, {name.from, value.to})) return;
      fact.curve = parsed.value;
      for (const Token& other : line_.tokens) {
        if (fact.unit == 0 && other.kind == TokenKind::variable && other.from >= name.from && other.to <= value.to)
          fact.unit = other.index;
      }
    } else if (fact.kind == Kind::loss_formula) {
      longest_reading(text_, value, [&](Span span) {
        return parse_losses(line_.typed(span), limits::dense_units / 10, line_.style);
      });
    } else {
      const bool has_own_unit = fact.kind == Kind::b_entry || fact.kind == Kind::base;
      // The p of "p.u." is no output.
      const Span number{value.from, has_own_unit ? unit_in(text_, shortest).from : shortest.to};
      if (has_variable(number) || (fact.kind == Kind::fuel_price && is_fuel_price(compact))) return;
      const auto parsed = longest_reading(text_, value, [&](Span& span) {
        return parse_number(has_own_unit ? without_unit(text_, span) : line_.typed(span), line_.style);
      });
      if (!line_.accept(parsed, {name.from, value.to})) return;
      fact.value = parsed.value.value;
    }
    line_.add(std::move(fact), {name.from, value.to});
  }

  // In print, a minus belongs to the next entry, however it is spaced. MATLAB would subtract.
  std::string printed_rows(Span span) const {
    std::string rows;
    for (std::size_t at = span.from; at < span.to; ++at) {
      if (text_[at] == '-') {
        rows += is_digit(text_[at - 1]) ? " -" : "-";
        while (is_space(text_[at + 1])) ++at;
      } else {
        rows += text_[at] == '&' ? " " : line_.typed({at, at + 1});
      }
    }
    return rows;
  }

  void read_matrix(Fact fact, Span name, Span value) {
    const std::size_t open = text_.find('[', value.from);
    std::size_t close = open;
    int depth = 0;
    for (; close < value.to && (depth > 0 || close == open); ++close)
      depth += static_cast<int>(text_[close] == '[') - static_cast<int>(text_[close] == ']');
    if (close == open || depth > 0)
      return line_.error("unreadable", concat("“", excerpt(line_.typed({name.from, value.to})),
                                              "” must be a matrix in square brackets, or single terms like B11."));
    const std::vector<Statement> cleaned = split_statements(printed_rows({open, close}));
    const Evaluated read = evaluate_matrix(cleaned.front().text);
    if (!read.error.empty())
      return line_.imported.error("unreadable", line_.number + read.error_line,
                                  concat("the matrix cannot be read: ", read.error, "."));
    fact.matrix = read.matrix;
    // A common factor may stand before or after it.
    double factor = 1;
    std::size_t before = open;
    while (before > value.from && (is_space(text_[before - 1]) || text_[before - 1] == '*' || text_[before - 1] == 'x'))
      --before;
    if (before > value.from + 1 || (before > value.from && !is_space(text_[value.from]))) {
      factor = line_.number_in(
          {value.from, text_.matches(before - std::min<std::size_t>(before, 6), "\\times") ? before - 6 : before});
    }
    Span after{close, possible_ends(text_, {close - 1, value.to}).back()};
    const std::string text = without_unit(text_, after);
    if (text.find_first_of("0123456789") != std::string::npos) {
      const Parsed<TypedNumber> parsed =
          parse_number(text[text.find_first_not_of(' ')] == '/' ? "1" + text : text, line_.style);
      factor *= line_.accept(parsed, after) ? parsed.value.value : 1;
    } else if (text.find_first_not_of(' ') != std::string::npos) {
      after.to = close;
    }
    for (Vector& row : fact.matrix) {
      for (double& entry : row) entry = tidy(entry * factor);
    }
    line_.add(std::move(fact), {name.from, after.to});
  }

  // "fuel cost = 1.1 $/MBtu" is left for the reading of prose.
  static bool is_fuel_price(const std::string& compact) {
    const std::size_t bar = std::min(compact.find('/'), compact.find("per"));
    return bar != std::string::npos && fuel_unit_in(compact.substr(bar + (compact[bar] == '/' ? 1 : 3)));
  }

  ScannedLine& line_;
  const Glyphs& text_;
  std::ptrdiff_t first_own_ = static_cast<std::ptrdiff_t>(line_.facts.size());
};

}  // namespace

void scan_equations(ScannedLine& line) { EquationScanner(line).run(); }

}  // namespace dispatch
