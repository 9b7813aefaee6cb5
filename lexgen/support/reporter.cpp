// One place in the text gets one error: a second one there is nearly always an echo of the first.
#include "lexgen/support/reporter.hpp"

#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

constexpr std::size_t kMostErrors = 200;
constexpr std::size_t kMostWarnings = 10'000;

}  // namespace

void Reporter::error(Span span, std::string message, std::vector<Note> notes) {
  ++errors_met_;
  if (!error_places_.insert(span.begin).second) return;
  if (error_places_.size() > kMostErrors) {
    throw SpecError(span, fmt::format("giving up after {} errors", kMostErrors));
  }
  if (context_) notes.push_back(*context_);
  diagnostics_.push_back({Severity::Error, span, std::move(message), {}, std::move(notes)});
}

void Reporter::warning(std::string_view name, Span span, std::string message,
                       std::vector<Note> notes) {
  if (warning_places_.size() == kMostWarnings) return;
  if (!warning_places_.emplace(span.begin, name).second) return;
  diagnostics_.push_back(
      {Severity::Warning, span, std::move(message), std::string(name), std::move(notes)});
}

std::string over_limit(std::string_view subject, std::size_t limit, std::string_view flag) {
  return fmt::format("{} over the limit of {}; {} raises it", subject, limit, flag);
}

}  // namespace lexgen
