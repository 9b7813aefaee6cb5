// What the parser says of a text, in a form that is easy to compare.
#pragma once

#include <gtest/gtest.h>

#include <initializer_list>
#include <string>
#include <string_view>

#include "lexgen/spec/parser.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {

/// `LINE:COLUMN: message` for each diagnostic, with `-WNAME` before a warning's message.
inline std::string faults_of(std::string_view text, const Limits& limits = {}) {
  Diagnostics diagnostics;
  const Spec spec = parse_spec({"a.l", std::string(text)}, {}, limits, diagnostics);
  std::string faults;
  for (const Diagnostic& each : diagnostics) {
    const auto [line, column] = spec.source.position(each.span.begin);
    faults +=
        fmt::format("{}{}:{}: {}{}", faults.empty() ? "" : "\n", line, column,
                    each.warning_name.empty() ? "" : "-W" + each.warning_name + ' ', each.message);
  }
  return faults;
}

struct Fault {
  std::string_view text;
  std::string_view expected;
};

inline void check_faults(std::string_view before, std::string_view after,
                         std::initializer_list<Fault> cases) {
  for (const auto& [text, expected] : cases) {
    EXPECT_EQ(faults_of(fmt::format("{}{}\n{}", before, text, after)), expected) << text;
  }
}

}  // namespace lexgen
