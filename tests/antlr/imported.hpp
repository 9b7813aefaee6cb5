// A grammar's text, imported and run in this process.
#pragma once

#include <sstream>
#include <string>
#include <string_view>

#include "lexgen/antlr/import.hpp"
#include "lexgen/inspect/scan/scan.hpp"
#include "lexgen/support/decode.hpp"
#include "lexgen/support/format.hpp"
#include "tests/helpers/specs.hpp"

#include <nlohmann/json.hpp>

namespace lexgen::testing {

struct Imported {
  /// A text without a header gets that of a lexer grammar, as line 0.
  explicit Imported(std::string_view rules, const Limits& limits = {}) {
    const bool has_header = rules.find("grammar ") != std::string_view::npos;
    Source source =
        decode_source("G.g4", fmt::format("{}{}", has_header ? "" : "lexer grammar G;\n", rules));
    Diagnostics diagnostics;
    text = antlr::import_grammar(source, limits, diagnostics).value_or("");
    for (const Diagnostic& each : diagnostics) {
      const auto [line, column] = source.position(each.span.begin);
      faults += fmt::format("{}:{}: {}{}\n", line - (has_header ? 0 : 1), column,
                            each.warning_name.empty() ? "" : "-W" + each.warning_name + ' ',
                            each.message);
    }
  }

  /// `KIND:text` for each token, with `@CHANNEL` after one on a channel.
  std::string tokens(std::string_view input) const {
    if (text.empty()) return faults;
    const Spec spec = spec_from(text);
    std::stringstream out;
    write_scan(out, spec, compile(spec, {}), {}, {Format::Json},
               [&](char* buffer, std::size_t size) {
                 size = input.copy(buffer, size);
                 input.remove_prefix(size);
                 return size;
               });
    std::string listing;
    for (std::string line; std::getline(out, line);) {
      const nlohmann::json token = nlohmann::json::parse(line);
      listing += fmt::format("{}{}:{}", listing.empty() ? "" : " ", token.value("kind", ""),
                             token.value("text", ""));
      if (token.contains("channel")) listing += '@' + token.value("channel", "");
    }
    return listing;
  }

  std::string text;
  std::string faults;  ///< `LINE:COLUMN: message`, with `-WNAME` before that of a warning.
};

}  // namespace lexgen::testing
