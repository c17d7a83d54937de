#include "core/grabber/aravis/gige_control.h"

#include "core/base/text.h"
#include "core/gige/adapters.h"
#include "core/grabber/aravis/device_port.h"

#include <QtEndian>
#include <set>
#include <thread>

namespace camtune {
namespace {

constexpr std::size_t wordSize = 4;

Owned<GInetAddress> inetAddressOf(Ipv4 address) {
    return Owned<GInetAddress>(g_inet_address_new_from_string(toText(address).toUtf8().data()));
}

/// Where the commands for one register may be used. They carry a number, high byte first, however the camera keeps
/// it, and some cameras insist on them. But a register that is described as little-endian must be moved as memory.
std::function<bool(std::uint64_t address)> numberPlacesOf(const GenicamXml& xml) {
    std::set<std::uint64_t> bigEndian;
    bool hasLittleEndian = false;
    for (const XmlNode& node : xml.nodes()) {
        const XmlNode* port = xml.find(node.text("pPort"));
        if (!node.isRegister() || node.kind == "Register" || node.kind == "StringReg" ||
            (port && !(port->text("ChunkID") + port->text("EventID")).isEmpty()))
            continue;
        if (node.text("Endianess") != "BigEndian")
            hasLittleEndian |= node.text("Length") != "1";
        else if (node.texts("Address").size() == 1 && (node.text("pAddress") + node.text("pIndex")).isEmpty())
            bigEndian.insert(node.text("Address").toULongLong(nullptr, 0));
    }
    // Under schema 1.0, a description's byte order is meant for the number that those commands carry.
    const bool isOld = xml.attribute("SchemaMajorVersion") == "1" && xml.attribute("SchemaMinorVersion") == "0";
    return [=](std::uint64_t address) { return isOld || !hasLittleEndian || bigEndian.contains(address); };
}

} // namespace

GigeControl::GigeControl(Owned<ArvDevice> device, Ipv4 camera, Ipv4 own)
    : device_(std::move(device)), memory_(memoryPortOf(device_.get())), camera_(camera), own_(own),
      hasControl_(arv_gv_device_is_controller(ARV_GV_DEVICE(device_.get())) != FALSE) {}

Result<std::shared_ptr<GigeControl>> GigeControl::open(Ipv4 camera) {
    const auto silent = [camera](const QString& reason) {
        return fail(
            ErrorKind::Source,
            Text::tr("No camera answers at %1 (%2). Check its power and cable. A search, as by \"camtune-cli gige "
                     "list\", finds it also at another address or in another subnet.")
                .arg(toText(camera), reason));
    };
    const std::optional<Ipv4> own = ownAddressTowards(camera);
    if (!own)
        return silent(Text::tr("this computer has no route there"));
    CallError error;
    Owned<ArvDevice> device =
        parsingAlone(arv_gv_device_new, inetAddressOf(*own).get(), inetAddressOf(camera).get(), error.out());
    // A program that has asked for exclusive control keeps others from reading too.
    if (error.is(ARV_DEVICE_ERROR_PROTOCOL_ERROR_ACCESS_DENIED))
        return controlledElsewhere();
    if (error.is(ARV_DEVICE_ERROR_GENICAM_NOT_FOUND))
        return fail(ErrorKind::Source,
                    Text::tr("The camera at %1 gives no GenICam description that can be read.").arg(toText(camera)));
    if (!device)
        return silent(error.message());
    arv_gv_device_set_packet_size_adjustment(ARV_GV_DEVICE(device.get()), ARV_GV_PACKET_SIZE_ADJUSTMENT_NEVER);
    // Aravis sets a stream up through a node map of its own. Under schema 1.0 that uses the commands for one register,
    // which are right for the standard's registers in either byte order.
    arv_dom_element_set_attribute(
        arv_dom_document_get_document_element(ARV_DOM_DOCUMENT(arv_device_get_genicam(device.get()))),
        "SchemaMinorVersion", "0");
    return std::shared_ptr<GigeControl>(new GigeControl(std::move(device), camera, *own));
}

Result<> GigeControl::take() {
    const std::scoped_lock lock(taking_);
    LET_OR_RETURN(holder, read(GigeRegister::Control).or_else([](const Error& why) {
        return isOutOfReach(why) ? Result<std::uint32_t>(fail(why)) : 0;
    }));
    if (hasControl_ && (holder & 3) == 0)
        ++losses_;
    std::optional<TimePoint> giveUpAt;
    while (true) {
        CallError error;
        Result<> taken = askDevice(std::bind_front(arv_gv_device_take_control, ARV_GV_DEVICE(device())), error);
        hasControl_ = taken.has_value();
        isTaken_ = error.is(ARV_DEVICE_ERROR_PROTOCOL_ERROR_ACCESS_DENIED);
        if (!isTaken_)
            return taken;
        // A program that was killed just before keeps control until the camera misses its heartbeat.
        if (!giveUpAt)
            giveUpAt =
                openedAt_ + 200ms + std::min<Duration>(1ms * read(GigeRegister::HeartbeatTimeout).value_or(0), 5s);
        if (Clock::now() > *giveUpAt)
            return controlledElsewhere();
        std::this_thread::sleep_for(100ms);
    }
}

void GigeControl::release() {
    const std::scoped_lock lock(taking_);
    if (hasControl_.exchange(false))
        arv_gv_device_leave_control(ARV_GV_DEVICE(device()), nullptr);
}

Result<> GigeControl::underControl(const Work& write) {
    if (!hasControl_)
        RETURN_ON_ERROR(take());
    const std::size_t before = losses_;
    Result<> written = write();
    if (written || written.error().kind != ErrorKind::Refused)
        return written;
    // A camera refuses a locked feature with the same status as a program without control.
    RETURN_ON_ERROR(take());
    return losses_ == before
               ? written
               : fail(ErrorKind::Garbled, Text::tr("The camera had dropped the connection, as after a power "
                                                   "cycle or a stall. Try again."));
}

Result<std::uint32_t> GigeControl::readWord(std::uint64_t address) {
    guint32 word = 0;
    return askDevice(std::bind_front(arv_device_read_register, device(), address, &word)).map([&] { return word; });
}

Result<> GigeControl::writeWord(std::uint64_t address, std::uint32_t value) {
    return underControl(
        [&] { return askDevice(std::bind_front(arv_device_write_register, device(), address, value)); });
}

Result<std::uint32_t> GigeControl::read(GigeRegister which) {
    return readWord(static_cast<std::uint32_t>(which));
}

Result<> GigeControl::write(GigeRegister which, std::uint32_t value) {
    return writeWord(static_cast<std::uint32_t>(which), value);
}

Result<> GigeControl::readBytes(std::uint64_t address, std::span<std::uint8_t> bytes) {
    const std::size_t lead = address % wordSize;
    Bytes words((lead + bytes.size() + wordSize - 1) / wordSize * wordSize);
    return memory_.read(address - lead, words).map([&] {
        std::ranges::copy(std::span(words).subspan(lead, bytes.size()), bytes.begin());
    });
}

Result<> GigeControl::writeBytes(std::uint64_t address, ByteView bytes) {
    const std::size_t lead = address % wordSize;
    Bytes words((lead + bytes.size() + wordSize - 1) / wordSize * wordSize);
    // The rest of each word keeps what it holds. Aravis would fill it with whatever its memory holds.
    if (const Result<> held = words.size() == bytes.size() ? Result<>() : memory_.read(address - lead, words);
        !held && held.error().kind != ErrorKind::Refused)
        return held;
    std::ranges::copy(bytes, std::span(words).subspan(lead).begin());
    return underControl([&] { return memory_.write(address - lead, words); });
}

NodeMap::Port GigeControl::portFor(const GenicamXml& xml) {
    const auto isNumber = [places = numberPlacesOf(xml)](std::uint64_t address, std::size_t size) {
        return size == wordSize && address % wordSize == 0 && places(address);
    };
    return {[this, isNumber](std::uint64_t address, std::span<std::uint8_t> bytes) {
                return isNumber(address, bytes.size())
                           ? readWord(address).map([&](std::uint32_t word) { qToBigEndian(word, bytes.data()); })
                           : readBytes(address, bytes);
            },
            [this, isNumber](std::uint64_t address, ByteView bytes) {
                return isNumber(address, bytes.size()) ? writeWord(address, qFromBigEndian<quint32>(bytes.data()))
                                                       : writeBytes(address, bytes);
            }};
}

} // namespace camtune
