#include "import/scanned_line.hpp"

#include <algorithm>

namespace dispatch {

ScannedLine::ScannedLine(const SourceLine& source, DecimalStyle style, Imported& imported)
    : number(source.line),
      text(source.text),
      tokens(tokenize(text, 0)),
      style(style),
      imported(imported),
      used_(text.size() + 1) {}

std::string ScannedLine::word(std::size_t k) const { return lower_case(text.compact(token(k).from, token(k).to)); }

bool ScannedLine::is_thousands(std::size_t k) const {
  return is_a(k, TokenKind::number) && is_a(k + 1, TokenKind::number) && token(k + 1).from == token(k).to + 1 &&
         word(k + 1).size() == 3 && word(k).find('.') == std::string::npos;
}

std::optional<int> ScannedLine::unit_number(std::size_t k) const {
  const std::string& digits = token(k).numeral.digits;
  if (!is_a(k, TokenKind::number) || digits.size() > 3 || digits.find_first_of(".,") != std::string::npos ||
      token(k).numeral.exponent || word(k + 1) == "mw")
    return std::nullopt;
  return static_cast<int>(evaluate(token(k).numeral, {}).value);
}

void ScannedLine::use(Span span) {
  for (std::size_t at = span.from; at < span.to; ++at) used_[at] = true;
}

void ScannedLine::add(Fact fact, Span span) {
  if (++imported.facts == limits::statement_facts + 1)
    error("too-large", concat("a statement is limited to ", limits::statement_facts, " values."));
  if (imported.facts > limits::statement_facts) return;
  use(span);
  // One inequality can give thousands of limits, and only its start is ever quoted.
  constexpr std::size_t longest_quotation = 300;
  if (fact.kind == Fact::Kind::min || fact.kind == Fact::Kind::max)
    span.to = std::min(span.to, span.from + longest_quotation);
  fact.source = {number, typed(span), ""};
  facts.push_back(std::move(fact));
}

void ScannedLine::warn(std::string code, const std::string& message) const {
  if (may_warn()) imported.messages.warning(std::move(code), "", concat("Line ", number, ": ", message));
}

bool ScannedLine::accept(const std::optional<TextError>& fault, const std::vector<std::string>& inferences,
                         Span span) const {
  for (const std::string& inference : inferences) warn("separator-inferred", inference);
  if (!fault) return true;
  const bool is_open = fault->text.find("could mean") != std::string::npos;
  error(is_open ? "ambiguous-number" : "formula", concat("in “", excerpt(typed(span)), "”: ", fault->text, "."));
  return false;
}

double ScannedLine::number_in(Span span) const {
  const Parsed<TypedNumber> parsed = parse_number(typed(span), style);
  accept(parsed, span);
  return parsed.value.value;
}

std::optional<int> ScannedLine::unit_label(std::size_t k) const {
  const std::string label = typed({token(k).from, token(k).to});
  const int place = std::max(place_among(label, "I II III IV V VI"), place_among(label, "A B C D E F"));
  return place > 0 ? place : unit_number(k);
}

std::optional<int> ScannedLine::unit_named_at(std::size_t k) const {
  const bool is_used_up = is_used(token(k + 1).from);  // the C of "the unit C = …"
  return !is_used_up && (is_one_of(word(k), unit_nouns) || word(k) == "g") ? unit_label(k + 1) : std::nullopt;
}

void ScannedLine::assign_units() {
  std::vector<int> named;
  // "Plant 1 has two units, each with 20 ≤ P ≤ 100"
  bool speaks_of_all = false;
  for (std::size_t k = 0; k < tokens.size(); ++k) {
    speaks_of_all = speaks_of_all || is_one_of(word(k), every_words);
    if (const std::optional<int> unit = unit_named_at(k)) named.push_back(*unit);
  }
  for (const Fact& fact : facts) {
    if (fact.kind == Fact::Kind::curve && fact.unit > 0) named.push_back(fact.unit);
  }
  if (named.empty() || !std::equal(named.begin() + 1, named.end(), named.begin())) return;
  sole_unit = named[0];
  for (Fact& fact : facts) {
    if (fact.unit == 0 && fact.kind <= (speaks_of_all ? Fact::Kind::curve : Fact::Kind::fuel_price))
      fact.unit = sole_unit;
  }
}

void ScannedLine::report_unused() {
  for (std::size_t k = 0; k < tokens.size() && !facts.empty(); ++k) {
    if (unit_named_at(k)) use({token(k).from, token(k + 1).to});
  }
  std::string rest;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!used_[at]) rest += text.typed(at, at + 1);
    if (used_[at] && !used_[at + 1] && !rest.empty() && at + 1 < text.size()) rest += "…";
  }
  if (facts.empty() || rest.find_first_of("0123456789") != std::string::npos)
    imported.unused.push_back({number, excerpt(rest), ""});
}

bool states(const std::vector<ScannedLine>& lines, Fact::Kind first, Fact::Kind last) {
  return std::any_of(lines.begin(), lines.end(), [&](const ScannedLine& line) {
    return std::any_of(line.facts.begin(), line.facts.end(),
                       [&](const Fact& fact) { return fact.kind >= first && fact.kind <= last; });
  });
}

std::vector<Fact> scan_statement(const std::vector<SourceLine>& sources, DecimalStyle style, Imported& imported) {
  std::vector<ScannedLine> lines;
  lines.reserve(sources.size());
  for (const SourceLine& source : sources) {
    if (source.text.size() > limits::formula_length) {
      imported.error("too-large", source.line,
                     concat("it is longer than the limit of ", limits::formula_length, " characters."));
      return {};
    }
    // In MATLAB and LaTeX, this is how an equation is taken out.
    if (source.text.starts_with('%') && source.text.find('=') != std::string::npos) {
      imported.unused.push_back({source.line, excerpt(source.text), ""});
      continue;
    }
    ScannedLine& line = lines.emplace_back(source, style, imported);
    scan_inequalities(line);
    scan_equations(line);
    if (imported.messages.has_error()) return {};
    line.assign_units();
  }
  scan_prose(lines);
  std::vector<Fact> facts;
  for (ScannedLine& line : lines) {
    line.report_unused();
    for (Fact& fact : line.facts) facts.push_back(std::move(fact));
  }
  return facts;
}

}  // namespace dispatch
