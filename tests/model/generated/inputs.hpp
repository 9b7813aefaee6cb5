// The real inputs that a Source describes.
#pragma once

#include <cstddef>
#include <cstdio>
#include <functional>
#include <memory>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "tests/model/source.hpp"

namespace lexgen::model {

/// Its use count tells how many inputs hold it.
using Witness = std::shared_ptr<char>;

class TemporaryStream : public std::istringstream {
 public:
  TemporaryStream(const Source& source, Witness witness);
  TemporaryStream(TemporaryStream&& other) noexcept;

 private:
  Witness witness_;
};

class Inputs {
 public:
  /// Calls `use` with what the constructor, reset() and push_input() take.
  template <class File, class Use>
  void open(const Source& source, const Witness& witness, Use use) {
    switch (source.medium) {
      case Medium::View:
        return use(std::string_view(*source.text));
      case Medium::ViewOfCopy:
        return use(copy(source));
      case Medium::TemporaryString:
        return use(std::string(*source.text));
      case Medium::NamedFile:
        return use(File(path(source)));
      case Medium::Stream:
        return use(stream(source));
      case Medium::TemporaryStream:
        return use(TemporaryStream(source, witness));
      case Medium::File:
        return use(file(source));
      case Medium::Callback:
        return use(callback(source, witness));
      case Medium::Chunks:
        if constexpr (std::is_invocable_v<Use>) use();
    }
  }

  void mark_as_old() { old_count_ = lent_.size(); }
  void free_old();

 private:
  std::string_view copy(const Source& source);
  /// Its file lasts until the next call.
  std::string path(const Source& source);
  std::istream& stream(const Source& source);
  std::FILE* file(const Source& source);
  static std::function<std::ptrdiff_t(char*, std::size_t)> callback(const Source& source,
                                                                    const Witness& witness);

  std::vector<std::shared_ptr<void>> lent_;
  std::shared_ptr<std::FILE> last_file_;
  std::size_t old_count_ = 0;
};

}  // namespace lexgen::model
