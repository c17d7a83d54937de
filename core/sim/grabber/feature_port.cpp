#include "core/sim/grabber/feature_port.h"
#include "core/sim/gencp_device.h"
#include "core/sim/zip_archive.h"

#include <QtEndian>
#include <cstring>

namespace camtune::sim {
namespace {

/// The first module's file lies here, and the second's at twice this.
constexpr std::uint64_t fileAddress = 0x10000;

QByteArray featureXml(const GrabberSwitches& odd, FeaturePort::Module module) {
    const auto word = [](const QString& name, int index, const char* access) {
        return QString("<IntReg "
                       "Name='%1'><Address>%2</Address><Length>4</Length><AccessMode>%3</AccessMode><pPort>Device</"
                       "pPort><Cachable>NoCache</Cachable><Sign>Unsigned</Sign><Endianess>LittleEndian</Endianess></"
                       "IntReg>\n")
            .arg(name)
            .arg(4 * index)
            .arg(access);
    };
    using P = FeaturePort;
    QString xml =
        "<?xml version='1.0' encoding='utf-8'?>\n<RegisterDescription ModelName='SimulatedGrabber' "
        "VendorName='CamTune' StandardNameSpace='None' SchemaMajorVersion='1' SchemaMinorVersion='1' "
        "SchemaSubMinorVersion='0' MajorVersion='1' MinorVersion='0' SubMinorVersion='0' "
        "ProductGuid='00000000-0000-0000-0000-000000000001' VersionGuid='00000000-0000-0000-0000-000000000001' "
        "xmlns='http://www.genicam.org/GenApi/Version_1_1'>\n<Category Name='Root'/><Port Name='Device'/>\n";
    const auto choice = [&](const QString& name, int index, const QString& entries) {
        return word(name + "Code", index, "RW") +
               QString("<Enumeration Name='%1'>%2<pValue>%1Code</pValue></Enumeration>\n").arg(name, entries);
    };
    const auto entry = [](const QString& name, std::uint32_t value) {
        return QString("<EnumEntry Name='%1'><Value>%2</Value></EnumEntry>").arg(name).arg(value);
    };
    QString formats;
    for (const PixelFormat& format : PixelFormat::all())
        if (format.packing == Packing::None || format.packing == Packing::GigE)
            formats += entry(format.name(), format.pfnc());

    if ((module == P::Module::Device) == (odd.deviceGeometry != 0)) {
        xml += word("WidthCode", P::Width, "RW") + "<Integer Name='Width'><pValue>WidthCode</pValue>" +
               (odd.mostWidth > 0 ? QString("<Min>4</Min><Max>%1</Max><Inc>4</Inc>").arg(odd.mostWidth) : "") +
               "</Integer>\n" + word("Height", P::Height, "RW") + choice("PixelFormat", P::Format, formats);
        if (odd.deviceGeometry != 0)
            xml += word("IncomingWidth", P::IncomingWidth, "RW") + word("IncomingHeight", P::IncomingHeight, "RW") +
                   choice("IncomingPixelFormat", P::IncomingFormat, formats);
        else
            xml += word("SimulatedTaps", P::Taps, "RW");
    }
    if (module == P::Module::Device)
        return (xml + "</RegisterDescription>\n").toUtf8();

    xml +=
        word("PayloadSize", P::PayloadSize, "RO") + word("TLParamsLocked", P::Locked, "RW") +
        choice("AcquisitionMode", P::Mode, entry("Continuous", P::Continuous) + entry("SingleFrame", P::SingleFrame));
    for (const auto& [name, index] :
         {std::pair{"AcquisitionStart", P::Start}, {"AcquisitionStop", P::Stop}, {"TriggerSoftware", P::Trigger}})
        xml +=
            word(name + QString("Code"), index, "WO") +
            QString("<Command Name='%1'><pValue>%1Code</pValue><CommandValue>1</CommandValue></Command>\n").arg(name);
    return (xml + "</RegisterDescription>\n").toUtf8();
}

} // namespace

FeaturePort::FeaturePort(const Board& board) : switches_(board.switches) {
    const Readout readout = board.camera->withDevice([](const Device& device) { return device.readout(); });
    FrameLayout sent = readout.layout();
    sent.format.colours = sent.format.isBayer() ? Colours::Mono : sent.format.colours;
    registers_ = {static_cast<std::uint32_t>(sent.size.width()), static_cast<std::uint32_t>(sent.size.height()),
                  sent.format.pfnc(), static_cast<std::uint32_t>(readout.taps)};
    if (board.camera->withDevice([](Device& device) { return dynamic_cast<GencpDevice*>(&device) != nullptr; }))
        selfDescribing_ = board.camera.get();
    registers_[Mode] = switches_.singleFrame != 0 ? SingleFrame : Continuous;
    std::copy_n(registers_.begin(), 3, registers_.begin() + IncomingWidth);
    for (const Module module : {Module::Remote, Module::Device}) {
        QByteArray& file = files_.at(static_cast<std::size_t>(module));
        file = featureXml(switches_, module);
        if (switches_.zippedXml != 0)
            file = zipped("grabber.xml", file);
        if (module == Module::Remote && switches_.xmlInFile != 0 && onDisk_.open()) {
            onDisk_.write(file);
            onDisk_.flush();
        }
        file.append(QByteArray(64 - file.size() % 64, '\0'));
    }
}

QByteArray FeaturePort::url(Module module) const {
    if (selfDescribing_)
        return QString("local:camera.zip;%1;%2")
            .arg(GencpDevice::fileAddress, 0, 16)
            .arg(selfDescribing_->withDevice(
                     [](Device& device) { return static_cast<GencpDevice&>(device).fileSize(); }),
                 0, 16)
            .toUtf8();
    if (module == Module::Remote && onDisk_.isOpen())
        return "File://" + onDisk_.fileName().toUtf8();
    const auto index = static_cast<std::size_t>(module);
    return QString(switches_.zippedXml != 0 ? "LOCAL:///grabber.zip;%1;%2?SchemaVersion=1.1.0"
                                            : "local:grabber.xml;%1;%2")
        .arg((index + 1) * fileAddress, 0, 16)
        .arg(files_.at(index).size(), 0, 16)
        .toUtf8();
}

FrameLayout FeaturePort::layout() const {
    if (selfDescribing_)
        return selfDescribing_->withDevice([](const Device& device) { return device.readout().layout(); });
    FrameLayout own{{static_cast<int>(registers_[Width]), static_cast<int>(registers_[Height])},
                    PixelFormat::fromPfnc(registers_[Format]).value_or(PixelFormat()),
                    0};
    own.stride = switches_.padding > 0 ? own.rowBytes() + switches_.padding : 0;
    return own;
}

bool FeaturePort::read(std::uint64_t address, std::span<std::uint8_t> bytes) const {
    if (selfDescribing_) {
        selfDescribing_->withDevice([&](Device& device) {
            device.passTime(Clock::now());
            static_cast<GencpDevice&>(device).read(address, bytes);
        });
        return true;
    }
    auto words = registers_;
    words[PayloadSize] = switches_.streamPayloadSize != 0 ? 0 : static_cast<std::uint32_t>(payloadSize());
    const bool inFile = address >= fileAddress;
    const std::size_t module = address >= 2 * fileAddress ? 1 : 0;
    const QByteArray& file = files_.at(module);
    if (inFile && ((switches_.xmlInOneRead != 0 && std::ssize(bytes) != file.size()) ||
                   (switches_.xmlInPieces != 0 && (bytes.size() > 4096 || bytes.size() % 4 != 0)) ||
                   (switches_.xmlRefused != 0 && module == 1)))
        return false;
    const auto memory = inFile ? std::as_bytes(std::span(file.constData(), file.size()))
                               : std::span<const std::byte>(std::as_bytes(std::span(words)));
    const std::uint64_t offset = inFile ? address - (module + 1) * fileAddress : address;
    if (offset > memory.size() || bytes.size() > memory.size() - offset)
        return false;
    std::memcpy(bytes.data(), memory.data() + offset, bytes.size());
    return true;
}

std::optional<FeaturePort::Register> FeaturePort::writeToCamera(std::uint64_t address, ByteView bytes) {
    return selfDescribing_->withDevice([&](Device& device) -> std::optional<Register> {
        GenicamRegisters& camera = static_cast<GencpDevice&>(device).registers();
        device.passTime(Clock::now());
        const FrameLayout before = camera.readout().layout();
        const QString command = camera.write(address, bytes);
        // A change of size while frames flow would overrun the host's buffers.
        device.conduct.forbiddenStates += registers_[Locked] != 0 && camera.readout().layout() != before ? 1 : 0;
        registers_[Locked] = camera.value("TLParamsLocked") == "1" ? 1 : 0;
        return command == "AcquisitionStart"  ? Start
               : command == "AcquisitionStop" ? Stop
               : command == "TriggerSoftware" ? Trigger
                                              : Locked;
    });
}

std::optional<FeaturePort::Register> FeaturePort::write(std::uint64_t address, ByteView bytes) {
    if (selfDescribing_)
        return writeToCamera(address, bytes);
    if (bytes.size() != 4 || address % 4 != 0 || address / 4 >= RegisterCount)
        return std::nullopt;
    const auto which = static_cast<Register>(address / 4);
    const auto value = qFromLittleEndian<std::uint32_t>(bytes.data());
    if (which == PayloadSize || ((which <= Taps || which >= Mode) && registers_[Locked] != 0) ||
        (which <= Height && (value == 0 || value > 8192)))
        return std::nullopt;
    if (which > Taps || switches_.fixedGeometry == 0)
        registers_.at(which) = value;
    return which;
}

} // namespace camtune::sim
