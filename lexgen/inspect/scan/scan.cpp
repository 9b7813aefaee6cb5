// Runs the interpreter, and listens in on what it reads: for the encoding, and for traces, which
// need the bytes after a token.
#include "lexgen/inspect/scan/scan.hpp"

#include <ostream>
#include <set>

#include "lexgen/inspect/scan/steering_code.hpp"
#include "lexgen/inspect/scan/token_output.hpp"
#include "lexgen/inspect/scan/trace.hpp"
#include "lexgen/support/decode.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "runtime/native/input/encoding.hpp"

namespace lexgen {
namespace {

/// The input from some offset on, as far as it has been read.
class Lookahead {
 public:
  explicit Lookahead(bool detects_encoding) : detects_encoding_(detects_encoding) {}

  /// No bytes mean the end.
  void append(std::string_view bytes) {
    if (detects_encoding_) {
      decoder_.decode(bytes, bytes.empty(), bytes_);
    } else {
      bytes_ += bytes;
    }
  }

  /// Offsets must not decrease.
  std::string_view from(std::uint64_t offset) {
    const auto passed = static_cast<std::size_t>(offset - base_);
    if (passed > bytes_.size() / 2) {
      bytes_.erase(0, passed);
      base_ = offset;
    }
    return std::string_view(bytes_).substr(static_cast<std::size_t>(offset - base_));
  }

 private:
  bool detects_encoding_;
  runtime::Decoder decoder_;
  std::string bytes_;
  std::uint64_t base_ = 0;
};

/// Zero bytes alone may be what the spec is made for, so they are blamed only for errors.
std::string encoding_cause(const Spec& spec, std::string_view opening, bool has_errors) {
  const std::optional<std::string_view> encoding = wide_encoding(opening);
  const bool has_mark = runtime::marked_encoding(opening) != nullptr;
  if (!encoding || (has_mark ? spec.options.native.detects_encoding : !has_errors)) return "";
  return fmt::format(
      "the input is {0}, but a scanner reads bytes or UTF-8; {1}convert it with "
      "'iconv -f {0} -t UTF-8'",
      *encoding, has_mark && spec.is_native() ? "add %option encoding=auto, or " : "");
}

/// Notes the first match whose code might have changed the tokens.
class CodeWatch {
 public:
  explicit CodeWatch(const Spec& spec) : spec_(spec), steering_(spec) {}

  void see(const ScannedMatch& match, std::vector<std::string>& notes) {
    if (has_noted_ || match.action == nullptr || !match.action->code) return;
    if (!seen_.insert(match.action).second || !steering_.is_in(*match.action)) return;
    has_noted_ = true;
    const Origin origin = spec_.source.origin(match.action->code->begin);
    notes.push_back(fmt::format(
        "--scan does not run the code at {}:{}, so from {}:{} on the real scanner may give other "
        "tokens",
        printable_text(origin.file), origin.line, match.location.line, match.location.column));
  }

 private:
  const Spec& spec_;
  SteeringCode steering_;
  std::set<const Action*> seen_;
  bool has_noted_ = false;
};

}  // namespace

ScanResult write_scan(std::ostream& out, const Spec& spec, const Scanner& scanner,
                      const Limits& limits, const ScanRequest& request, const ReadBytes& read) {
  constexpr std::size_t kOpeningBytes = 256;
  require_text_or_json("--scan", request.format);
  const ConditionId start =
      request.start ? condition_named(spec, *request.start) : ConditionId::Initial;
  const TokenOutput output(spec);
  std::optional<Tracer> tracer;
  if (request.trace) tracer.emplace(spec, scanner, limits);

  std::string opening;
  Lookahead lookahead(spec.options.native.detects_encoding);
  const auto read_and_keep = [&](char* buffer, std::size_t size) -> std::size_t {
    // Nobody would see the tokens of an input that may never end.
    if (!out.flush()) return 0;
    const std::string_view bytes(buffer, read(buffer, size));
    opening += bytes.substr(0, kOpeningBytes - opening.size());
    if (tracer) lookahead.append(bytes);
    return bytes.size();
  };

  std::size_t errors = 0;
  std::vector<std::string> notes;
  CodeWatch code_watch(spec);
  interpret(spec, scanner, start, read_and_keep, [&](const ScannedMatch& match) {
    code_watch.see(match, notes);
    if (match.is_skipped && (!tracer || !spec.is_native())) return;
    if (match.token.kind == KindId::Error) ++errors;
    std::optional<Trace> trace;
    if (tracer) {
      const std::string_view ahead = lookahead.from(match.token.offset + match.earlier);
      trace = tracer->trace(match, match.is_of_indent ? "" : ahead);
    }
    if (request.format == Format::Json) {
      Json token = output.json(match);
      if (trace) token.add("trace", trace_json(*trace));
      out << token.text() << '\n';
    } else {
      out << output.line(match) << '\n';
      if (trace) write_trace(out, *trace);
    }
  });

  // To a classic scanner, unmatched input is no error unless it has no default rule.
  const bool echoes = !spec.is_native() && spec.options.default_rule;
  if (std::string cause = encoding_cause(spec, opening, errors != 0); !cause.empty()) {
    notes.push_back(std::move(cause));
  }
  return {echoes ? 0 : errors, std::move(notes)};
}

}  // namespace lexgen
