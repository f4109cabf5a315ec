#include <array>

#include "api/request.hpp"
#include "document/write.hpp"
#include "text/formula.hpp"

namespace dispatch::calls {
namespace {

std::optional<std::string> required_text(const Node& node) {
  if (!node.exists()) node.expected("text");
  return node.text();
}

}  // namespace

// The texts come from one writer, so a 7,92 in one settles what 1,250 means in another.
Object parse_numbers(Request& request) {
  const Node texts = request.argument("texts");
  if (!texts.is_list()) return request.reply({{"numbers", List()}});
  DecimalStyle style;
  Vector shows_point;
  Vector shows_comma;
  texts.for_each([&](std::size_t k, const Node& node) {
    const DecimalStyle own = decimal_style(node.text().value_or(""));
    if (own.point) shows_point.push_back(static_cast<double>(k));
    if (own.comma) shows_comma.push_back(static_cast<double>(k));
    style.add(own);
  });
  List numbers;
  texts.for_each([&](std::size_t, const Node& node) {
    const Parsed<TypedNumber> parsed =
        dispatch::parse_number(node.value().text() != nullptr ? *node.value().text() : "", style);
    Object entry;
    if (parsed.error) {
      entry.push_back({"error", parsed.error->text + "."});
    } else {
      entry.push_back({"value", parsed.value.value});
    }
    if (!parsed.inferences.empty()) entry.push_back({"warning", parsed.inferences.front()});
    numbers.emplace_back(std::move(entry));
  });
  return request.reply({{"numbers", std::move(numbers)},
                        {"showsPoint", std::move(shows_point)},
                        {"showsComma", std::move(shows_comma)}});
}

Object parse_curve(Request& request) {
  const std::optional<std::string> text = required_text(request.argument("text"));
  if (!text) return request.reply();
  const Parsed<CurveFormula> parsed = dispatch::parse_curve(*text);
  if (!parsed.report("text", "The formula", request.messages)) return request.reply();
  constexpr std::array quantities{"unstated", "cost", "incrementalCost", "fuelInput", "incrementalFuel"};
  return request.reply({{"coefficients", parsed.value.polynomial.coefficients()},
                        {"quantity", quantities[static_cast<std::size_t>(parsed.value.quantity)]}});
}

Object parse_losses(Request& request) {
  const std::optional<std::string> text = required_text(request.argument("text"));
  const std::size_t units = request.argument("units").whole_number(1, limits::units).value_or(1);
  if (request.failed()) return request.reply();
  const Parsed<LossFormula> parsed = dispatch::parse_losses(*text, units);
  if (!parsed.report("text", "The loss formula", request.messages)) return request.reply();
  const LossFormula& losses = parsed.value;
  return request.reply({{"losses", Object{{"B", written_b(losses.b, units)}, {"B0", losses.b0}, {"B00", losses.b00}}}});
}

}  // namespace dispatch::calls
