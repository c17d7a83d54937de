#pragma once

#include <QString>

namespace camtune::test {

/// While it exists, a write fails once it takes a file beyond that size, as on a full disk. There is one at a time.
class FileSizeLimit {
public:
    explicit FileSizeLimit(std::size_t bytes);
    ~FileSizeLimit();
    FileSizeLimit(const FileSizeLimit&) = delete;
    FileSizeLimit& operator=(const FileSizeLimit&) = delete;

    /// The system's words for that failure.
    static QString cause();
};

/// The name of a library that the system finds by itself.
QString someSystemLibrary();

/// The largest receive buffer among this program's sockets, in bytes.
int largestSocketBuffer();

} // namespace camtune::test
