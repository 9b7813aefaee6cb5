// Words the verdict of analysis/equivalence. The tokens that it shows for a difference come from
// scanning the example, so they are what a user gets who tries it.
#include "lexgen/inspect/compare/compare.hpp"

#include <ostream>
#include <tuple>
#include <vector>

#include "lexgen/analysis/equivalence.hpp"
#include "lexgen/inspect/scan/token_output.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

/// The spec's patterns alone, which is all that a classic spec can be compared with.
Spec as_classic(Spec spec) {
  spec.lexer_name.clear();
  for (Rule& rule : spec.rules) rule.action = {rule.action.span, {}, rule.action.code};
  spec.end_rules.clear();
  return spec;
}

struct ShownTokens {
  std::string lines;
  Json list = Json::lines();
  std::vector<std::tuple<std::string, std::uint64_t, std::size_t>> places;  ///< With their names.
};

ShownTokens scan_example(const Spec& spec, const Limits& limits, std::string_view condition,
                         std::string_view text) {
  const auto read = [&](char* buffer, std::size_t size) {
    const std::size_t count = text.copy(buffer, size);
    text.remove_prefix(count);
    return count;
  };
  const TokenOutput output(spec);
  ShownTokens shown;
  interpret(spec, compile(spec, limits), condition_named(spec, condition), read,
            [&](const ScannedMatch& match) {
              if (match.is_skipped) return;
              shown.lines += "  " + output.line(match) + '\n';
              shown.places.emplace_back(spec.is_native() ? spec.kinds[number(match.token.kind)]
                                                         : std::to_string(number(match.rule)),
                                        match.token.offset, match.token.text.size());
              shown.list.add(output.json(match));
            });
  if (shown.lines.empty()) shown.lines = "  no tokens\n";
  return shown;
}

bool shows_in_scans(const Spec& first, const Spec& second, const Limits& limits,
                    const Example& example) {
  const std::string& condition = first.conditions[number(example.entry.condition)].name;
  return scan_example(first, limits, condition, example.text).places !=
         scan_example(second, limits, condition, example.text).places;
}

bool write_verdict(std::ostream& out, const Spec& first, const Spec& second, const Limits& limits,
                   Format format) {
  auto [difference, not_judged, is_approximate] = compare_specs(first, second, limits);
  if (difference && is_approximate && !shows_in_scans(first, second, limits, *difference)) {
    difference.reset();
    not_judged.emplace_back("all else, since the search cannot tell it from those");
  }
  const std::string_view measure = first.is_native() ? "kinds" : "rule numbers";
  Json json = Json::object({{"version", kJsonVersion}, {"alike", !difference}, {"by", measure}});
  std::string text = fmt::format("{} and {} ", printable_text(first.source.name()),
                                 printable_text(second.source.name()));
  if (difference) {
    const std::string& condition = first.conditions[number(difference->entry.condition)].name;
    text += fmt::format("differ on {}{}\n", quoted_text(difference->text),
                        entry_phrase(first, difference->entry));
    json.add("start", condition);
    json.add("input", difference->text);
    json.add("bytes", Json::bytes(difference->text));
    for (const Spec* spec : {&first, &second}) {
      const ShownTokens tokens = scan_example(*spec, limits, condition, difference->text);
      text += printable_text(spec->source.name()) + " gives\n" + tokens.lines;
      json.add(spec == &first ? "first" : "second", tokens.list);
    }
  } else {
    text += fmt::format(
        "{}, by {}\n",
        is_approximate ? "show no difference in what can be judged" : "tokenise every input alike",
        measure);
  }
  for (const std::string& gap : not_judged) text += "not judged: " + gap + '\n';
  json.add("not_judged", Json::array_of(not_judged));
  out << (format == Format::Json ? json.text() + '\n' : text);
  return !difference;
}

}  // namespace

bool write_comparison(std::ostream& out, const Spec& first, const Spec& second,
                      const Limits& limits, Format format) {
  require_text_or_json("--compare", format);
  if (first.is_native() == second.is_native()) {
    return write_verdict(out, first, second, limits, format);
  }
  return write_verdict(out, as_classic(first), as_classic(second), limits, format);
}

}  // namespace lexgen
