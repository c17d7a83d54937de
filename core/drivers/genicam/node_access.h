#pragma once

#include "core/drivers/genicam/transport.h"

namespace camtune {

/// A camera's node map, with what Aravis lacks: selectors that are put back, commands that are waited for, and a memory
/// of what has been read, since one feature's limits and locks take many reads of the same registers.
class CameraNodes {
public:
    static Result<std::unique_ptr<CameraNodes>> open(GenicamXmlPtr xml, Transport& transport, Access access,
                                                     std::function<void(const Selection& home)> beforeSelecting);

    const GenicamXml& xml() const { return *xml_; }
    /// Under the selection that select() has made last.
    NodeMap& map() { return *map_; }

    /// The selection stays until the next, so that a walk does not go back and forth. An empty value leaves its
    /// selector where it is, but has it put back.
    Result<> select(const Selection& selection);
    /// Puts every selector back.
    Result<> release() { return select({}); }
    /// Puts back selectors that another connection has moved, and gives the names of those that were elsewhere.
    Result<QStringList> returnTo(const Selection& home);
    /// The next reads ask the camera again. Every write does this too.
    void forgetReads() { reads_.clear(); }
    Result<> execute(const QString& command);
    /// For a save. It is sent once, and only if the camera cannot have restarted since the observer has confirmed it.
    Result<> executeOnce(const Selection& selection, const QString& command, DriverObserver& observer);
    /// Whether the register of the last write has been read since, and held what was written.
    bool keptLastWrite() const;
    /// Writes a selector until the camera holds the value. select() must have named it, so that it is put back.
    Result<> moveTo(const QString& selector, const QString& value);

private:
    CameraNodes(GenicamXmlPtr xml, Transport& transport) : xml_(std::move(xml)), transport_(transport) {}
    Result<> awaitDone(const QString& command);

    GenicamXmlPtr xml_;
    Transport& transport_;
    std::unique_ptr<NodeMap> map_;
    std::map<std::pair<std::uint64_t, std::size_t>, Bytes> reads_;
    std::pair<std::uint64_t, Bytes> lastWrite_;
    Selection moved_; ///< Each with the value to go back to.
    Selection present_;
    std::size_t selectedAt_ = 0; ///< The line's count of interruptions.
    std::function<void(const Selection&)> beforeSelecting_;
    /// While a save is on its way: the count of interruptions up to which the camera is confirmed.
    std::optional<std::size_t> confirmedAt_;
    bool isSaveSent_ = false;
};

/// Whether a failure concerns one feature, as a formula's or a refusal does, and not the connection.
bool concernsOneFeature(const Error& error);

} // namespace camtune
