#pragma once

#include "core/drivers/genicam/transport.h"

#include <deque>

namespace camtune {

/// A camera's node map, with what Aravis lacks: selectors that are put back, commands that are waited for, and a memory
/// of what has been read, since one feature's limits and locks take many reads of the same registers.
class CameraNodes {
public:
    static Result<std::unique_ptr<CameraNodes>> open(GenicamXmlPtr xml, Transport& transport, Access access,
                                                     std::function<void(const Selection& home)> beforeSelecting);

    const GenicamXml& xml() const { return map_->xml(); }
    /// Under the selection that select() has made last.
    NodeMap& map() { return *map_; }
    /// For memory that no node describes as it is needed.
    Result<> read(std::uint64_t address, std::span<std::uint8_t> bytes);
    Result<> write(std::uint64_t address, ByteView bytes);
    /// The least that one request has taken of late.
    Duration requestTime() const { return requestTimes_.empty() ? Duration() : std::ranges::min(requestTimes_); }

    /// The selection stays until the next, so that a walk does not go back and forth. An empty value leaves its
    /// selector where it is, but has it put back.
    Result<> select(const Selection& selection);
    /// Puts every selector back.
    Result<> release() { return select({}); }
    /// Runs `work`, and then the steps of `ending`, whatever happens. If CamTune is killed or the link fails, the next
    /// connection takes them. A step without a value is a command.
    Result<> withEnding(const Selection& ending, const Work& work);
    /// Those that a failure of the link has kept withEnding() from taking.
    Result<> takeDueEndings();
    /// Takes the steps that another connection has left, and gives those that were needed.
    Result<Selection> returnTo(const Selection& home);
    /// The next reads ask the camera again. Every write does this too.
    void forgetReads() { reads_.clear(); }
    /// It waits for the command if its register can be read, and fails if the camera then reports an error.
    Result<> execute(const QString& command);
    /// For a save. It is sent once, and only if the camera cannot have restarted since the observer has confirmed it.
    Result<> executeOnce(const Selection& selection, const QString& command, DriverObserver& observer);
    /// Runs `work` between two commands, if the camera can run the first at present.
    Result<> between(const QString& start, const QString& end, const Work& work);
    /// Fails if the feature has a pError, and that names an error.
    Result<> requireNoError(const QString& feature);
    /// Whether the register of the last write has been read since, and held what was written.
    bool keptLastWrite() const;
    /// Writes a selector until the camera holds the value. select() must have named it, so that it is put back.
    Result<> moveTo(const QString& selector, const QString& value);
    /// How often moveTo() has been acknowledged in vain.
    std::size_t stuckMoves() const { return stuckMoves_; }

private:
    struct Moved {
        QString selector;
        QString value; ///< To go back to.
        /// The number beneath the selector's formula, if it has one. It may hold a setting too, which the formula
        /// drops.
        QString node{};
        QString code{};     ///< What that held at first.
        QString codeLeft{}; ///< What the last move has left in it.
    };

    CameraNodes(Transport& transport, Access access) : transport_(transport), access_(access) {}
    Result<Moved> presentOf(const QString& selector);
    Result<> moveBack(const Moved& moved);
    void announceHome();
    Result<> awaitDone(const QString& command, const QString& code, Duration patience);

    Transport& transport_;
    Access access_;
    std::unique_ptr<NodeMap> map_;
    std::map<std::pair<std::uint64_t, std::size_t>, Bytes> reads_;
    std::deque<Duration> requestTimes_;
    std::pair<std::uint64_t, Bytes> lastWrite_;
    std::vector<Moved> moved_;
    Selection present_;
    std::size_t stuckMoves_ = 0;
    Selection endings_;          ///< In the order of the journal, which is taken from the last on.
    std::size_t dueEndings_ = 0; ///< How many at the end of those belong to work that is over.
    std::size_t selectedAt_ = 0; ///< The line's count of interruptions.
    std::function<void(const Selection&)> beforeSelecting_;
    QSet<QString> neverCleared_; ///< Commands whose register has stayed at their value.
    /// While a save is on its way: the count of interruptions up to which the camera is confirmed.
    std::optional<std::size_t> confirmedAt_;
    bool isSaveSent_ = false;
};

/// Whether a failure concerns one feature, as a formula's or a refusal does, and not the connection.
bool concernsOneFeature(const Error& error);

} // namespace camtune
