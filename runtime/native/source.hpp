// Where a stream's bytes come from: a FILE*, an istream or a callback, behind one signature.
#pragma once

#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <functional>
#include <iosfwd>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace lexgen::runtime {

/// Stores up to `size` bytes and returns how many: 0 at the end, or less than 0 after a failure,
/// with errno set if it can be. If `interactive`, it must not wait for more than one byte.
using Reader = std::function<std::ptrdiff_t(char* buffer, std::size_t size, bool interactive)>;

inline std::ptrdiff_t fail_as_not_open() {
  errno = EBADF;
  return -1;
}

inline Reader make_reader(std::FILE* file) {
  return [file](char* buffer, std::size_t size, bool interactive) -> std::ptrdiff_t {
    if (file == nullptr) return fail_as_not_open();
    for (;;) {
      // A call that met a fault after some bytes returned those. This one reports the fault.
      const bool is_stopped = std::ferror(file) != 0 || std::feof(file) != 0;
      const std::size_t count =
          is_stopped ? 0 : std::fread(buffer, 1, interactive ? 1 : size, file);
      const bool was_interrupted = std::ferror(file) != 0 && errno == EINTR;
      if (was_interrupted) std::clearerr(file);
      if (count != 0) return static_cast<std::ptrdiff_t>(count);
      if (!was_interrupted) return std::ferror(file) != 0 ? -1 : 0;
    }
  };
}

/// Reads as a Reader does, from a stream that throws nothing.
template <class Traits>
std::ptrdiff_t read_quietly(std::basic_istream<char, Traits>& stream, char* buffer,
                            std::size_t size, bool interactive) {
  for (;; std::clearerr(stdin), stream.clear()) {
    // An istream that fails inside read() does not say what it had stored, so take only what it
    // has at hand. One without a buffer has nothing at hand.
    errno = 0;
    if (!Traits::eq_int_type(stream.peek(), Traits::eof())) {
      const auto wanted = static_cast<std::ptrdiff_t>(interactive ? 1 : size);
      if (stream.readsome(buffer, wanted) == 0) stream.read(buffer, wanted);
    }
    const auto count = static_cast<std::ptrdiff_t>(stream.gcount());
    // std::cin reads through stdin, and takes a fault of that for its end.
    const bool has_stdin_failed = stream.eof() && errno != 0 && std::ferror(stdin) != 0;
    if (count != 0 && has_stdin_failed) stream.clear();
    if (count != 0) return count;
    if (has_stdin_failed && errno == EINTR) continue;
    if (has_stdin_failed || stream.bad()) return -1;
    return stream.eof() ? 0 : fail_as_not_open();
  }
}

/// The stream's exception mask is set aside for each read. Putting it back would throw for the
/// states that it names, so those are kept here instead.
template <class Traits>
Reader make_reader(std::basic_istream<char, Traits>& stream) {
  return
      [&stream, hidden = stream.goodbit](char* buffer, std::size_t size, bool interactive) mutable {
        const auto mask = stream.exceptions();
        if (mask == stream.goodbit) return read_quietly(stream, buffer, size, interactive);
        stream.exceptions(stream.goodbit);
        stream.setstate(hidden);
        const std::ptrdiff_t count = read_quietly(stream, buffer, size, interactive);
        hidden = stream.rdstate() & mask;
        stream.clear(stream.rdstate() & ~mask);
        stream.exceptions(mask);
        return count;
      };
}

/// A temporary stream lives as long as its reader.
template <class Temporary,
          std::enable_if_t<std::is_convertible_v<Temporary*, std::istream*>>* = nullptr>
Reader make_reader(Temporary&& stream) {
  const auto owned = std::make_shared<Temporary>(std::forward<Temporary>(stream));
  return [owned, read = make_reader(*owned)](char* buffer, std::size_t size, bool interactive) {
    return read(buffer, size, interactive);
  };
}

/// The callback takes (char* buffer, std::size_t size), and returns what a Reader does.
template <class Callback, class = std::invoke_result_t<Callback&, char*, std::size_t>>
Reader make_reader(Callback callback) {
  return [read = std::move(callback)](char* buffer, std::size_t size, bool) mutable {
    return static_cast<std::ptrdiff_t>(read(buffer, size));
  };
}

/// A file for the lexer to read whole.
struct NamedFile {
  explicit NamedFile(std::string_view name) : path(name) {}
  /// Takes a std::filesystem::path.
  template <class Path, class = decltype(std::declval<const Path&>().string())>
  explicit NamedFile(const Path& name) : path(name.string()) {}

  std::string path;
};

/// Valid only for what make_reader() takes.
template <class Source>
using ReaderFor = decltype(make_reader(std::declval<Source>()));

/// Valid only if a `Text&&` is a std::string that may be moved from.
template <class Text>
using IfTemporaryString = std::enable_if_t<std::is_same_v<Text, std::string>>;

}  // namespace lexgen::runtime
