#include "tests/samples/sample.hpp"

#include <map>

#include "lexgen/cli/included_files.hpp"
#include "lexgen/inspect/scan/interpreter.hpp"
#include "lexgen/support/format.hpp"
#include "tests/helpers/workspace.hpp"
#include "tests/native/listing.hpp"

namespace lexgen::testing {
namespace {

Spec read_sample(const std::string& name) {
  const std::filesystem::path path = source_dir() / "samples" / (name + ".l");
  const cli::IncludedFiles files({});
  Diagnostics diagnostics;
  Spec spec = parse_spec(Source(path, read_file(path)), {}, {}, diagnostics, &files);
  if (!diagnostics.empty()) throw SpecError(*diagnostics.begin());
  return spec;
}

std::string value_of(const runtime::BasicToken<KindId>& token) {
  using Type = runtime::Value::Type;
  switch (token.value.type()) {
    case Type::Integer:
      return fmt::format("={}", token.integer());
    case Type::Unsigned:
      return fmt::format("={}", token.unsigned_integer());
    case Type::Real:
      return fmt::format("={}", token.real());
    case Type::String:
      return fmt::format("={}", token.string());
    case Type::Symbol:
      return fmt::format("#{}", token.symbol());
    case Type::Message:
      return fmt::format("!{}", token.message());
    default:
      return "";
  }
}

}  // namespace

const Sample& Sample::named(const std::string& name) {
  static std::map<std::string, Sample> samples;
  return samples.try_emplace(name, name).first->second;
}

Sample::Sample(const std::string& name) : spec_(read_sample(name)), scanner_(compile(spec_, {})) {}

std::string Sample::tokens(std::string_view text) const {
  std::string words;
  const auto add = [&](const ScannedMatch& match) {
    if (match.is_skipped) return;
    add_word(words, spec_.kinds[number(match.token.kind)] + value_of(match.token));
    for (std::size_t i = 0; i < match.groups.size(); ++i) {
      const std::optional<std::string_view>& part = match.groups[i];
      if (part && spec_.groups[i] != "value") {
        words += fmt::format("{{{}:{}}}", spec_.groups[i], *part);
      }
    }
  };
  interpret(spec_, scanner_, ConditionId::Initial, in_pieces(text, text.size()), add);
  return words;
}

}  // namespace lexgen::testing
