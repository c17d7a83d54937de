#pragma once

#include "core/base/line.h"
#include "core/device/driver_parts.h"

namespace camtune {

/// What is known of the numbers behind a TablePort. A number is held once the camera has acknowledged it, and
/// confirmed once it has been read.
class Table {
public:
    /// `columns` numbers make one step of the progress.
    Table(TablePort& port, Line& line, std::size_t size, std::size_t columns = 1);

    /// Empty until all are known.
    std::vector<int> held() const;
    const PartlyKnown& confirmed() const { return confirmed_; }
    bool isConfirmed() const { return std::ranges::find(confirmed_, std::optional<int>()) == confirmed_.end(); }
    /// It changes with any of the above.
    int revision() const { return revision_; }

    void invalidate();
    /// Has all read again. What is held counts as read once.
    void doubt();

    /// Reads what is not confirmed, for as long as `budget` allows. True once nothing is left.
    Result<bool> confirm(std::optional<Duration> budget, Reading reading, const Progress& progress = {});
    /// Confirms all, and reads it once more if the camera could have restarted meanwhile. False if it has.
    Result<bool> confirmWhole(Reading reading, const Progress& progress);
    /// Reads the numbers at these places again. If one has changed, all are in doubt.
    Result<bool> stillHolds(const std::set<std::size_t>& places);

    /// Writes what differs, with no read-back, for as long as `budget` allows.
    Result<> send(std::span<const int> wanted, std::optional<Duration> budget, const Progress& progress = {});
    enum class Outcome { Verified, NotKept, Restarted };
    /// Sends and reads back until `isRight` holds.
    Result<Outcome> write(std::span<const int> wanted, const std::function<bool()>& isRight, const Progress& progress);

private:
    Result<> readRow(std::size_t first, std::size_t size, Reading reading);
    /// The first place of each row that is not as wanted.
    std::vector<std::size_t> differingRows(std::span<const int> wanted, std::size_t rowSize) const;
    Result<std::size_t> rowSizeToWrite(std::span<const int> wanted, std::optional<Duration> budget);

    TablePort& port_;
    Line& line_;
    std::size_t columns_;
    PartlyKnown held_;
    PartlyKnown confirmed_;
    int revision_ = 0;
};

} // namespace camtune
