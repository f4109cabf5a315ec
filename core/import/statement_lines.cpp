#include <algorithm>
#include <array>

#include "import/facts.hpp"
#include "import/respelling.hpp"
#include "text/glyphs.hpp"

namespace dispatch {
namespace {

// Longer spellings first.
constexpr std::array<std::pair<std::string_view, std::string_view>, 33> plain_spellings{{
    {"\\leqslant", "≤"},
    {"\\leq", "≤"},
    {"\\left", ""},
    {"\\le", "≤"},
    {"<=", "≤"},
    {"=<", "≤"},
    {"&lt;=", "≤"},
    {"&le;", "≤"},
    {"\\geqslant", "≥"},
    {"\\geq", "≥"},
    {"\\ge", "≥"},
    {">=", "≥"},
    {"\\right", ""},
    {"\\nonumber", ""},
    {"\\item", ""},
    {"\\begin{bmatrix}", "["},
    {"\\end{bmatrix}", "]"},
    {"\\begin{pmatrix}", "["},
    {"\\end{pmatrix}", "]"},
    {"\\qquad", "  "},
    {"\\quad", "  "},
    {"\\$", "$"},
    {"$$", " "},
    {"\\\\", "\\\\"},
    {"\\[", " "},
    {"\\]", " "},
    {"\\(", " "},
    {"\\)", " "},
    {"\\ ", " "},
    {"\\;", " "},
    {"~", " "},
    {"\\lambda", "λ"},
    {"&=", " ="},
}};

// Also drops "\begin{…}", "\label{…}" and the like, and unwraps "\text{…}".
std::string plain(std::string_view line) {
  std::string text;
  while (!line.empty()) {
    const auto* spelling = std::find_if(plain_spellings.begin(), plain_spellings.end(),
                                        [&](const auto& entry) { return line.starts_with(entry.first); });
    const std::size_t open = line.front() == '\\' ? line.substr(0, 12).find('{') : std::string_view::npos;
    const std::string_view command = open == std::string_view::npos ? "" : line.substr(1, open - 1);
    const std::size_t close = command.empty() ? open : line.substr(0, 200).find('}');
    if (spelling != plain_spellings.end()) {
      text += spelling->second;
      line.remove_prefix(spelling->first.size());
    } else if (close != std::string_view::npos && !command.empty() &&
               is_one_of(command, "begin end label tag text textrm mathrm mbox textbf mathbf")) {
      for (const char sign : is_one_of(command, "begin end label tag") ? "" : line.substr(open + 1, close - open - 1))
        text += sign == '\\' ? ' ' : sign;
      line.remove_prefix(close + 1);
    } else {
      // A dollar that is not a currency is LaTeX's bracket.
      const bool is_delimiter = line.front() == '$' &&
                                !line.substr(std::min(line.size(), line.find_first_not_of(' ', 1))).starts_with('/') &&
                                !line.starts_with("$ per");
      text += is_delimiter ? ' ' : line.front();
      line.remove_prefix(1);
    }
  }
  return text;
}

std::string trimmed(const std::string& text) {
  const std::size_t first = text.find_first_not_of(" \t&");
  return first == std::string::npos ? "" : text.substr(first, text.find_last_not_of(" \t&") + 1 - first);
}

bool is_open_matrix(const std::string& text) {
  return text.find('=') != std::string::npos &&
         std::count(text.begin(), text.end(), '[') > std::count(text.begin(), text.end(), ']');
}

// A formula that the page's edge has cut in two.
bool continues(const std::string& above, const std::string& line) {
  if (above.find('=') == std::string::npos) return false;
  const Glyphs end(std::string_view(above).substr(above.size() - std::min<std::size_t>(above.size(), 3)));
  const Glyphs next(line);
  const bool stands_alone =
      next.find('=') < next.size() || next.find(U'≤') < next.size() || next.find('<') < next.size();
  const std::size_t after_sign = is_space(next[1]) ? 2 : 1;
  const bool starts_term =
      next[0] == '+' || (next[0] == '-' && (is_digit(next[after_sign]) || next[after_sign] == '.'));
  return std::u32string_view(U"+-*=").find(end[end.size() - 1]) != std::u32string_view::npos ||
         (starts_term && !stands_alone);
}

}  // namespace

std::vector<SourceLine> statement_lines(std::string_view text) {
  std::vector<SourceLine> lines;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::size_t length = std::min(text.find('\n'), text.size());
    const std::string line = plain(text.substr(0, length));
    text.remove_prefix(std::min(length + 1, text.size()));
    for (std::size_t from = 0; from <= line.size();) {
      const std::size_t to = std::min(line.find("\\\\", from), line.size());
      const std::string part = trimmed(line.substr(from, to - from));
      from = to + 2;
      if (part.empty()) continue;
      const bool has_room = !lines.empty() && lines.back().text.size() < limits::formula_length;
      if (has_room && is_open_matrix(lines.back().text)) {
        lines.back().text += "\n" + part;
      } else if (has_room && join_stacked(lines.back().text, part)) {
        continue;
      } else if (has_room && continues(lines.back().text, part)) {
        lines.back().text += " " + part;
      } else {
        lines.push_back({number, part, ""});
      }
    }
  }
  number_lettered_units(lines);
  return with_bracketed_matrices(std::move(lines));
}

}  // namespace dispatch
