// A native spec's tokens go by their kinds, and a classic one's by their rules.
#include "lexgen/inspect/scan/token_output.hpp"

#include <algorithm>
#include <cmath>

#include "lexgen/inspect/layout.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

using ValueType = runtime::Value::Type;

constexpr std::string_view kUnmatchedName = "no rule";

std::string value_text(const runtime::BasicToken<KindId>& token) {
  switch (token.value.type()) {
    case ValueType::Integer:
      return fmt::format("  = {}", token.integer());
    case ValueType::Unsigned:
      return fmt::format("  = {}", token.unsigned_integer());
    case ValueType::Real:
      return fmt::format("  = {}", token.real());
    case ValueType::String:
      return "  = " + quoted_text(token.string());
    case ValueType::Symbol:
      return fmt::format("  = symbol {}", token.symbol());
    default:
      return token.kind == KindId::Error ? "  " + printable_text(token.message()) : "";
  }
}

/// JSON has no number for infinity.
Json real_json(double real) {
  if (!std::isinf(real)) return real;
  return real < 0 ? "-inf" : "inf";
}

const std::string* channel_of(const Spec& spec, const ScannedMatch& match) {
  if (match.action == nullptr || match.is_skipped || match.token.kind == KindId::Error) {
    return nullptr;
  }
  const std::optional<std::uint32_t>& channel = match.words().channel;
  return channel ? &spec.channels[*channel] : nullptr;
}

}  // namespace

TokenOutput::TokenOutput(const Spec& spec) : spec_(spec) {
  constexpr std::size_t kWidest = 20;
  name_width_ = std::max(fmt::format("rule {}", spec.rules.size()).size(), kUnmatchedName.size());
  for (const std::string& kind : spec.kinds) {
    name_width_ = std::max(name_width_, std::min(kind.size(), kWidest));
  }
}

std::string TokenOutput::name(const ScannedMatch& match) const {
  if (match.is_piece()) return "(piece)";
  if (match.is_given_back()) return "(rescan)";
  if (spec_.is_native()) return match.is_skipped ? "(skip)" : spec_.kinds[number(match.token.kind)];
  return match.rule == RuleId::None ? std::string(kUnmatchedName)
                                    : fmt::format("rule {}", number(match.rule));
}

std::string TokenOutput::line(const ScannedMatch& match) const {
  const std::string place = fmt::format("{}:{}", match.location.line, match.location.column);
  std::string text =
      fmt::format("{:7} {:{}}  {}", place, name(match), name_width_, quoted_text(match.token.text));
  if (spec_.is_native()) text += value_text(match.token);
  if (const std::string* channel = channel_of(spec_, match)) text += "  on channel " + *channel;
  for (std::size_t i = 0; i < match.groups.size(); ++i) {
    if (const auto& part = match.groups[i])
      text += fmt::format("  {}={}", spec_.groups[i], quoted_text(*part));
  }
  return text;
}

Json TokenOutput::json(const ScannedMatch& match) const {
  const runtime::BasicToken<KindId>& token = match.token;
  Json object = Json::object({{"rule", match.rule}});
  if (match.is_skipped) {
    object.add("skipped", true);
    if (match.is_piece()) object.add("piece", true);
    if (match.is_given_back()) object.add("rescan", true);
  } else if (spec_.is_native()) {
    object.add("kind", name(match));
  }
  object.add("offset", token.offset);
  object.add("length", token.text.size());
  object.add("line", match.location.line);
  object.add("column", match.location.column);
  object.add("text", token.text);
  const ValueType type = token.value.type();
  if (type == ValueType::Integer) object.add("value", token.integer());
  if (type == ValueType::Unsigned) object.add("value", token.unsigned_integer());
  if (type == ValueType::Real) object.add("value", real_json(token.real()));
  if (type == ValueType::String) object.add("value", token.string());
  if (type == ValueType::Symbol) object.add("value", token.symbol());
  // A classic scanner has nothing to say of unmatched text.
  if (type == ValueType::Message && (spec_.is_native() || match.action != nullptr ||
                                     !token.message().starts_with("unexpected"))) {
    object.add("message", token.message());
  }
  if (spec_.is_native() && type == ValueType::Message)
    object.add("error_offset", token.error_offset());
  if (const std::string* channel = channel_of(spec_, match)) object.add("channel", *channel);
  if (match.groups.empty()) return object;
  Json groups = Json::object({});
  for (std::size_t i = 0; i < match.groups.size(); ++i) {
    if (const auto& part = match.groups[i]) groups.add(spec_.groups[i], *part);
  }
  object.add("groups", groups);
  return object;
}

}  // namespace lexgen
