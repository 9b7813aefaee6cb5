// Names are UTF-8 in the program and UTF-16 towards the system; std::filesystem::path converts.
#ifdef _WIN32

#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#include <windows.h>

#include <algorithm>
#include <array>
#include <climits>
#include <cstdlib>
#include <memory>
#include <utility>

#include "lexgen/cli/system.hpp"
#include "lexgen/support/paths.hpp"

namespace lexgen::cli {
namespace {

HANDLE handle_of(int descriptor) { return reinterpret_cast<HANDLE>(_get_osfhandle(descriptor)); }

std::optional<FileIdentity> identity_of(HANDLE file) {
  if (file == INVALID_HANDLE_VALUE) return std::nullopt;
  BY_HANDLE_FILE_INFORMATION facts = {};
  if (GetFileType(file) != FILE_TYPE_DISK || GetFileInformationByHandle(file, &facts) == 0) {
    return FileIdentity{0, reinterpret_cast<std::uintptr_t>(file), false};
  }
  return FileIdentity{facts.dwVolumeSerialNumber,
                      std::uint64_t{facts.nFileIndexHigh} << 32 | facts.nFileIndexLow,
                      (facts.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) == 0};
}

unsigned int_sized(std::size_t size) {
  return static_cast<unsigned>(std::min<std::size_t>(size, INT_MAX));
}

/// A program splits its command line itself. Backslashes escape only if a quote follows them.
std::string command_word(std::string_view argument) {
  std::string word = "\"";
  std::size_t backslashes = 0;
  for (const char c : argument) {
    if (c == '"') word.append(backslashes + 1, '\\');
    backslashes = c == '\\' ? backslashes + 1 : 0;
    word += c;
  }
  return word.append(backslashes, '\\') + '"';
}

/// Ctrl+C starts a thread, which must get this lock before it ends the process.
CRITICAL_SECTION interrupt_lock;
const std::filesystem::path* doomed_file = nullptr;

BOOL WINAPI remove_and_end(DWORD /*event*/) {
  EnterCriticalSection(&interrupt_lock);
  std::error_code ignored;
  if (doomed_file != nullptr) std::filesystem::remove_all(doomed_file->parent_path(), ignored);
  return FALSE;
}

}  // namespace

std::vector<std::string> start_process(std::span<char*> /*arguments*/) {
  for (const int stream : {kStandardInput, kStandardOutput, kStandardError}) {
    _setmode(stream, _O_BINARY);
  }
  InitializeCriticalSection(&interrupt_lock);
  SetConsoleCtrlHandler(remove_and_end, TRUE);
  // The console keeps its code page for the programs that follow.
  static const UINT code_page = GetConsoleOutputCP();
  if (SetConsoleOutputCP(CP_UTF8) != 0) std::atexit([] { SetConsoleOutputCP(code_page); });

  // main() gets its arguments in a code page that cannot spell every name.
  int count = 0;
  wchar_t** words = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> arguments;
  for (const wchar_t* word : std::span(words, static_cast<std::size_t>(count))) {
    arguments.push_back(std::filesystem::path(word).string());
  }
  LocalFree(words);
  return arguments;
}

bool is_terminal(int descriptor) {
  DWORD mode = 0;
  const HANDLE console = handle_of(descriptor);
  return GetConsoleMode(console, &mode) != 0 &&
         (descriptor == kStandardInput ||
          SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0);
}

std::optional<FileIdentity> identify_file(const std::filesystem::path& path) {
  const HANDLE file = CreateFileW(path.c_str(), 0, FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr,
                                  OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, nullptr);
  const std::optional<FileIdentity> identity = identity_of(file);
  if (identity) CloseHandle(file);
  return identity;
}

std::optional<FileIdentity> identify_file(int descriptor) {
  return identity_of(handle_of(descriptor));
}

Descriptor Descriptor::open(const std::filesystem::path& path, Access access) {
  const int flags = access == Access::Read    ? _O_RDONLY
                    : access == Access::Write ? _O_WRONLY
                                              : _O_WRONLY | _O_CREAT | _O_EXCL;
  return Descriptor(_wopen(path.c_str(), flags | _O_BINARY | _O_NOINHERIT, _S_IREAD | _S_IWRITE));
}

Descriptor Descriptor::copy_of(int number) { return Descriptor(_dup(number)); }

Descriptor Descriptor::temporary() {
  std::array<wchar_t, MAX_PATH> name = {};
  GetTempFileNameW(std::filesystem::temp_directory_path().c_str(), L"lex", 0, name.data());
  return Descriptor(_wopen(name.data(), _O_RDWR | _O_BINARY | _O_TEMPORARY));
}

std::ptrdiff_t Descriptor::read_some(char* buffer, std::size_t size) const {
  return _read(number_, buffer, int_sized(size));
}

std::ptrdiff_t Descriptor::write_some(std::string_view text) const {
  return _write(number_, text.data(), int_sized(text.size()));
}

bool Descriptor::rewind() const { return _lseek(number_, 0, SEEK_SET) == 0; }

bool Descriptor::close() { return _close(std::exchange(number_, -1)) == 0; }

std::optional<bool> run_with_streams(std::vector<std::string> arguments,
                                     std::span<const Descriptor, 3> streams) {
  std::string words;
  for (const std::string& argument : arguments) words += command_word(argument) + ' ';
  std::wstring command = path_named(words).native();
  STARTUPINFOW start = {};
  start.cb = sizeof start;
  start.dwFlags = STARTF_USESTDHANDLES;
  start.hStdInput = handle_of(streams[0].number());
  start.hStdOutput = handle_of(streams[1].number());
  start.hStdError = handle_of(streams[2].number());
  PROCESS_INFORMATION child = {};
  if (CreateProcessW(nullptr, command.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &start,
                     &child) == 0) {
    return std::nullopt;
  }
  DWORD status = 1;
  WaitForSingleObject(child.hProcess, INFINITE);
  GetExitCodeProcess(child.hProcess, &status);
  CloseHandle(child.hThread);
  CloseHandle(child.hProcess);
  return status == 0;
}

void without_interrupts(const std::function<void()>& work) {
  EnterCriticalSection(&interrupt_lock);
  const auto leave = [](CRITICAL_SECTION* lock) { LeaveCriticalSection(lock); };
  const std::unique_ptr<CRITICAL_SECTION, decltype(leave)> at_exit(&interrupt_lock, leave);
  work();
}

void remove_on_interrupt(const std::filesystem::path* file) {
  without_interrupts([file] { doomed_file = file; });
}

}  // namespace lexgen::cli

#endif
