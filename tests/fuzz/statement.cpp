#include <cstdint>

#include "import/imported.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  dispatch::Imported imported;
  dispatch::import_statement({reinterpret_cast<const char*>(data), size}, {size % 4, size % 8 > 4}, {}, imported);
  return 0;
}
