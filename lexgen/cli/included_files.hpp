// The files of `%include`, and the make rule that lists them.
#pragma once

#include <span>
#include <string>

#include "lexgen/spec/parser.hpp"

namespace lexgen::cli {

/// Looks beside the including file, and then in each of `folders`.
class IncludedFiles : public SpecFiles {
 public:
  explicit IncludedFiles(std::span<const std::string> folders) : folders_(folders) {}

  std::string find(const std::string& name, const std::string& includer) const override;
  std::string identity(const std::string& path) const override;
  std::string read(const std::string& path, std::size_t max_bytes) const override;

 private:
  std::span<const std::string> folders_;
};

/// Each included file is also a target without a recipe, so that make goes on when one is gone.
std::string make_rule(std::span<const std::string> outputs, std::span<const std::string> specs,
                      std::span<const std::string> included);

}  // namespace lexgen::cli
