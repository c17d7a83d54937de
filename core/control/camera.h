#pragma once

#include "picture_facts.h"
#include "values.h"
#include "write_planner.h"

#include <utility>

namespace camtune {

enum class Access { ReadWrite, ReadOnly };

Result<> requireWritable(Access access);

struct ConnectOptions {
    std::optional<Baud> baud; ///< Found if not given.
    Access access = Access::ReadWrite;
    const StopFlag* stop = nullptr;
    ExchangeObserver observer;
};

/// Reports how many of how many steps of a long job are done.
using Progress = std::function<void(int done, int total)>;

/// A connected camera. Every call blocks, and all come from one thread.
/// Success means that the camera was read and holds what was asked. A failure says what it holds instead.
class Camera {
public:
    /// Changes no setting. Fails if the registers are not plausible for the model.
    static Result<std::unique_ptr<Camera>> connect(DescriptionPtr description, std::unique_ptr<Link> link,
                                                   ConnectOptions options);
    ~Camera();

    const Description& description() const { return *description_; }
    Protocol& protocol() { return *protocol_; }
    Channel& channel() { return channel_; }
    Result<> requireWritable() const { return camtune::requireWritable(access_); }

    const Conventions& conventions() const { return conventions_; }
    /// Keeps them for every later connection to this model.
    Result<> setConventions(const Conventions& conventions);
    PictureFacts facts() const { return {*description_, known_, conventions_}; }

    /// What the camera has confirmed.
    const Registers& known() const { return known_; }
    /// Asks the camera, whatever is known already.
    Result<Registers> read(const Addresses& addresses);
    /// Reads those of readableAddresses() that are not known.
    Result<> readUnknown();
    /// Every register that can be read without effect.
    Addresses readableAddresses() const;
    /// The earlier values of settings that have changed without CamTune's doing, as after a power cycle.
    Registers takeLostValues() { return std::exchange(lost_, {}); }
    /// For when the settings change by CamTune's doing, but not by its writes.
    void forgetSettings();

    /// Validates, writes and verifies.
    Result<Change> set(std::span<const Assignment> assignments, Adjust adjust);
    Result<Change> setRegisters(const Registers& words);
    /// `current` is what the change was resolved against.
    Result<> carryOut(const Registers& current, const Change& change);

    /// Writes what differs, with no read-back, for a table that is being dragged. read() confirms it later.
    Result<> stream(const RegisterRun& run);
    /// Acknowledged, but not yet read back.
    const Registers& unconfirmed() const { return unconfirmed_; }

    /// Lasts until power-off.
    Result<> changeBaud(Baud baud);
    /// Leaves the camera in bank 0 with its EEPROM locked.
    Result<> rest();

private:
    Camera(DescriptionPtr description, std::unique_ptr<Link> link, ConnectOptions options);
    Result<> checkIdentity();
    Result<> writeVerified(const PlannedWrite& write);
    Error explainFailure(Error cause, const Registers& before, const Registers& target);

    DescriptionPtr description_;
    Access access_;
    Channel channel_;
    std::unique_ptr<Protocol> protocol_;
    Conventions conventions_;
    Registers known_;
    Registers unconfirmed_;
    Registers lost_;
    bool restFailed_ = false;
};

/// The differences between two states in words, such as "Gain = 6 dB": the values are those of `state`.
QStringList describeDifferences(const Description& description, const Registers& state, const Addresses& addresses,
                                const Registers& other, Naming naming = Naming::AsTyped);

} // namespace camtune
