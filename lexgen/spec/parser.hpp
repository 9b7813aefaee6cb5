// Spec text -> Spec.
#pragma once

#include <cstddef>
#include <string>

#include "lexgen/spec/spec.hpp"
#include "lexgen/support/diagnostic.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen {

/// Where `%include` gets its files. Each function may throw std::runtime_error.
class SpecFiles {
 public:
  virtual ~SpecFiles() = default;

  /// The path of the file that `name` means in the file `includer`.
  virtual std::string find(const std::string& name, const std::string& includer) const = 0;

  /// Equal for two paths of one file.
  virtual std::string identity(const std::string& path) const = 0;

  virtual std::string read(const std::string& path, std::size_t max_bytes) const = 0;
};

/// Parses a spec, whose `%option` lines apply on top of `options`. Every fault is added to
/// `diagnostics`, and the result is fit to compile only if none of them is an error.
Spec parse_spec(Source source, Options options, const Limits& limits, Diagnostics& diagnostics,
                const SpecFiles* files = nullptr);

}  // namespace lexgen
