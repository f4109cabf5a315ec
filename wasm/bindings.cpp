// Carries plain data across the boundary as one array of numbers and one of text, which is several times faster
// than reading it field by field. tape.ts is the other side, and describes the layout.
#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <string>
#include <unordered_map>
#include <vector>

#include "api/call.hpp"
#include "model/progress.hpp"

namespace {

using dispatch::List;
using dispatch::Member;
using dispatch::Object;
using dispatch::Value;
using dispatch::Vector;

enum Tag { null_tag, flag_tag, number_tag, text_tag, numbers_tag, list_tag, object_tag, overlong_tag };

// Holds the arguments before a call, and the result after it.
struct Tape {
  Vector cells;
  std::string texts;
};

Tape& tape() {
  static Tape shared;
  return shared;
}

class Reader {
 public:
  explicit Reader(const Tape& tape) : next_(tape.cells.data()) {
    for (std::size_t at = 0; at < tape.texts.size(); at += texts_.back().size() + 1)
      texts_.emplace_back(&tape.texts[at]);
  }

  void read(Value& value) {
    switch (whole()) {
      case flag_tag: value.become<bool>(whole() != 0); break;
      case number_tag: value.become<double>(*next_++); break;
      case text_tag: value.become<std::string>(texts_[whole()]); break;
      case numbers_tag: {
        const std::size_t size = whole();
        value.become<Vector>(next_, next_ + size);
        next_ += size;
        break;
      }
      case list_tag:
        for (Value& item : value.become<List>(whole())) read(item);
        break;
      case object_tag:
        for (Member& member : value.become<Object>(whole())) {
          member.key = texts_[whole()];
          read(member.value);
        }
        break;
      case overlong_tag: value.become<dispatch::Overlong>().size = whole(); break;
      default: break;
    }
  }

 private:
  std::size_t whole() { return static_cast<std::size_t>(*next_++); }

  const double* next_;
  std::vector<std::string_view> texts_;
};

class Writer {
 public:
  void write(const Value& value) {
    if (const bool* flag = value.flag()) {
      put(flag_tag, *flag ? 1 : 0);
    } else if (const double* number = value.number()) {
      put(number_tag, *number);
    } else if (const std::string* text = value.text()) {
      put(text_tag, index_of(*text));
    } else if (const Vector* numbers = value.numbers()) {
      put(numbers_tag, static_cast<double>(numbers->size()));
      tape.cells.insert(tape.cells.end(), numbers->begin(), numbers->end());
    } else if (const List* list = value.list()) {
      put(list_tag, static_cast<double>(list->size()));
      for (const Value& item : *list) write(item);
    } else if (const Object* object = value.object()) {
      put(object_tag, static_cast<double>(object->size()));
      for (const Member& member : *object) {
        tape.cells.push_back(index_of(member.key));
        write(member.value);
      }
    } else {
      tape.cells.push_back(null_tag);
    }
  }

  Tape tape;

 private:
  void put(Tag tag, double payload) {
    tape.cells.push_back(tag);
    tape.cells.push_back(payload);
  }

  double index_of(const std::string& text) {
    const auto [entry, is_new] = indices_.try_emplace(text, static_cast<double>(indices_.size()));
    if (is_new) tape.texts.append(text).push_back('\0');
    return entry->second;
  }

  std::unordered_map<std::string_view, double> indices_;
};

void reserve(std::size_t cells, std::size_t text_bytes) { tape() = {Vector(cells), std::string(text_bytes, '\0')}; }

emscripten::val cells() {
  return emscripten::val(emscripten::typed_memory_view(tape().cells.size(), tape().cells.data()));
}

emscripten::val texts() {
  return emscripten::val(
      emscripten::typed_memory_view(tape().texts.size(), reinterpret_cast<unsigned char*>(tape().texts.data())));
}

void listen(const emscripten::val& listener) {
  dispatch::progress_listener() = [listener](const dispatch::Progress& progress) {
    listener(progress.fraction, progress.optimum.low, progress.optimum.high);
  };
}

void call(const std::string& name) {
  Value arguments;
  Reader(tape()).read(arguments);
  tape() = {};
  Writer writer;
  writer.write(dispatch::call(name, arguments));
  tape() = std::move(writer.tape);
}

}  // namespace

EMSCRIPTEN_BINDINGS(dispatch) {
  emscripten::function("reserve", &reserve);
  emscripten::function("cells", &cells);
  emscripten::function("texts", &texts);
  emscripten::function("call", &call);
  emscripten::function("listen", &listen);
}
