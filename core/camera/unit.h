#pragma once

#include "core/base/maps.h"
#include "core/camera/defect_list.h"
#include "core/camera/flat_field.h"
#include "core/camera/lut.h"
#include "core/camera/power_cycle_guard.h"
#include "core/camera/signs_record.h"
#include "core/camera/transactions.h"
#include "core/camera/unit_record.h"

namespace camtune {

/// One connected camera as the parts of core/camera share it. It reads and writes raw values by their keys, whether
/// they are settings, tables or the choice of a user set. Nothing outside this folder uses it.
class Unit {
    std::unique_ptr<Driver> driver_; // It is declared first, since the others are made from it.

public:
    Unit(std::unique_ptr<Driver> driver, ConnectOptions given, const Assumptions& assumed);
    Unit(const Unit&) = delete;
    Unit& operator=(const Unit&) = delete;
    ~Unit() = default;

    Driver& driver() const { return *driver_; }
    const Driver::Parts& parts() const { return driver_->parts(); }
    const Description& description() const { return driver_->description(); }
    Line& line() const { return driver_->line(); }

    const ConnectOptions options;
    Assumptions assumptions;
    QStringList warnings;
    UnitRecord record;
    Journal journal;
    PowerCycleGuard guard{*this};
    Transactions transactions{*this};
    std::optional<Lut> lut;
    std::optional<DefectList> defects;
    std::optional<FlatField> flat;

    void warn(const QString& message);
    void warnOf(const Result<>& result);
    /// Empty for a camera that has none.
    Result<QString> serialNumber();

    /// What is known, without asking the camera.
    const Settings& settings();
    /// Has everything read again.
    void invalidate();
    /// For settings that may have changed by CamTune's doing, but not by its writes.
    void invalidateSettings();

    /// Asks the camera, and leaves out what it does not give. A table that is known is only sampled.
    Result<RawValues> read(const RawKeys& keys);
    /// Asks the camera only for what it has not been seen to hold.
    Result<RawValues> recall(const RawKeys& keys);
    /// Every setting, and every table that can be read, apart from the flat field's.
    Result<RawValues> readWhole(Reading reading, const Progress& progress);
    /// Of a whole state, what write() can put back.
    RawValues writablePart(const RawValues& state) const;
    /// Writes and verifies. It must run within a transaction.
    Result<Change> write(RawValues values);

    /// What the camera would hold after a power cycle, if that is known without asking it.
    std::optional<QString> knownStoredValue(const QString& key) const;
    /// The camera must have a power-on page.
    Result<RawValues> readPage(const RawKeys& keys, Ask ask);
    /// Whether a table has a command of its own that makes it permanent.
    bool hasCommit(const QString& key) const;
    /// Whether the unit record is the only way to back up what one of these has stored.
    bool needsRecordOf(const RawKeys& keys) const;

    /// Null for a unit that has a serial number, or no signs that CamTune can store. It reads the defect table.
    Result<SignsRecord*> signsRecord(const Progress& progress = {});
    bool awaitsSignsRecord() const { return isKnownBySigns() && !signsRecord_; }

private:
    bool isKnownBySigns() const;

    std::optional<QString> serialNumber_;
    std::optional<SignsRecord> signsRecord_;
    RawValues defaults_; ///< Of a camera without a permanent memory.
};

} // namespace camtune
