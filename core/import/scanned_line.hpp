// One line of a problem statement, and which parts of it have been understood.
#pragma once

#include "import/facts.hpp"

namespace dispatch {

inline constexpr std::string_view unit_nouns = "unit plant generator gen machine station";
inline constexpr std::string_view plural_unit_nouns = "units plants generators machines stations";
inline constexpr std::string_view every_words = "each both all every either neither";

// In glyphs.
struct Span {
  std::size_t from = 0;
  std::size_t to = 0;
};

class ScannedLine {
 public:
  ScannedLine(const SourceLine& source, DecimalStyle style, Imported& imported);

  std::size_t number;
  Glyphs text;
  std::vector<Token> tokens;
  DecimalStyle style;
  Imported& imported;
  std::vector<Fact> facts;
  int sole_unit = 0;  // that the line is about; 0 if it names none, or several

  const Token& token(std::size_t k) const { return k < tokens.size() ? tokens[k] : tokens.back(); }
  bool is_a(std::size_t k, TokenKind kind) const { return token(k).kind == kind; }
  // The token, compacted and in lower case.
  std::string word(std::size_t k) const;
  std::string typed(Span span) const { return text.typed(span.from, span.to); }
  // Whether tokens k and k + 1 are one number, as in "1 250".
  bool is_thousands(std::size_t k) const;
  // Whether the token is a number that can stand for a unit, and which.
  std::optional<int> unit_number(std::size_t k) const;
  // The 2, II or B after "unit".
  std::optional<int> unit_label(std::size_t k) const;
  // Whether tokens k and k + 1 name a unit, as in "plant 2" or "G2", and which.
  std::optional<int> unit_named_at(std::size_t k) const;

  bool is_used(std::size_t glyph) const { return used_[glyph]; }
  void use(Span span);
  void add(Fact fact, Span span);
  void error(std::string code, const std::string& message) const { imported.error(std::move(code), number, message); }

  void warn(std::string code, const std::string& message) const;
  // Warnings must leave room among the messages for an error.
  bool may_warn() const { return imported.messages.all().size() < 100; }

  // Passes on what the parser had to say. Returns whether there was no error.
  template <typename Value>
  bool accept(const Parsed<Value>& parsed, Span span) const {
    return accept(parsed.error, parsed.inferences, span);
  }
  double number_in(Span span) const;

  // Finds the sole unit, and lends it to the facts that name none.
  void assign_units();
  // Adds what is left of the line to `imported.unused`, unless it is only the words around a fact.
  void report_unused();

 private:
  bool accept(const std::optional<TextError>& fault, const std::vector<std::string>& inferences, Span span) const;

  std::vector<bool> used_;
};

// Whether any line has a fact whose kind is from `first` to `last`.
bool states(const std::vector<ScannedLine>& lines, Fact::Kind first, Fact::Kind last);

// "100 MW ≤ P1, P2 ≤ 400 MW"
void scan_inequalities(ScannedLine& line);
// "C1 = …", "Pmax = 400", "B = […]"
void scan_equations(ScannedLine& line);
// What the sentences around those say. A sentence may run over several lines.
void scan_prose(std::vector<ScannedLine>& lines);

}  // namespace dispatch
