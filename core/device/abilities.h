#pragma once

#include "core/device/task.h"
#include "core/device/unit.h"

namespace camtune {

// What a camera has or lacks. Each belongs to its Camera, and is used on the same thread.

/// The gamma table. Description::tableShape gives its shape.
class Lut {
public:
    virtual ~Lut() = default;

    virtual Result<GammaTable> read() = 0;
    /// Writes what differs, with no read-back, for a table that is being dragged. Of a long one it sends as much as the
    /// link carries at once.
    virtual Result<> stream(const GammaTable& table) = 0;
    /// Reads back a little of what stream() wrote. True once it has nothing more to read.
    virtual Result<bool> confirmSome() = 0;
    /// Runs `work` with another of Description::tableChannels as the camera's table.
    virtual Result<> withChannel(const QString& /*channel*/, const std::function<Result<>()>& work) { return work(); }

    /// If set, it is told how far a transfer of the whole table has come.
    Progress progress;
};

/// The pixels that the camera corrects.
class DefectList {
public:
    virtual ~DefectList() = default;

    enum class Reading {
        Quick,    ///< A slot that looks free is looked at once, unless the line has shown a fault.
        Thorough, ///< Every slot is looked at twice, for a backup.
    };

    virtual int slotsRead() const = 0;
    virtual bool isRead() const = 0;
    /// For when the camera may have lost or changed the table.
    virtual void forget() = 0;
    virtual Result<> readRest(const Progress& progress = {}, Reading reading = Reading::Quick) = 0;
    /// The slots that have been read.
    virtual DefectMap map() const = 0;
    /// What it holds after a power cycle, once that is known.
    virtual std::optional<DefectEntries> stored() const = 0;

    /// These read the rest first, and read back every slot that they write.
    virtual Result<> add(std::span<const SensorPoint> points) = 0;
    virtual Result<> remove(std::span<const SensorPoint> points) = 0;
    /// Makes the table hold exactly these entries.
    virtual Result<> replace(std::span<const DefectEntry> entries) = 0;
    /// Makes the table permanent. It refuses while a job is unfinished.
    virtual Result<> store(const BackupKeeper& keeper, const Progress& progress = {}) = 0;
};

/// What is stored only when it is asked for.
struct StoreExtras {
    bool baud = false;
    bool calibration = false;
    bool defects = false; ///< The defect table, if it has changes that are not stored.
    QString userSet{};    ///< One of Description::userSets. If empty, the camera's power-on set, or else its first.
};

struct StoreReport {
    std::size_t bytes = 0;
    bool verified = true; ///< False for a camera whose memory cannot be read without loading it.
    QStringList warnings{};
    bool defectsSaved = false;
    bool baudStored = false;
    QString userSet{}; ///< For a camera that has them.
};

/// The settings that the camera starts with.
class PowerOnStore {
public:
    virtual ~PowerOnStore() = default;

    /// Makes the present settings and gamma table the power-on ones. It refuses while a job is unfinished.
    virtual Result<StoreReport> store(StoreExtras extras, const BackupKeeper& keeper, const Progress& progress) = 0;
};

/// The sets of Description::memoryBanks. The numbers are checked by the caller.
class BankStore {
public:
    virtual ~BankStore() = default;

    /// It replaces every live setting, calibration included.
    virtual Result<> load(int number) = 0;
    /// It refuses while a job is unfinished.
    virtual Result<> save(int number, const BackupKeeper& keeper) = 0;
};

/// Sends what the user has typed, as it is. Description::dangerOfTyped() says whether to ask first.
class Console {
public:
    virtual ~Console() = default;

    /// Gives the reply, with its control characters. After anything but a query the settings are read again.
    virtual Result<QString> send(const QString& command) = 0;
};

/// The serial line by which the camera is reached.
class SerialLine {
public:
    virtual ~SerialLine() = default;

    virtual Baud baud() const = 0;
    /// The fastest that camera and port can both change to.
    virtual Baud fastestBaud() const = 0;
    /// It lasts until power-off.
    virtual Result<> changeBaud(Baud baud) = 0;

    struct RoundTrip {
        Duration took{};
        bool faulty = false;
    };
    /// Times up to `count` harmless reads, as many as `patience` allows.
    virtual Result<std::vector<RoundTrip>> timeReads(int count, Duration patience) = 0;
};

} // namespace camtune
