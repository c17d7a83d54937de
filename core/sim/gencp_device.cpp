#include "core/sim/gencp_device.h"

#include "core/genicam/xml_file.h"
#include "core/sim/zip_archive.h"

#include "core/sim/big_endian.h"
#include <QCryptographicHash>
#include <bit>
#include <cmath>

namespace camtune::sim {
namespace {

constexpr std::array lineRates{9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600};
constexpr std::uint64_t manifestAddress = 0x6000'0000'0000;
constexpr std::uint64_t serialBlockAddress = manifestAddress + 0x1000;

/// Of the bytes from 6 up to `end`.
std::uint64_t wordSum(Bytes packet, std::size_t end) {
    packet.resize(end);
    packet.resize(end + end % 2);
    std::uint64_t sum = 0;
    for (std::size_t i = 6; i < packet.size(); i += 2)
        sum += fieldOf(packet, i, 2);
    // Folding the carries back in is a remainder.
    return 0xFFFF - (sum == 0 ? 0 : (sum - 1) % 0xFFFF + 1);
}

Bytes packetOf(std::uint64_t status, std::uint64_t command, std::uint64_t id, const Bytes& body) {
    Bytes packet;
    for (const std::uint64_t field : std::array<std::uint64_t, 8>{0x0100, 0, 0, 0, status, command, body.size(), id})
        std::ranges::copy(inOrder(field, 2), std::back_inserter(packet));
    std::ranges::copy(body, std::back_inserter(packet));
    std::ranges::copy(inOrder(wordSum(packet, 16), 2), packet.begin() + 2);
    std::ranges::copy(inOrder(wordSum(packet, packet.size()), 2), packet.begin() + 4);
    return packet;
}

} // namespace

Result<std::unique_ptr<GencpDevice>> GencpDevice::create(const QByteArray& file, const Options& startOptions) {
    std::unique_ptr<GencpDevice> device(new GencpDevice(startOptions));
    LET_OR_RETURN(registers, GenicamRegisters::create(file, *device));
    device->registers_ = std::move(registers);
    LET_OR_RETURN(text, unpackXml(file));
    device->file_ = zipped("camera.xml", text);
    const QByteArray hash = QCryptographicHash::hash(device->file_, QCryptographicHash::Sha1);
    const auto set = [&](std::uint64_t address, std::uint64_t number, std::size_t count) {
        device->bootstrap_.write(address, inOrder(number, count));
    };
    set(0x1C4, 1 << 9 | 1 << 11, 8);
    set(0x1CC, 100, 4);
    set(0x1D0, manifestAddress, 8);
    set(0x1D8, serialBlockAddress, 8);
    set(manifestAddress, 1, 8);
    set(manifestAddress + 8, 1 << 24, 4);
    set(manifestAddress + 12, 1 << 24 | 1 << 16 | 1 << 10, 4);
    set(manifestAddress + 16, fileAddress, 8);
    set(manifestAddress + 24, device->fileSize(), 8);
    device->bootstrap_.write(manifestAddress + 32, Bytes(hash.begin(), hash.end()));
    set(serialBlockAddress, 0xFF, 4);
    device->powerOn();
    return device;
}

Bytes GencpDevice::powerOn() {
    registers_->switchOn();
    rate_ = static_cast<int>(std::ranges::find(lineRates, options.baud.value_or(9600)) - lineRates.begin()) % 8;
    confirmBy_.reset();
    packet_.clear();
    lastReply_ = {};
    return {};
}

Baud GencpDevice::baud() const {
    return Baud{lineRates.at(rate_)};
}

void GencpDevice::passTime(TimePoint now) {
    registers_->passTime(now);
    if (confirmBy_ && now > *confirmBy_) {
        rate_ = formerRate_;
        confirmBy_.reset();
    }
}

void GencpDevice::read(std::uint64_t address, std::span<std::uint8_t> bytes) const {
    if (address >= fileAddress) {
        for (std::uint64_t offset = address - fileAddress; std::uint8_t & byte : bytes)
            byte = offset < fileSize() ? static_cast<std::uint8_t>(file_[static_cast<qsizetype>(offset++)]) : 0;
    } else if (address == serialBlockAddress + 4 && bytes.size() == 4) {
        std::ranges::copy(inOrder(1U << rate_, 4), bytes.begin());
    } else if (address >= manifestAddress || (address >= 0x1C4 && address < 0x1E0)) {
        bootstrap_.read(address, bytes);
    } else {
        registers_->read(address, bytes);
    }
}

std::uint16_t GencpDevice::write(std::uint64_t address, ByteView bytes, TimePoint at) {
    if (address != serialBlockAddress + 4) {
        ++conduct.writeFrames;
        conduct.reservedWrites += address >= manifestAddress ? 1 : 0;
        if (address >= manifestAddress)
            return 0x8004;
        if (!dice.roll(options.faults.ignored))
            registers_->write(address, bytes);
        return 0;
    }
    const std::uint64_t bits = bytes.size() == 4 ? fieldOf(bytes, 0, 4) : 0;
    if (!std::has_single_bit(bits) || bits > 0x80)
        return 0x8002;
    const int wanted = std::countr_zero(bits);
    // The time for the second write runs from the end of the reply.
    confirmBy_ = wanted == rate_ ? std::nullopt : std::optional(at + wireTime(20, baud()) + 250ms);
    formerRate_ = std::exchange(rate_, wanted);
    return 0;
}

Reply GencpDevice::hear(std::uint8_t byte, TimePoint at) {
    packet_.push_back(byte);
    if (packet_.size() < 16)
        return {};
    if (fieldOf(packet_, 0, 2) != 0x0100 || fieldOf(packet_, 2, 2) != wordSum(packet_, 16) ||
        fieldOf(packet_, 12, 2) > 1008) {
        packet_.erase(packet_.begin());
        return {};
    }
    if (packet_.size() < 16 + fieldOf(packet_, 12, 2))
        return {};
    const Bytes request = std::exchange(packet_, {});
    // The checksum finds a byte that has arrived wrong, and such a request is dropped.
    if (fieldOf(request, 4, 2) != wordSum(request, request.size()) || dice.roll(options.faults.unheard) ||
        dice.roll(options.faults.corrupt))
        return {};
    return answer(request, at);
}

Reply GencpDevice::answer(const Bytes& request, TimePoint at) {
    const std::uint64_t command = fieldOf(request, 10, 2);
    const auto id = static_cast<std::uint16_t>(fieldOf(request, 14, 2));
    if ((fieldOf(request, 8, 2) & 0x8000) != 0 && id == lastId_ && !lastReply_.bytes.empty())
        return lastReply_;
    const Baud heardAt = baud();
    std::uint16_t status = 0;
    Bytes body;
    if (dice.roll(options.faults.refused)) {
        status = 0x8007;
    } else if (options.refusesBlocks && request.size() >= 28 &&
               registers_->isInTable(fieldOf(request, 16, 8),
                                     command == 0x0800 ? fieldOf(request, 26, 2) : request.size() - 24)) {
        status = 0x8003;
    } else if (command == 0x0800 && request.size() == 28 && fieldOf(request, 26, 2) <= 1000) {
        body.resize(fieldOf(request, 26, 2));
        read(fieldOf(request, 16, 8), body);
    } else if (command == 0x0802 && request.size() > 24) {
        status = write(fieldOf(request, 16, 8), std::span(request).subspan(24), at);
        body = status == 0 ? inOrder(request.size() - 24, 4) : Bytes();
    } else {
        status = command == 0x0800 || command == 0x0802 ? 0x8002 : 0x8001;
    }
    lastId_ = id;
    return lastReply_ = {packetOf(status, command + 1, id, body), {}, heardAt};
}

QJsonObject GencpDevice::state() {
    QJsonObject saved = registers_->state();
    saved["rate"] = rate_;
    return saved;
}

bool GencpDevice::restore(const QJsonObject& saved) {
    if (!registers_->restore(saved))
        return false;
    rate_ = std::clamp(saved["rate"].toInt(), 0, 7);
    return true;
}

void GencpDevice::adapt(Scene& /*scene*/) {
    // The chart's light is known, so the control needs no meter.
    const std::optional<QString> exposure =
        registers_->value("ExposureAuto") == "Continuous" ? registers_->value("ExposureTime") : std::nullopt;
    if (const double target = std::round(goodExposure / registers_->readout().gain[1]);
        exposure && exposure->toDouble() != target)
        registers_->put("ExposureTime", exactText(target));
}

} // namespace camtune::sim
