#pragma once

#include "core/base/maps.h"
#include "core/device/description.h"

namespace camtune {

/// Format 1 had one form for register cameras and one for text cameras.
constexpr int unitRecordFormat = 2;

/// Says for each value of one unit whether it is stored, differs from what is stored, or is in doubt.
///
/// Most permanent memories cannot be read at will. So what a unit holds before CamTune first changes a value is taken
/// for what it has stored, and a file keeps that until the value is stored or comes back.
class UnitRecord {
public:
    /// Without this, the record lasts for the connection only. A unit without a serial number is known by its port.
    Result<> open(const Description& description, const QString& serialNumber, const QString& port, bool simulated);
    /// Whether CamTune has changed this unit before.
    bool isKnown() const { return isKnown_; }

    /// What the camera starts with. A value that is missing is the same as the live one, as far as is known.
    const RawValues& stored() const { return contents_.stored; }
    /// As the last connection left it, also if the value has come back since.
    std::optional<QString> storedAtOpening(const QString& key) const { return lookUp(atOpening_, key); }
    /// What CamTune has left in place of a stored value. Nothing if a write of it was cut off.
    std::optional<QString> leftLive(const QString& key) const {
        return contents_.coming.contains(key) ? std::nullopt : lookUp(contents_.live, key);
    }
    /// Whether a save that was not confirmed may have changed the stored value.
    bool isInDoubt(const QString& key) const { return contents_.storing.contains(key); }
    /// Whether something has been changed that can be neither read nor put back.
    bool hasUnreadableChanges() const;
    /// Whether an earlier connection left changes that the camera no longer holds.
    bool hasLostChanges() const { return hasLostChanges_; }

    /// Must come before the writes.
    Result<> beforeWrite(const RawValues& before);
    /// Values that the camera was seen to hold.
    void observe(const RawValues& values);
    /// After a job that has left the camera in a state that is not known, its values stay open until they are read.
    void endJob(bool isStateKnown);

    /// Must come before a save. Until setStored(), the memory may hold the old or the new values.
    Result<> beforeStoring(const RawKeys& keys);
    /// What is now known to be stored, and what the camera holds.
    void setStored(const RawValues& stored, const RawValues& live);
    /// For values from a power-on page, which stay whether they differ or not.
    void pin(const RawValues& stored);
    bool isPinned(const QString& key) const { return pinned_.contains(key); }
    /// The stored value of this key stays also while the live one is the same.
    void keepAlways(const QString& key) { keptAlways_.insert(key); }
    void forget(const RawKeys& keys);

    /// Saves what jobs have left. Until then the file is only less exact.
    Result<> flush();

private:
    struct Contents {
        RawValues stored;
        RawValues live; ///< As CamTune left them. Gamma tables are too large to be kept twice.
        RawKeys coming; ///< A write of these may have been cut off.
        RawKeys storing;
    };

    void adopt(const QString& key, const QString& value);
    Result<> readFirstRegisterFormat(const Description& description, const QString& serialNumber, bool simulated);
    Result<> save();

    QString path_;
    QString formerPath_; ///< Of a file that the next save replaces.
    Contents contents_;
    Contents inFile_;
    RawValues atOpening_;
    RawKeys pinned_;
    RawKeys keptAlways_;
    RawKeys seen_;       ///< By this connection.
    RawValues changing_; ///< What the running job changes, with the last values that were seen.
    bool isKnown_ = false;
    bool hasLostChanges_ = false;
    bool needsFlush_ = false;
};

} // namespace camtune
