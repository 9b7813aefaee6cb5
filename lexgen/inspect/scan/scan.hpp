// --scan: the tokens of an input, and with --trace how each came about.
#pragma once

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "lexgen/compile.hpp"
#include "lexgen/inspect/request.hpp"

namespace lexgen {

/// Stores up to `size` bytes, without waiting for more than one, and returns how many: 0 at the
/// end. It throws if it cannot read.
using ReadBytes = std::function<std::size_t(char* buffer, std::size_t size)>;

struct ScanRequest {
  Format format = Format::Text;
  std::optional<std::string> start = {};
  bool trace = false;
};

struct ScanResult {
  std::size_t error_tokens = 0;    ///< The status is 1 if there were any.
  std::vector<std::string> notes;  ///< Why the tokens may not be what the user expects.
};

/// Writes each token as soon as it is known, and flushes `out` before each read. Throws
/// RequestError, and what `read` throws.
ScanResult write_scan(std::ostream& out, const Spec& spec, const Scanner& scanner,
                      const Limits& limits, const ScanRequest& request, const ReadBytes& read);

}  // namespace lexgen
