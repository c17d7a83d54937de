#include "core/sim/gige_device.h"

#include "core/sim/big_endian.h"

namespace camtune::sim {
namespace {

enum GigeCode : std::uint16_t {
    Discovery = 0x02,
    ForceIp = 0x04,
    PacketResend = 0x40,
    ReadRegisters = 0x80,
    WriteRegisters = 0x82,
    ReadMemory = 0x84,
    WriteMemory = 0x86,
};

constexpr std::size_t longestGigeData = 536;

} // namespace

GigeDevice::GigeDevice(const std::shared_ptr<Simulator>& simulator, GigeMemory memory, GigeSender::Send send)
    : simulator_(simulator), memory_(std::move(memory)), stream_(simulator, std::move(send)),
      powerOns_(simulator->powerOns()) {
    powerOn();
}

void GigeDevice::powerOn() {
    dropControl();
    last_ = {Peer(), Bytes(), Answer()};
    withCamera([this](GencpDevice& camera) { memory_.powerOn(camera); });
}

void GigeDevice::dropControl() {
    controller_.reset();
    memory_[GigeMemory::Privilege] = memory_[GigeMemory::HostPort] = 0;
    follow("AcquisitionStop");
}

void GigeDevice::passTime() {
    if (std::exchange(powerOns_, simulator_->powerOns()) != powerOns_ || std::exchange(isResetDue_, false))
        powerOn();
    if (controller_ && Clock::now() > heardAt_ + 1ms * memory_[GigeMemory::Heartbeat])
        dropControl();
}

GigeSender::Plan GigeDevice::plan() {
    const std::uint32_t sizeWord = memory_[GigeMemory::PacketSize];
    GigeSender::Plan made{{memory_[GigeMemory::HostAddress], static_cast<std::uint16_t>(memory_[GigeMemory::HostPort])},
                          std::max(576, static_cast<int>(sizeWord & 0xFFFF)),
                          std::chrono::nanoseconds(1s) / gigeTicksPerSecond * memory_[GigeMemory::PacketDelay]};
    withCamera([&](GencpDevice& camera) {
        const GenicamRegisters& registers = camera.registers();
        made.highByteFirst = (sizeWord & 0x2000'0000) != 0 || registers.value("pgrPixelBigEndian") == "1";
        made.hasChunks = registers.value("ChunkModeActive") == "1";
        made.isSingleFrame = registers.value("AcquisitionMode") == "SingleFrame";
    });
    return made;
}

void GigeDevice::follow(const QString& command) {
    isResetDue_ |= command == "DeviceReset";
    if (command == "TriggerSoftware")
        stream_.trigger();
    if (command == "AcquisitionStart" || command == "AcquisitionStop")
        isAcquiring_ = command == "AcquisitionStart";
    const bool streams = isAcquiring_ && memory_[GigeMemory::HostPort] != 0;
    if (std::exchange(isStreaming_, streams) != streams || command == "AcquisitionStart")
        streams ? stream_.start(plan()) : stream_.stop();
    else if (streams)
        stream_.setDelay(plan().delay);

    constexpr std::uint32_t fire = 0x8000'0000;
    if (std::uint32_t& sizeWord = memory_[GigeMemory::PacketSize]; (sizeWord & fire) != 0) {
        sizeWord &= ~fire;
        if (const GigeSender::Plan present = plan(); present.host.port != 0)
            stream_.sendTestPacket(present.host, present.packetSize);
    }
}

GigeDevice::Status GigeDevice::claim(std::uint32_t privilege, Peer sender) {
    if ((privilege & 3) == 0) {
        dropControl();
    } else {
        controller_ = sender;
        heardAt_ = Clock::now();
        memory_[GigeMemory::Privilege] = privilege & 3;
    }
    return Status::Success;
}

GigeDevice::Status GigeDevice::read(std::uint64_t address, std::size_t size, GigeMemory::View view, Bytes& body) {
    if (address % 4 != 0 || size % 4 != 0)
        return Status::BadAlignment;
    if (size == 0 || body.size() + size > longestGigeData + 4)
        return Status::InvalidParameter;
    withCamera([&](GencpDevice& camera) {
        if (camera.options.isControlledElsewhere)
            memory_[GigeMemory::Privilege] = 2;
        else if (!controller_)
            memory_[GigeMemory::Privilege] = 0;
        append(body, memory_.read(camera, static_cast<std::uint32_t>(address), size, view));
    });
    return Status::Success;
}

GigeDevice::Status GigeDevice::write(std::uint64_t address, ByteView bytes, GigeMemory::View view, Peer sender) {
    const bool isClaim = address == GigeMemory::Privilege && bytes.size() == 4;
    if (address % 4 != 0 || bytes.size() % 4 != 0)
        return Status::BadAlignment;
    if (withCamera([](const GencpDevice& camera) { return camera.options.isControlledElsewhere; }) ||
        (controller_ ? controller_ != sender : !isClaim))
        return Status::AccessDenied;
    if (isClaim)
        return claim(static_cast<std::uint32_t>(fieldOf(bytes, 0, 4)), sender);
    QString command;
    const Status status = withCamera([&](GencpDevice& camera) {
        return memory_.write(camera, static_cast<std::uint32_t>(address), {bytes.begin(), bytes.end()}, view, command);
    });
    follow(command);
    return status;
}

std::optional<GigeDevice::Status> GigeDevice::forceIp(ByteView payload) {
    const Options options = withCamera([](const GencpDevice& camera) { return camera.options; });
    if (payload.size() < 56 || fieldOf(payload, 2, 6) != memory_.mac() || !options.obeysForceIp || controller_ ||
        options.isControlledElsewhere)
        return std::nullopt;
    const auto word = [&](std::size_t offset) { return static_cast<std::uint32_t>(fieldOf(payload, offset, 4)); };
    memory_.setIp({word(20), word(36), word(52)});
    return Status::Success;
}

std::optional<GigeDevice::Status> GigeDevice::carryOut(std::uint64_t code, ByteView payload, Peer sender, Bytes& body) {
    using View = GigeMemory::View;
    if (code == Discovery)
        return withCamera([&](GencpDevice& camera) {
            // The answer is the start of the memory, always high byte first.
            body = memory_.read(camera, 0, 248, View::Numbers);
            return Status::Success;
        });
    if (code == ForceIp)
        return forceIp(payload);
    if (code == PacketResend && payload.size() >= 12) {
        stream_.resend(static_cast<std::uint16_t>(fieldOf(payload, 2, 2)),
                       static_cast<std::uint32_t>(fieldOf(payload, 5, 3)),
                       static_cast<std::uint32_t>(fieldOf(payload, 9, 3)));
        return std::nullopt;
    }
    constexpr std::uint32_t exclusive = 1;
    if (controller_ && controller_ != sender && (memory_[GigeMemory::Privilege] & exclusive) != 0)
        return Status::AccessDenied;
    Status status = Status::Success;
    std::size_t done = 0;
    switch (code) {
    case ReadRegisters:
        for (; status == Status::Success && done + 4 <= payload.size(); done += 4)
            status = read(fieldOf(payload, done, 4), 4, View::Numbers, body);
        return status;
    case WriteRegisters:
        for (; status == Status::Success && done + 8 <= payload.size(); done += status == Status::Success ? 8 : 0)
            status = write(fieldOf(payload, done, 4), payload.subspan(done + 4, 4), View::Numbers, sender);
        body = inOrder(done / 8, 4);
        return status;
    case ReadMemory:
        if (payload.size() != 8)
            return Status::InvalidParameter;
        append(body, payload.first(4));
        return read(fieldOf(payload, 0, 4), fieldOf(payload, 6, 2), View::Bytes, body);
    case WriteMemory:
        if (payload.size() < 8 || payload.size() > longestGigeData + 4)
            return Status::InvalidParameter;
        status = write(fieldOf(payload, 0, 4), payload.subspan(4), View::Bytes, sender);
        body = inOrder(status == Status::Success ? payload.size() - 4 : 0, 4);
        return status;
    default: return Status::NotImplemented;
    }
}

GigeDevice::Answer GigeDevice::hear(ByteView command, Peer sender, TimePoint cameraTime) {
    passTime();
    if (!simulator_->isOn() || command.size() < 8 || command[0] != 0x42 ||
        fieldOf(command, 4, 2) > command.size() - 8 || fieldOf(command, 6, 2) == 0)
        return {};
    const Faults faults = withCamera([&](GencpDevice& camera) {
        camera.passTime(cameraTime);
        return camera.options.faults;
    });
    const auto happens = [this](double chance) {
        return withCamera([chance](GencpDevice& camera) { return camera.dice.roll(chance); });
    };
    // The network's checksums drop a datagram that has arrived wrong.
    if (happens(faults.unheard + faults.corrupt))
        return {};
    if (controller_ == sender)
        heardAt_ = Clock::now();

    auto& [lastSender, lastCommand, answer] = last_;
    const std::uint64_t code = fieldOf(command, 2, 2);
    if (sender != lastSender || !std::ranges::equal(command, lastCommand) || code == Discovery) {
        Bytes body;
        const std::optional<Status> status =
            code >= ReadRegisters && happens(faults.refused)
                ? Status::Busy
                : carryOut(code, command.subspan(8, fieldOf(command, 4, 2)), sender, body);
        if (!status || (command[1] & 1) == 0)
            return {};
        const bool isOutside = ((sender.address ^ ip().address) & ip().mask) != 0;
        last_ = {sender,
                 {command.begin(), command.end()},
                 {inOrder({{static_cast<std::uint16_t>(*status), 2},
                           {code + 1, 2},
                           {body.size(), 2},
                           {fieldOf(command, 6, 2), 2}}),
                  isOutside && code == Discovery && (command[1] & 0x10) != 0}};
        append(answer.bytes, body);
    }
    if (happens(faults.lost + faults.cut + faults.garbled))
        return {};
    return {answer.bytes, answer.isBroadcast, happens(faults.late) ? faults.lateBy : 0ms};
}

} // namespace camtune::sim
