// The child's three streams are files without a name: unlike pipes they never fill up, so neither
// side waits for the other, and they vanish however the run ends.
#include "lexgen/cli/process.hpp"

#include <array>
#include <cerrno>
#include <system_error>
#include <utility>

#include "lexgen/cli/files.hpp"
#include "lexgen/cli/system.hpp"

namespace lexgen::cli {
namespace {

void require(bool has_worked) {
  if (has_worked) return;
  throw std::system_error(errno, std::generic_category(), "cannot use a temporary file");
}

std::string contents_of(const Descriptor& file) {
  require(file.rewind());
  std::string text;
  std::array<char, 4096> block = {};
  while (const std::ptrdiff_t count = file.read_some(block.data(), block.size())) {
    require(count > 0);
    text.append(block.data(), static_cast<std::size_t>(count));
  }
  return text;
}

}  // namespace

std::optional<ProcessResult> run_process(std::vector<std::string> arguments,
                                         std::string_view input) {
  const std::array<Descriptor, 3> streams = {Descriptor::temporary(), Descriptor::temporary(),
                                             Descriptor::temporary()};
  for (const Descriptor& stream : streams) require(stream.is_open());
  require(write_all(streams[0], input) && streams[0].rewind());
  const std::optional<bool> succeeded = run_with_streams(std::move(arguments), streams);
  if (!succeeded) return std::nullopt;
  return ProcessResult{*succeeded, contents_of(streams[1]), contents_of(streams[2])};
}

}  // namespace lexgen::cli
