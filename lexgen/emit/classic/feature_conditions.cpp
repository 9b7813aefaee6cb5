#include "lexgen/emit/classic/feature_conditions.hpp"

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <vector>

#include "lexgen/support/ascii.hpp"

namespace lexgen {
namespace {

constexpr std::string_view kFeaturePrefix = "LEXGEN_";

[[noreturn]] void refuse_directive(std::string_view line) {
  throw std::logic_error("the classic runtime cannot have this: " + std::string(line));
}

std::string_view take_word(std::string_view& text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \n"), text.size()));
  const std::string_view word = text.substr(0, text.find_first_of(" \n"));
  text.remove_prefix(word.size());
  return word;
}

/// Looks at every feature, so that a faulty condition shows whatever the spec.
bool holds(std::string_view condition, const HasFeature& has) {
  bool any = false;
  bool all = true;
  for (std::string_view rest = condition;;) {
    std::string_view name = take_word(rest);
    const bool is_negated = name.starts_with('!');
    name.remove_prefix(is_negated ? 1 : 0);
    if (!name.starts_with(kFeaturePrefix) || !std::ranges::all_of(name, is_identifier_part)) {
      refuse_directive(condition);
    }
    all = has(name.substr(kFeaturePrefix.size())) != is_negated && all;
    const std::string_view joint = take_word(rest);
    if (joint == "&&") continue;
    any = any || all;
    all = true;
    if (joint.empty()) return any;
    if (joint != "||") refuse_directive(condition);
  }
}

/// The `#if`s that are open.
class Sections {
 public:
  explicit Sections(const HasFeature& has) : has_(has) {}

  /// Takes in a line, and returns whether it is to be kept.
  bool keeps(std::string_view line) {
    const bool is_ours = line.starts_with('#') && take_directive(line);
    return !is_ours && std::ranges::all_of(open_, [](Section s) { return s <= Section::Taken; });
  }

  bool are_closed() const { return open_.empty(); }

 private:
  enum class Section : std::uint8_t { Foreign, Taken, Untaken, Passed };

  /// Returns whether the directive is about features.
  bool take_directive(std::string_view line) {
    std::string_view rest = line.substr(1);
    const std::string_view name = take_word(rest);
    const bool names_feature = rest.find(kFeaturePrefix) != std::string_view::npos;
    if (name.starts_with("if")) {
      if (names_feature && name != "if") refuse_directive(line);
      open_.push_back(!names_feature      ? Section::Foreign
                      : holds(rest, has_) ? Section::Taken
                                          : Section::Untaken);
      return names_feature;
    }
    if (!name.starts_with("el") && name != "endif") return false;
    if (open_.empty()) refuse_directive(line);
    const bool is_ours = open_.back() != Section::Foreign;
    if (!is_ours && names_feature) refuse_directive(line);
    if (name == "endif") {
      open_.pop_back();
    } else if (is_ours) {
      const bool applies = name == "else" || holds(rest, has_);
      open_.back() = open_.back() != Section::Untaken ? Section::Passed
                     : applies                        ? Section::Taken
                                                      : Section::Untaken;
    }
    return is_ours;
  }

  const HasFeature& has_;
  std::vector<Section> open_;
};

}  // namespace

std::string decide_conditions(std::string_view code, const HasFeature& has) {
  Sections sections(has);
  std::string result;
  while (!code.empty()) {
    const std::string_view line = code.substr(0, std::min(code.find('\n'), code.size() - 1) + 1);
    code.remove_prefix(line.size());
    if (sections.keeps(line) && !(line == "\n" && result.ends_with("\n\n"))) result += line;
  }
  if (!sections.are_closed()) refuse_directive("an #if without an #endif");
  return result;
}

}  // namespace lexgen
