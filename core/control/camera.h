#pragma once

#include "continuity.h"
#include "journal.h"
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
    QString port{}; ///< The one name of the port, under which its journal is kept.
    bool simulated = false;
};

/// Reports how many of how many steps of a long job are done.
using Progress = std::function<void(int done, int total)>;

/// A connected camera. Every call blocks, and all come from one thread.
/// Success means that the camera was read and holds what was asked. A failure says what it holds instead.
/// Work of several steps goes through confirmed() or run(), which notice a power cycle between them.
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

    const QString& port() const { return port_; }
    bool isSimulated() const { return simulated_; }
    /// Empty for a camera that has none. It is read once.
    Result<QString> serialNumber();
    /// What tells this unit from most others: its serial number, or else its stored calibration.
    Result<QString> unitName();

    /// For troubles that do not stop a job, such as a journal that cannot be written.
    void warn(const QString& message);
    void warnOf(const Result<>& result);
    QStringList takeWarnings() { return std::exchange(warnings_, {}); }

    Continuity& continuity() { return continuity_; }
    Journal& journal() { return journal_; }
    /// Runs `work`, and fails if the camera has not kept all that it read or wrote.
    Result<> confirmed(const std::function<Result<>()>& work);
    /// As confirmed(), and the journal holds its changes until it has succeeded. Within another task it is a part of
    /// that.
    Result<> run(Task task, const std::function<Result<>()>& work);
    /// Whether the changes that are made now will be put back by the job that makes them.
    enum class Purpose { ToStay, ForTheWhile };
    Purpose setPurpose(Purpose purpose) { return std::exchange(purpose_, purpose); }
    Purpose purpose() const { return purpose_; }
    /// Adds to the journal of the running task. A journal that cannot be written only gives a warning.
    Result<> noteTraces(Traces traces);
    /// The user has now said what these bits are to be, so no unfinished job is held against them.
    void settle(const Registers& bits);

    const Conventions& conventions() const { return conventions_; }
    /// Keeps them for every later connection to this model.
    Result<> setConventions(const Conventions& conventions);
    PictureFacts facts() const { return {*description_, known_, conventions_}; }

    /// What the camera has confirmed.
    const Registers& known() const { return known_; }
    /// Asks the camera, whatever is known already.
    Result<Registers> read(const Addresses& addresses);
    /// Asks the camera only for those that are not known.
    Result<Registers> recall(const Addresses& addresses);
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

    /// Writes and verifies registers that hold no setting, such as the index of the defect table.
    Result<> writeWorking(const Registers& words);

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
    Result<> write(const Registers& current, const Change& change, const std::vector<PlannedWrite>& writes);
    Traces tracesOf(const Registers& current, const Registers& target, const std::vector<PlannedWrite>& writes) const;
    Result<> openJournal();
    Result<> writeVerified(const PlannedWrite& write);
    Error explainFailure(Error cause, const Registers& before, const Registers& target);

    DescriptionPtr description_;
    Access access_;
    Channel channel_;
    std::unique_ptr<Protocol> protocol_;
    QString port_;
    bool simulated_;
    Continuity continuity_{*this};
    Journal journal_;
    std::optional<Task> task_;
    Purpose purpose_ = Purpose::ToStay;
    QStringList warnings_;
    std::optional<QString> serialNumber_;
    Conventions conventions_;
    Registers known_;
    Registers unconfirmed_;
    Registers lost_;
    bool restFailed_ = false;
};

/// For a failure that comes after something was written, which BadInput would deny.
Error afterWriting(Error error);

/// Gives the value of `work`, once `wrap` has run it without an error. `wrap` is as Camera::confirmed().
template <class Wrap, class Work>
auto valueThrough(Wrap&& wrap, Work&& work) -> decltype(work()) {
    std::optional<typename decltype(work())::value_type> made;
    RETURN_ON_ERROR(
        wrap([&] { return work().map([&](auto&& value) { made = std::forward<decltype(value)>(value); }); }));
    return std::move(*made);
}

/// Camera::confirmed() for work that gives a value.
template <class Work>
auto confirmedValue(Camera& camera, Work&& work) {
    return valueThrough([&](const auto& inner) { return camera.confirmed(inner); }, work);
}

/// Camera::run() for work that gives a value.
template <class Work>
auto runForValue(Camera& camera, Task task, Work&& work) {
    return valueThrough([&](const auto& inner) { return camera.run(task, inner); }, work);
}

/// The differences between two states in words, such as "Gain = 6 dB": the values are those of `state`.
QStringList describeDifferences(const Description& description, const Registers& state, const Addresses& addresses,
                                const Registers& other, Naming naming = Naming::AsTyped);

} // namespace camtune
