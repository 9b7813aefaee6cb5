#include "tests/model/generated/inputs.hpp"

#include <algorithm>
#include <cerrno>
#include <stdexcept>

namespace lexgen::model {
namespace {

class Reader {
 public:
  explicit Reader(const Source& source) : source_(source) {}

  std::ptrdiff_t read(char* buffer, std::size_t size) {
    if (source_.throws_at == offset_) throw Thrown{*std::exchange(source_.throws_at, {})};
    if (source_.fails_at == offset_) {
      errno = ENXIO;
      return -1;
    }
    const std::string& bytes = *source_.text;
    const std::size_t stop = source_.throws_at.value_or(source_.fails_at.value_or(bytes.size()));
    const std::size_t count =
        bytes.copy(buffer, std::min({size, source_.piece_at(offset_), stop - offset_}), offset_);
    offset_ += count;
    return static_cast<std::ptrdiff_t>(count);
  }

 private:
  Source source_;
  std::size_t offset_ = 0;
};

class PiecewiseStream : private std::streambuf, public std::istream {
 public:
  explicit PiecewiseStream(const Source& source)
      : std::istream(this), reader_(source), piece_(source.piece) {}

 private:
  int underflow() override {
    const std::ptrdiff_t count = reader_.read(piece_.data(), piece_.size());
    if (count < 0) throw std::runtime_error("the disk is gone");
    setg(piece_.data(), piece_.data(), piece_.data() + count);
    return count == 0 ? EOF : static_cast<unsigned char>(piece_[0]);
  }

  Reader reader_;
  std::vector<char> piece_;
};

/// Half of the streams that do not fail would throw at their end.
std::ios::iostate exception_mask(const Source& source) {
  return source.fails_at || source.piece % 2 == 0 ? std::ios::goodbit
                                                  : std::ios::eofbit | std::ios::failbit;
}

}  // namespace

TemporaryStream::TemporaryStream(const Source& source, Witness witness)
    : std::istringstream(*source.text), witness_(std::move(witness)) {
  exceptions(exception_mask(source));
}

TemporaryStream::TemporaryStream(TemporaryStream&& other) noexcept
    : witness_(std::move(other.witness_)) {
  swap(other);
}

void Inputs::free_old() {
  lent_.erase(lent_.begin(),
              lent_.begin() + static_cast<std::ptrdiff_t>(std::exchange(old_count_, 0)));
}

std::string_view Inputs::copy(const Source& source) {
  // A vector has no terminator, so the sanitiser sees a read of one byte too many.
  const std::string& bytes = *source.text;
  const auto copied = std::make_shared<std::vector<char>>(bytes.begin(), bytes.end());
  lent_.push_back(copied);
  return {copied->data(), copied->size()};
}

std::string Inputs::path(const Source& source) {
  if (source.fails_at) return "/no such file";
  std::FILE* opened = std::tmpfile();
  if (opened == nullptr) throw std::runtime_error("cannot make a temporary file");
  last_file_.reset(opened, [](std::FILE* done) { std::fclose(done); });
  std::fwrite(source.text->data(), 1, source.text->size(), opened);
  if (std::fseek(opened, 0, SEEK_SET) != 0) throw std::runtime_error("cannot write a file");
  return "/dev/fd/" + std::to_string(fileno(opened));
}

std::istream& Inputs::stream(const Source& source) {
  const auto opened = std::make_shared<PiecewiseStream>(source);
  opened->exceptions(exception_mask(source));
  lent_.push_back(opened);
  return *opened;
}

std::FILE* Inputs::file(const Source& source) {
  cookie_io_functions_t calls = {};
  calls.read = [](void* reader, char* buffer, std::size_t size) {
    return static_cast<Reader*>(reader)->read(buffer, size);
  };
  const auto reader = std::make_shared<Reader>(source);
  std::FILE* opened = fopencookie(reader.get(), "r", calls);
  lent_.emplace_back(opened, [reader](std::FILE* done) { std::fclose(done); });
  return opened;
}

std::function<std::ptrdiff_t(char*, std::size_t)> Inputs::callback(const Source& source,
                                                                   const Witness& witness) {
  return [reader = Reader(source), witness](char* buffer, std::size_t size) mutable {
    return reader.read(buffer, size);
  };
}

}  // namespace lexgen::model
