#include "core/grabber/remote_device.h"
#include "core/base/text.h"

namespace camtune {

Result<std::shared_ptr<SharedDevice::Connection>> SharedDevice::connection() {
    const std::scoped_lock lock(mutex_);
    if (auto shared = connection_.lock(); shared && !shared->isLost())
        return shared;
    LET_OR_RETURN(device, open_());
    auto opened = std::make_shared<Connection>(std::move(device));
    connection_ = opened;
    return opened;
}

Result<> SharedDevice::Connection::noting(Result<> result) {
    if (!result && (result.error().kind == ErrorKind::Link || result.error().kind == ErrorKind::NoAnswer))
        lost_ = true;
    return result;
}

std::unique_lock<std::mutex> SharedDevice::Connection::lockSource() const {
    const std::scoped_lock waiting(turnstile_);
    return std::unique_lock(source_);
}

Result<> SharedDevice::Connection::whileStopped(const std::function<Result<>()>& work) {
    const auto lock = lockSource();
    if (!notRestarted_ && started_.exchange(false)) {
        device_.source->stop();
        Result<> result = work();
        const Result<> restarted = device_.source->start();
        started_ = true;
        if (!restarted)
            notRestarted_ = restarted.error();
        return result;
    }
    return work();
}

Result<> SharedDevice::Connection::claim() {
    // A stream that runs has control, and to wait for its lock would delay every change.
    if (started_ && !device_.control->isTaken())
        return {};
    const auto lock = lockSource();
    return noting(device_.control->claim());
}

Result<> SharedDevice::Connection::start() {
    const auto lock = lockSource();
    notRestarted_.reset();
    started_ = true;
    return device_.source->start();
}

void SharedDevice::Connection::stop() {
    const auto lock = lockSource();
    started_ = false;
    device_.source->stop();
}

Result<Grab> SharedDevice::Connection::grab(Frame& frame, Duration timeout) {
    const auto lock = lockSource();
    if (lost_)
        return fail(ErrorKind::Source, Text::tr("The camera does not answer. Check its power and cable."));
    return notRestarted_ ? fail(*notRestarted_) : device_.source->grab(frame, timeout);
}

bool SharedDevice::Connection::canTrigger() const {
    const auto lock = lockSource();
    return device_.source->canTrigger();
}

Result<> SharedDevice::Connection::trigger() {
    const auto lock = lockSource();
    return device_.source->trigger();
}

std::optional<PacketReport> SharedDevice::Connection::packets() const {
    const auto lock = lockSource();
    return device_.source->packets();
}

Result<PacketTuning> SharedDevice::Connection::tunePackets(const PacketRequest& request) {
    const auto lock = lockSource();
    return device_.source->tunePackets(request);
}

} // namespace camtune
