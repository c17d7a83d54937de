#pragma once

#include "core/camera/power_cycle_guard.h"
#include "core/camera/table.h"
#include "core/device/driver.h"

namespace camtune {

/// What is known of a camera's live flat-field correction, as the raw value of flatKey.
class FlatState {
public:
    virtual ~FlatState() = default;

    /// Without asking the camera.
    virtual std::optional<QString> known() = 0;
    virtual Result<QString> present(Reading reading, const Progress& progress) = 0;
    /// Whether send() can bring that value about.
    virtual bool canSend(const QString& /*value*/) const { return true; }
    /// Verifies it, where that can be done.
    virtual Result<> send(const QString& value, const Progress& progress) = 0;
    /// Whether the camera has been seen, or told by this connection, to hold what present() gives.
    virtual bool isSure() const { return true; }
    virtual Result<bool> isUnchanged(Effort effort, const Progress& progress) = 0;
    /// For when the camera changes the correction by itself.
    virtual void doubt() = 0;
    virtual void afterPowerCycle() = 0;
};

/// A table that can be read.
class ReadFlatState final : public FlatState {
public:
    explicit ReadFlatState(Unit& unit);

    std::optional<QString> known() override;
    Result<QString> present(Reading reading, const Progress& progress) override;
    Result<> send(const QString& value, const Progress& progress) override;
    Result<bool> isUnchanged(Effort effort, const Progress& progress) override;
    void doubt() override { table_.doubt(); }
    void afterPowerCycle() override { table_.invalidate(); }

private:
    Unit& unit_;
    FlatPort& port_;
    Table table_;
    int knownAt_ = -1; ///< The table's revision.
    std::optional<QString> known_;
};

/// A correction that cannot be read while it is live. The unit record remembers it from one connection to the next.
class RememberedFlatState : public FlatState {
public:
    std::optional<QString> known() override { return live; }
    Result<QString> present(Reading reading, const Progress& progress) override;
    void doubt() override;
    void afterPowerCycle() override;

protected:
    explicit RememberedFlatState(Unit& own) : unit(own) {}
    virtual Result<QString> stored(Reading reading, const Progress& progress) = 0;
    /// Takes `live` from the unit's record, if it is not known yet. Gives what that record has as stored.
    std::optional<QString> recall();

    Unit& unit;
    std::optional<QString> live;
};

/// The camera has calibrated itself, and shows no coefficients. The value only tells whether they are the stored ones.
class OpaqueFlatState final : public RememberedFlatState {
public:
    explicit OpaqueFlatState(Unit& own) : RememberedFlatState(own) {}

    bool canSend(const QString& value) const override;
    Result<> send(const QString& value, const Progress& progress) override;
    Result<bool> isUnchanged(Effort /*effort*/, const Progress& /*progress*/) override { return true; }
    /// For when the camera has saved the live correction.
    void afterSaving();

private:
    Result<QString> stored(Reading reading, const Progress& progress) override;
};

/// A table behind a BlindFlatPort.
class BlindFlatState final : public RememberedFlatState {
public:
    explicit BlindFlatState(Unit& own);

    Result<> send(const QString& value, const Progress& progress) override;
    bool isSure() const override { return sentAt_.has_value(); }
    /// Nothing can tell whether a camera that fell silent still has the table, so it is sent again.
    Result<bool> isUnchanged(Effort effort, const Progress& progress) override;
    void afterPowerCycle() override;

    Result<QString> stored(Reading reading, const Progress& progress) override;
    /// Journals, writes and verifies it. It must run within a transaction.
    Result<> writeStored(const QString& value, const Progress& progress);
    /// For a connection that has had to end the transfer of an earlier one.
    Result<> afterCutOff(Transfer transfer);

private:
    /// A file names the transfer while it runs, so that the next connection knows of it after a kill.
    Result<> during(Transfer transfer, const Work& work);
    Result<QString> readStored(std::span<const int> expected, const Progress& progress);

    BlindFlatPort& port_;
    std::optional<std::size_t> sentAt_; ///< The line's count of unanswered requests.
};

/// What the last connection to this model on this port was doing when it ended.
Transfer transferCutOff(const Description& description, const QString& port);

} // namespace camtune
