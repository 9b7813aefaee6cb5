// Which of a spec's actions have code that can change the tokens, for commands that run no code.
#pragma once

#include <set>
#include <string_view>

#include "lexgen/spec/spec.hpp"

namespace lexgen {

/// It goes by names, so it errs towards yes, and cannot see into the headers that code includes.
class SteeringCode {
 public:
  explicit SteeringCode(const Spec& spec);

  bool is_in(const Action& action) const;

 private:
  const Spec& spec_;
  std::set<std::string_view> names_;  ///< The scanner's calls, and the spec's own that use them.
};

}  // namespace lexgen
