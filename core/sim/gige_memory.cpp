#include "core/sim/gige_memory.h"

#include "core/sim/big_endian.h"
#include "core/sim/own_description.h"

namespace camtune::sim {
namespace {

constexpr std::uint32_t firstOwnRegister = 0xA000;
constexpr std::uint32_t gigeFileAddress = 0xF7F0'0000;

/// Turns each word between the order of the description and that of the wire, where those differ.
void reorder(std::span<std::uint8_t> bytes, std::uint32_t address, GigeMemory::View view, Options::ByteOrder order) {
    for (std::size_t done = 0; done < bytes.size(); done += 4, address += 4) {
        const bool isText = (address >= 0x48 && address < 0x600) || address >= gigeFileAddress;
        if (view == GigeMemory::View::Numbers ? order == Options::ByteOrder::Little && address >= firstOwnRegister
                                              : order == Options::ByteOrder::Undeclared && !isText)
            std::ranges::reverse(bytes.subspan(done, 4));
    }
}

/// Where the description has no formula for it, the camera works it out.
void showPayloadSize(GenicamRegisters& camera, std::uint32_t address) {
    if (camera.placeOf("PayloadSize").value_or(NodePlace()).address != address)
        return;
    const std::size_t picture = camera.readout().layout().bytes();
    camera.put(
        "PayloadSize",
        QString::number(camera.value("ChunkModeActive") == "1" ? (picture + 3) / 4 * 4 + chunkOverhead : picture));
}

} // namespace

GigeMemory::GigeMemory(std::uint64_t mac, IpSetting found, std::uint16_t sourcePort)
    : mac_(mac), found_(found), words_{{0x00, 0x0001'0002}, // Version 1.2.
                                       {0x08, mac >> 32},
                                       {0x0C, mac & 0xFFFF'FFFF},
                                       {0x10, 7}, // It supports every way to an address.
                                       {Methods, 6},
                                       {0x600, 1}, // One network interface.
                                       {LastingAddress, 0},
                                       {LastingMask, 0},
                                       {LastingGateway, 0},
                                       {0x670, 1000}, // Mbit/s.
                                       {0x900, 0},    // No message channel.
                                       {0x904, 1},    // One stream channel.
                                       {0x93C, 0},
                                       {0x940, gigeTicksPerSecond},
                                       {SourcePort, sourcePort}} {}

void GigeMemory::setText(std::uint32_t address, std::size_t room, const QByteArray& text) {
    Bytes bytes(text.begin(), text.end());
    bytes.resize(room - 1);
    bytes.push_back(0);
    for (std::uint32_t done = 0; done < room; done += 4)
        words_[address + done] = static_cast<std::uint32_t>(fieldOf(bytes, done, 4));
}

void GigeMemory::powerOn(GencpDevice& camera) {
    const Options& options = camera.options;
    const GenicamXml& xml = camera.registers().xml();
    words_[0x04] = (options.byteOrder == Options::ByteOrder::Big ? 0x8000'0000 : 0) | 1; // Its texts are UTF-8.
    // It has a user's name, a serial number, a link speed, the writing of memory, and several registers in one command.
    words_[0x934] = 0xD000'0003 | (options.resends ? 4 : 0);
    setText(0x48, 32, xml.attribute("VendorName").toUtf8());
    setText(0x68, 32, xml.attribute("ModelName").toUtf8());
    setText(0xD8, 16, QString("SIM%1").arg(options.unit, 5, 10, QChar('0')).toUtf8());
    setText(0x200, 512,
            QString("Local:camera.zip;%1;%2").arg(gigeFileAddress, 0, 16).arg(camera.fileSize(), 0, 16).toUtf8());
    words_[Heartbeat] = 3000;
    words_[PacketSize] = options.packetSize;
    for (const Word word : {Privilege, HostPort, PacketDelay, HostAddress})
        words_[word] = 0;
    setIp({});
}

void GigeMemory::setIp(IpSetting ip) {
    if (ip.address == 0)
        ip = (words_[Methods] & 1) != 0 && words_[LastingAddress] != 0
                 ? IpSetting{words_[LastingAddress], words_[LastingMask], words_[LastingGateway]}
                 : found_;
    words_[Address] = ip.address;
    words_[Mask] = ip.mask;
    words_[Gateway] = ip.gateway;
}

Bytes GigeMemory::read(GencpDevice& camera, std::uint32_t address, std::size_t size, View view) const {
    Bytes bytes(size);
    if (address >= gigeFileAddress) {
        camera.read(GencpDevice::fileAddress + (address - gigeFileAddress), bytes);
    } else {
        if (address >= firstOwnRegister)
            showPayloadSize(camera.registers(), address);
        camera.registers().read(address, bytes);
    }
    for (auto word = words_.lower_bound(address); word != words_.end() && word->first - address < size; ++word)
        std::ranges::copy(inOrder(word->second, 4), &bytes[word->first - address]);
    reorder(bytes, address, view, camera.options.byteOrder);
    return bytes;
}

GigeMemory::Status GigeMemory::writeWord(std::uint32_t address, std::uint32_t value) {
    switch (address) {
    case PacketSize:
        if ((value & 0xFFFF) < 576 || (value & 0xFFFF) > 9000)
            return Status::InvalidParameter;
        value &= 0xE000'FFFC;
        break;
    case Methods: value = (value & 3) | 4; break;
    case Heartbeat: value = std::max(value, 500U); break;
    case PacketDelay: value = std::min(value, 1'000'000U); break;
    case HostPort: value &= 0xFFFF; break;
    case HostAddress:
    case LastingAddress:
    case LastingMask:
    case LastingGateway: break;
    default: return Status::WriteProtected;
    }
    words_[address] = value;
    return Status::Success;
}

GigeMemory::Status GigeMemory::write(GencpDevice& camera, std::uint32_t address, Bytes bytes, View view,
                                     QString& command) {
    reorder(bytes, address, view, camera.options.byteOrder);
    ++camera.conduct.writeFrames;
    if (address >= gigeFileAddress) {
        ++camera.conduct.reservedWrites;
        return Status::WriteProtected;
    }
    if (camera.dice.roll(camera.options.faults.ignored))
        return Status::Success;
    if (words_.contains(address))
        return bytes.size() == 4 ? writeWord(address, static_cast<std::uint32_t>(fieldOf(bytes, 0, 4)))
                                 : Status::InvalidParameter;
    command = camera.registers().write(address, bytes);
    return Status::Success;
}

} // namespace camtune::sim
