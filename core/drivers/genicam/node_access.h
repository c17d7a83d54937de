#pragma once

#include "core/drivers/genicam/transport.h"

namespace camtune {

/// Selectors and their values, the outermost first. An empty value leaves the selector where it is.
using Selection = std::vector<std::pair<QString, QString>>;

/// A camera's node map, with what Aravis lacks: selectors that are put back, commands that are waited for, and a memory
/// of what has been read, since one feature's limits and locks take many reads of the same registers.
class CameraNodes {
public:
    static Result<std::unique_ptr<CameraNodes>> open(GenicamXmlPtr xml, Transport& transport,
                                                     const std::function<Result<>()>& requireRunning, Access access);

    const GenicamXml& xml() const { return *xml_; }
    /// Under the selection that select() has made last.
    NodeMap& map() { return *map_; }

    /// The selection stays until the next, so that a walk does not go back and forth.
    Result<> select(const Selection& selection);
    /// Puts every selector back.
    Result<> release() { return select({}); }
    /// The next reads ask the camera again. Every write does this too.
    void forgetReads() { reads_.clear(); }
    Result<> execute(const QString& command);
    /// Whether the register of the last write has been read since, and held what was written.
    bool keptLastWrite() const;

private:
    CameraNodes(GenicamXmlPtr xml, Transport& transport) : xml_(std::move(xml)), transport_(transport) {}
    Result<> moveTo(const QString& selector, const QString& value);

    GenicamXmlPtr xml_;
    Transport& transport_;
    std::unique_ptr<NodeMap> map_;
    std::map<std::pair<std::uint64_t, std::size_t>, Bytes> reads_;
    std::pair<std::uint64_t, Bytes> lastWrite_;
    Selection moved_; ///< Each with the value to go back to.
    Selection present_;
};

/// Whether a failure concerns one feature, as a formula's or a refusal does, and not the connection.
bool concernsOneFeature(const Error& error);

} // namespace camtune
