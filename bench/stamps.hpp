// What both contestants make of a log: its tokens are counted, and each stamp's fields are read.
#pragma once

#include <cstdint>
#include <string_view>

namespace bench {

struct LogDigest {
  std::uint64_t tokens = 0;
  std::uint64_t fields = 0;

  /// The digits of a field, which is empty if the stamp lacks it.
  void add_field(std::string_view digits) {
    std::uint64_t number = 0;
    for (const char digit : digits) number = number * 10 + static_cast<std::uint64_t>(digit - '0');
    fields = fields * 3 + number;
  }
};

/// A NUL must follow the text.
LogDigest read_log_with_re2c(std::string_view text);

}  // namespace bench
