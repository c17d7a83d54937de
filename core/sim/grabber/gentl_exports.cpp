#include "core/sim/grabber/acquisition.h"

#include <array>
#include <cstring>
#include <map>

namespace camtune::sim {
namespace {

using Handle = void*;

/// The addresses of the two flags serve as the handles of the system and its one interface.
struct Library {
    bool initialised = false;
    bool systemOpen = false;
    bool interfaceOpen = false;
    bool interfacesListed = false;
    bool devicesListed = false;
    std::map<qsizetype, std::shared_ptr<Acquisition>> devices;
};

std::recursive_mutex libraryMutex;
Library library;

enum class Part { Device, Port, Stream, Event };

std::shared_ptr<Acquisition> ownerOf(Part part, Handle handle) {
    const std::scoped_lock lock(libraryMutex);
    for (const auto& [index, device] : library.devices) {
        const std::array<Handle, 4> handles{device.get(), &device->port,
                                            device->streamOpen ? &device->streamOpen : nullptr,
                                            device->eventRegistered ? &device->eventRegistered : nullptr};
        if (handle && handles.at(static_cast<std::size_t>(part)) == handle)
            return device;
    }
    return nullptr;
}

/// Calls on one device come from one thread at a time, but for EventKill.
Status with(Part part, Handle handle, const std::function<Status(Acquisition&)>& use) {
    const std::shared_ptr<Acquisition> device = ownerOf(part, handle);
    return device ? use(*device) : BadHandle;
}

/// The local device's own handle is a port too, where it has features.
Status withFeatures(Handle port, const std::function<Status(Acquisition&, FeaturePort::Module)>& use) {
    if (const auto device = ownerOf(Part::Device, port); device && device->switches().deviceGeometry != 0)
        return use(*device, FeaturePort::Module::Device);
    return with(Part::Port, port, [&](Acquisition& own) { return use(own, FeaturePort::Module::Remote); });
}

Status within(bool& module, Handle handle, const std::function<Status()>& use) {
    const std::scoped_lock lock(libraryMutex);
    return !library.initialised ? NotInitialised : module && handle == &module ? use() : BadHandle;
}

Status openModule(bool& module, Handle* handle) {
    *handle = &module;
    return std::exchange(module, true) ? InUse : Done;
}

Status closeModule(bool& module, bool stillInUse) {
    module = stillInUse;
    return stillInUse ? InUse : Done;
}

template <class T, class Value>
Status put(T* place, Value value) {
    if (place)
        *place = static_cast<T>(value);
    return Done;
}

Status giveBytes(const void* bytes, std::size_t count, void* buffer, std::size_t* size) {
    if (std::exchange(*size, count) < count && buffer)
        return TooSmall;
    if (buffer)
        std::memcpy(buffer, bytes, count);
    return Done;
}

Status giveText(const QByteArray& text, void* buffer, std::size_t* size) {
    return giveBytes(text.constData(), text.size() + 1, buffer, size);
}

/// The answer to an info query, with its type's code.
struct Answer {
    enum Type : std::int32_t { Number = 8, Pointer = 10, Flag = 11, Size = 12 };
    Type type;
    std::uint64_t value;
};

Status giveAnswer(const Acquisition& device, const std::map<std::int32_t, Answer>& answers, std::int32_t question,
                  std::int32_t* type, void* buffer, std::size_t* size) {
    if (device.switches().failingInfo != 0 || !answers.contains(question))
        return question % 2 == 0 ? NotImplemented : NotAvailable;
    const Answer& answer = answers.at(question);
    put(type, answer.type);
    return giveBytes(&answer.value, answer.type == Answer::Flag ? 1 : 8, buffer, size);
}

Answer sized(std::integral auto value) {
    return {Answer::Size, static_cast<std::uint64_t>(value)};
}

Answer flag(bool value) {
    return {Answer::Flag, value ? 1U : 0U};
}

Answer pointer(const void* address) {
    return {Answer::Pointer, reinterpret_cast<std::uintptr_t>(address)};
}

} // namespace

extern "C" {

Status GCInitLib() {
    const std::scoped_lock lock(libraryMutex);
    return std::exchange(library.initialised, true) ? InUse : Done;
}

Status GCCloseLib() {
    // Whatever the host left open stays so, and makes the next start fail.
    return within(library.initialised, &library.initialised,
                  [] { return closeModule(library.initialised, library.systemOpen); });
}

Status GCGetLastError(Status* code, char* text, std::size_t* size) {
    const auto switches = GrabberSwitches::fromEnvironment();
    put(code, switches ? Done : BadParameter);
    return giveText(switches ? QByteArray() : switches.error().message.toUtf8(), text, size);
}

Status TLOpen(Handle* system) {
    return within(library.initialised, &library.initialised, [&] { return openModule(library.systemOpen, system); });
}

Status TLClose(Handle system) {
    return within(library.systemOpen, system, [] {
        library.interfacesListed = false;
        return closeModule(library.systemOpen, library.interfaceOpen);
    });
}

Status TLUpdateInterfaceList(Handle system, std::uint8_t* changed, std::uint64_t /*timeoutMs*/) {
    return within(library.systemOpen, system,
                  [&] { return put(changed, !std::exchange(library.interfacesListed, true)); });
}

Status TLGetNumInterfaces(Handle system, std::uint32_t* count) {
    return within(library.systemOpen, system, [&] { return put(count, library.interfacesListed ? 1 : 0); });
}

Status TLGetInterfaceID(Handle system, std::uint32_t index, char* id, std::size_t* size) {
    return within(library.systemOpen, system,
                  [&] { return library.interfacesListed && index == 0 ? giveText("board", id, size) : BadIndex; });
}

Status TLOpenInterface(Handle system, const char* id, Handle* opened) {
    return within(library.systemOpen, system,
                  [&] { return QByteArray(id) == "board" ? openModule(library.interfaceOpen, opened) : BadId; });
}

Status IFClose(Handle board) {
    return within(library.interfaceOpen, board, [] {
        library.devicesListed = false;
        return closeModule(library.interfaceOpen, !library.devices.empty());
    });
}

Status IFUpdateDeviceList(Handle board, std::uint8_t* changed, std::uint64_t /*timeoutMs*/) {
    return within(library.interfaceOpen, board,
                  [&] { return put(changed, !std::exchange(library.devicesListed, true)); });
}

Status IFGetNumDevices(Handle board, std::uint32_t* count) {
    return within(library.interfaceOpen, board,
                  [&] { return put(count, library.devicesListed ? Board::models().size() : 0); });
}

Status IFGetDeviceID(Handle board, std::uint32_t index, char* id, std::size_t* size) {
    return within(library.interfaceOpen, board, [&] {
        return library.devicesListed && index < Board::models().size()
                   ? giveText(Board::models()[index].toUtf8(), id, size)
                   : BadIndex;
    });
}

Status IFOpenDevice(Handle board, const char* id, std::int32_t /*access*/, Handle* device) {
    return within(library.interfaceOpen, board, [&] {
        const qsizetype index = Board::models().indexOf(id);
        if (index < 0 || library.devices.contains(index))
            return index < 0 ? BadId : InUse;
        const auto powered = Board::at(index);
        return powered ? put(device, (library.devices[index] = std::make_shared<Acquisition>(*powered)).get())
                       : BadParameter;
    });
}

Status DevClose(Handle device) {
    return with(Part::Device, device, [](Acquisition& own) {
        const std::scoped_lock lock(libraryMutex);
        return std::erase_if(library.devices,
                             [&](const auto& entry) { return entry.second.get() == &own && !own.streamOpen; }) > 0
                   ? Done
                   : InUse;
    });
}

Status DevGetPort(Handle device, Handle* port) {
    return with(Part::Device, device, [&](Acquisition& own) { return put(port, &own.port); });
}

Status DevGetNumDataStreams(Handle device, std::uint32_t* count) {
    return with(Part::Device, device, [&](Acquisition&) { return put(count, 1); });
}

Status DevGetDataStreamID(Handle device, std::uint32_t index, char* id, std::size_t* size) {
    return with(Part::Device, device,
                [&](Acquisition&) { return index == 0 ? giveText("stream", id, size) : BadIndex; });
}

Status DevOpenDataStream(Handle device, const char* id, Handle* stream) {
    return with(Part::Device, device, [&](Acquisition& own) {
        return QByteArray(id) == "stream" ? openModule(own.streamOpen, stream) : BadId;
    });
}

Status GCGetPortURL(Handle port, char* url, std::size_t* size) {
    return withFeatures(
        port, [&](Acquisition& own, FeaturePort::Module module) { return giveText(own.port.url(module), url, size); });
}

Status GCGetNumPortURLs(Handle port, std::uint32_t* count) {
    return put(count, withFeatures(port, [](Acquisition&, FeaturePort::Module) { return Done; }) == Done ? 1 : 0);
}

Status GCGetPortURLInfo(Handle port, std::uint32_t index, std::int32_t question, std::int32_t* type, void* buffer,
                        std::size_t* size) {
    put(type, 1);
    return index == 0 && question == 0 ? GCGetPortURL(port, static_cast<char*>(buffer), size) : NotAvailable;
}

Status GCReadPort(Handle port, std::uint64_t address, void* buffer, std::size_t* size) {
    return withFeatures(port, [&](Acquisition& own, FeaturePort::Module) {
        return own.port.read(address, {static_cast<std::uint8_t*>(buffer), *size}) ? Done : Denied;
    });
}

Status GCWritePort(Handle port, std::uint64_t address, const void* buffer, std::size_t* size) {
    return withFeatures(port, [&](Acquisition& own, FeaturePort::Module) {
        return own.writePort(address, {static_cast<const std::uint8_t*>(buffer), *size});
    });
}

Status GCRegisterEvent(Handle stream, std::int32_t kind, Handle* event) {
    return with(Part::Stream, stream,
                [&](Acquisition& own) { return kind == 1 ? openModule(own.eventRegistered, event) : NotImplemented; });
}

Status GCUnregisterEvent(Handle stream, std::int32_t kind) {
    return with(Part::Stream, stream,
                [&](Acquisition& own) { return kind == 1 ? closeModule(own.eventRegistered, false) : NotImplemented; });
}

Status EventKill(Handle event) {
    return with(Part::Event, event, [](Acquisition& own) {
        own.killed = true;
        return Done;
    });
}

Status EventGetData(Handle event, void* buffer, std::size_t* size, std::uint64_t timeoutMs) {
    return with(Part::Event, event, [&](Acquisition& own) {
        Acquisition::Buffer* filled = nullptr;
        if (const Status status =
                own.wait(1ms * static_cast<std::int64_t>(std::min<std::uint64_t>(timeoutMs, INT_MAX)), filled);
            status != Done)
            return status;
        const std::array<void*, 2> data{filled, filled->userData};
        return giveBytes(static_cast<const void*>(data.data()), sizeof data, buffer, size);
    });
}

Status DSClose(Handle stream) {
    return with(Part::Stream, stream, [](Acquisition& own) { return closeModule(own.streamOpen, !own.isIdle()); });
}

Status DSAnnounceBuffer(Handle stream, void* memory, std::size_t size, void* userData, Handle* buffer) {
    return with(Part::Stream, stream, [&](Acquisition& own) {
        return own.announce({static_cast<std::uint8_t*>(memory), size}, userData, buffer);
    });
}

Status DSRevokeBuffer(Handle stream, Handle buffer, void** memory, void** userData) {
    return with(Part::Stream, stream, [&](Acquisition& own) {
        if (const Acquisition::Buffer* found = own.find(buffer)) {
            put(memory, found->memory.data());
            put(userData, found->userData);
        }
        return own.revoke(buffer);
    });
}

Status DSQueueBuffer(Handle stream, Handle buffer) {
    return with(Part::Stream, stream, [&](Acquisition& own) { return own.queue(buffer); });
}

Status DSFlushQueue(Handle stream, std::int32_t operation) {
    return with(Part::Stream, stream, [&](Acquisition& own) {
        constexpr std::int32_t discardAll = 4;
        if (operation == discardAll)
            own.discardQueue();
        return operation == discardAll ? Done : NotImplemented;
    });
}

Status DSStartAcquisition(Handle stream, std::int32_t /*flags*/, std::uint64_t /*frames*/) {
    return with(Part::Stream, stream, &Acquisition::startStream);
}

Status DSStopAcquisition(Handle stream, std::int32_t /*flags*/) {
    return with(Part::Stream, stream, &Acquisition::stopStream);
}

Status DSGetInfo(Handle stream, std::int32_t question, std::int32_t* type, void* answer, std::size_t* size) {
    return with(Part::Stream, stream, [&](Acquisition& own) {
        enum { PayloadSize = 7, DefinesPayloadSize = 9, LeastBuffers = 12, Alignment = 13 };
        return giveAnswer(own,
                          {{PayloadSize, sized(own.port.payloadSize())},
                           {DefinesPayloadSize, flag(own.switches().streamPayloadSize != 0)},
                           {LeastBuffers, sized(Acquisition::leastBuffers)},
                           {Alignment, sized(own.switches().unstatedAlignment != 0 ? 1 : Acquisition::alignment)}},
                          question, type, answer, size);
    });
}

Status DSGetBufferInfo(Handle stream, Handle handle, std::int32_t question, std::int32_t* type, void* answer,
                       std::size_t* size) {
    return with(Part::Stream, stream, [&](Acquisition& own) {
        const Acquisition::Buffer* buffer = own.find(handle);
        if (!buffer)
            return BadHandle;
        enum {
            Base = 0,
            Size = 1,
            Incomplete = 7,
            Filled = 9,
            Width = 10,
            Height = 11,
            Padding = 14,
            FrameId = 16,
            Offset = 18,
            PayloadType = 19,
            Format = 20,
            FormatCodes = 21,
            Endianness = 26
        };
        const GrabberSwitches& odd = own.switches();
        const FrameLayout& layout = buffer->layout;
        std::map<std::int32_t, Answer> answers{{Base, pointer(buffer->memory.data())},
                                               {Size, sized(buffer->memory.size())},
                                               {Incomplete, flag(buffer->incomplete)},
                                               {Filled, sized(layout.bytes() + odd.imageOffset)},
                                               {FrameId, {Answer::Number, odd.noFrameIds != 0 ? 0 : buffer->frameId}},
                                               {PayloadType, sized(odd.payloadType != 0 ? odd.payloadType
                                                                   : odd.multiPart != 0 ? 10
                                                                                        : 1)}};
        const std::uint32_t format =
            odd.formatCode != 0 ? static_cast<std::uint32_t>(odd.formatCode) : layout.format.pfnc();
        if (odd.multiPart == 0)
            answers.insert({{Width, sized(layout.size.width())},
                            {Height, sized(layout.size.height() + 7 * odd.overstatedHeight)},
                            {Padding, sized(odd.padding)},
                            {Offset, sized(odd.imageOffset)},
                            {Format, {Answer::Number, odd.shortFormatCodes != 0 ? format & 0xFFFF : format}},
                            {FormatCodes, {Answer::Number, odd.shortFormatCodes != 0 ? 3U : 4U}},
                            {Endianness, sized(odd.bigEndian != 0 ? 2 : 1)}});
        return giveAnswer(own, answers, question, type, answer, size);
    });
}

Status DSGetNumBufferParts(Handle stream, Handle /*buffer*/, std::uint32_t* count) {
    return with(Part::Stream, stream,
                [&](Acquisition& own) { return put(count, own.switches().multiPart != 0 ? 2 : 0); });
}

/// The image is the second part, after one of another kind.
Status DSGetBufferPartInfo(Handle stream, Handle handle, std::uint32_t part, std::int32_t question, std::int32_t* type,
                           void* answer, std::size_t* size) {
    return with(Part::Stream, stream, [&](Acquisition& own) {
        const Acquisition::Buffer* buffer = own.find(handle);
        if (!buffer || part > 1)
            return buffer ? BadIndex : BadHandle;
        enum { Base = 0, Size = 1, Kind = 2, Format = 3, Width = 5, Height = 6, Padding = 9 };
        const FrameLayout& layout = buffer->layout;
        const std::size_t offset = own.switches().imageOffset;
        return giveAnswer(own,
                          {{Base, pointer(buffer->memory.data() + part * offset)},
                           {Size, sized(part == 0 ? offset : layout.bytes())},
                           {Kind, sized(part)},
                           {Format, {Answer::Number, layout.format.pfnc()}},
                           {Width, sized(layout.size.width())},
                           {Height, sized(layout.size.height())},
                           {Padding, sized(own.switches().padding)}},
                          question, type, answer, size);
    });
}
}

} // namespace camtune::sim
