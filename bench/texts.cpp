#include "bench/texts.hpp"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <utility>

namespace bench {
namespace {

/// It stands between the texts of a file, and is the peers' sentinel.
constexpr std::string_view kSeparator("\0\0", 2);
/// What a peer may read past its last name.
constexpr std::size_t kPadding = 32;

std::string path_of(const std::string& cut, const std::string& input) {
  return BENCH_INPUTS "/" + (cut == "reset" ? "lines" : cut) + "/" + input;
}

std::string_view padded_content(const std::string& path) {
  static std::map<std::string, std::string> loaded;
  std::string& content = loaded[path];
  if (content.empty()) {
    const std::ifstream file(path, std::ios::binary);
    if (!file) throw std::runtime_error("cannot read " + path);
    content = (std::ostringstream() << file.rdbuf() << std::string(kPadding, '\0')).str();
  }
  return {content.data(), content.size() - kPadding};
}

}  // namespace

std::string input_path(const std::string& input) { return path_of("joined", input); }

std::vector<std::string> cuts_of(const std::string& input) {
  std::vector<std::string> cuts = {"reset"};
  for (const auto& folder : std::filesystem::directory_iterator(BENCH_INPUTS)) {
    cuts.push_back(folder.path().filename().string());
  }
  std::erase_if(cuts,
                [&](const auto& cut) { return !std::filesystem::exists(path_of(cut, input)); });
  return cuts;
}

const Texts& texts_of(const std::string& cut, const std::string& input) {
  static std::map<std::pair<std::string, std::string>, Texts> known;
  Texts& texts = known[{cut, input}];
  if (!texts.all.empty()) return texts;
  texts.share_lexer = cut == "reset";
  for (std::string_view rest = padded_content(path_of(cut, input)); !rest.empty();) {
    const std::string_view text = texts.all.emplace_back(rest.substr(0, rest.find(kSeparator)));
    texts.bytes += text.size();
    rest.remove_prefix(std::min(rest.size(), text.size() + kSeparator.size()));
  }
  return texts;
}

}  // namespace bench
