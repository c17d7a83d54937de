#pragma once

#include "core/protocol/xiimus_protocol.h"

namespace camtune {

/// Moves the XIIMUS's flat-field table, which goes only whole. While one is written, the camera takes every byte for a
/// part of it, commands too.
class XiimusTable {
public:
    /// Bytes done, and all.
    using Progress = std::function<void(int, int)>;

    XiimusTable(const XiimusProtocol& protocol, Channel& channel, std::size_t bytes)
        : protocol_(protocol), channel_(channel), bytes_(bytes) {}

    /// `expected` counts as read once.
    Result<Bytes> readStored(const Bytes& expected, const Progress& progress);
    /// Unless it fails with the link, the camera takes commands again afterwards.
    Result<> write(ByteView table, Page page, const Progress& progress);
    /// Puts the stored table to use. Nothing shows whether the camera has heard it, so it is sent several times.
    Result<> reload();
    Duration timeToRead() const { return 2 * wireTime(bytes_, channel_.baud()); }

    /// Waits for the end of a table that the camera is still sending.
    Result<> drain();
    /// Fills up a table that was cut off, until the camera answers as to a command.
    Result<> fillUp(const Progress& progress);

private:
    Result<Bytes> readOnce(const Progress& progress);
    Result<> receiveEchoing(Bytes& table, const Progress& progress);
    Result<> sendAwaitingEchoes(ByteView table, const Progress& progress);
    Result<> stream(ByteView table, const Progress& progress);
    Result<> requireRepeated(const Bytes& request);
    void report(const Progress& progress, std::size_t done) const;

    const XiimusProtocol& protocol_;
    Channel& channel_;
    std::size_t bytes_;
};

} // namespace camtune
