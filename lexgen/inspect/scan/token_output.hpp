// One token, as --scan and --compare show it.
#pragma once

#include <string>

#include "lexgen/inspect/json.hpp"
#include "lexgen/inspect/scan/interpreter.hpp"

namespace lexgen {

class TokenOutput {
 public:
  explicit TokenOutput(const Spec& spec);

  /// Its place, kind or rule, text and value, in columns and without a line break.
  std::string line(const ScannedMatch& match) const;
  Json json(const ScannedMatch& match) const;

 private:
  std::string name(const ScannedMatch& match) const;

  const Spec& spec_;
  std::size_t name_width_ = 0;
};

}  // namespace lexgen
