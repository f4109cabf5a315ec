// Plain data, as JSON has it: the form in which problems come in and results go out.
#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "model/interval.hpp"

namespace dispatch {

class Value;
struct Member;
using List = std::vector<Value>;
using Object = std::vector<Member>;

// Stands for a list that is past its limit, and was left where it was.
struct Overlong {
  std::size_t size = 0;
};

class Value {
 public:
  // The conversions are implicit so that documents can be written as nested literals.
  Value();
  Value(bool flag);
  Value(double number);
  template <std::integral Integer>
  Value(Integer number) : Value(static_cast<double>(number)) {}
  Value(std::string text);
  Value(std::string_view text);
  Value(const char* text);
  // A list that holds only numbers. Large matrices stay compact this way.
  Value(Vector numbers);
  Value(List list);
  Value(Object object);
  template <typename Inner>
  Value(const std::optional<Inner>& inner) : Value(inner ? Value(*inner) : Value()) {}

  Value(const Value& other);
  Value(Value&& other) noexcept;
  Value& operator=(const Value& other);
  Value& operator=(Value&& other) noexcept;
  ~Value();

  // Takes on a new content in place, without the temporary that assigning makes.
  template <typename Content, typename... Arguments>
  Content& become(Arguments&&... arguments) {
    return data_.emplace<Content>(std::forward<Arguments>(arguments)...);
  }

  bool is_null() const { return std::holds_alternative<std::monostate>(data_); }
  const bool* flag() const { return std::get_if<bool>(&data_); }
  const double* number() const { return std::get_if<double>(&data_); }
  const std::string* text() const { return std::get_if<std::string>(&data_); }
  const Vector* numbers() const { return std::get_if<Vector>(&data_); }
  const List* list() const { return std::get_if<List>(&data_); }
  const Object* object() const { return std::get_if<Object>(&data_); }

  // Either kind of list.
  bool is_list() const { return list() != nullptr || numbers() != nullptr; }
  // Of either kind of list, or of an overlong one.
  std::size_t size() const;
  // Calls visit(index, item) on each item of either kind of list.
  template <typename Visit>
  void for_each(Visit visit) const {
    for (std::size_t k = 0; k < size(); ++k) {
      if (numbers() != nullptr) {
        visit(k, Value((*numbers())[k]));
      } else {
        visit(k, (*list())[k]);
      }
    }
  }

  // Null where this is no object, or has no such member.
  const Value& operator[](std::string_view key) const;
  // For messages: "the text “abc”", "a list", …
  std::string description() const;

 private:
  std::variant<std::monostate, bool, double, std::string, Vector, List, Object, Overlong> data_;
};

struct Member {
  std::string key;
  Value value;
};

template <typename Items, typename Convert>
List list_of(const Items& items, Convert convert) {
  List list;
  list.reserve(items.size());
  for (const auto& item : items) list.emplace_back(convert(item));
  return list;
}

template <typename Items>
List list_of(const Items& items) {
  return List(items.begin(), items.end());
}

}  // namespace dispatch
