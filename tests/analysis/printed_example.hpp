// Reads an example back out of a message, as a user would who wants to try it.
#pragma once

#include <string>
#include <string_view>

#include "lexgen/inspect/request.hpp"

namespace lexgen::testing {

struct PrintedExample {
  std::string text;
  ConditionId condition = ConditionId::Initial;
  bool mid_line = false;
};

/// The first text in double quotes and the words after it. `message` moves past them.
inline PrintedExample take_example(const Spec& spec, std::string_view& message) {
  const auto take = [&](std::size_t count) {
    const std::string taken(message.substr(0, count));
    message.remove_prefix(taken.size());
    return taken;
  };
  PrintedExample example;
  take(message.find('"') + 1);
  for (char next = take(1).at(0); next != '"'; next = take(1).at(0)) {
    if (next == '\\') {
      const std::size_t named = std::string_view("abfnrtv\\\"").find(take(1));
      next = named == std::string_view::npos ? static_cast<char>(std::stoi(take(2), nullptr, 16))
                                             : "\a\b\f\n\r\t\v\\\""[named];
    }
    example.text += next;
  }
  while (message.starts_with(" in ")) {
    take(4);
    const std::string place = take(message.find_first_of(" ,\n"));
    example.mid_line = place == "mid-line";
    if (!example.mid_line) example.condition = condition_named(spec, place);
  }
  return example;
}

}  // namespace lexgen::testing
