#include "tests/core/linux/usb_stand_in.h"

#include "core/sim/gencp_device.h"

#include <QtEndian>
#include <arv.h>
#include <condition_variable>
#include <deque>
#include <libusb-1.0/libusb.h>

namespace camtune::test {
namespace {

/// Each field is a number and its size in bytes.
Bytes littleEndian(std::initializer_list<std::pair<std::uint64_t, int>> fields) {
    Bytes bytes;
    for (auto [number, size] : fields)
        for (; size > 0; --size, number >>= 8)
            bytes.push_back(static_cast<std::uint8_t>(number));
    return bytes;
}

/// USB3 Vision's control and stream endpoints, before a simulated camera's registers.
class UsbEndpoints {
public:
    UsbEndpoints(std::shared_ptr<sim::Simulator> simulator, std::uint32_t longestCommand)
        : simulator_(std::move(simulator)), longestCommand_(longestCommand) {
        const std::size_t fileSize = withCamera([](sim::GencpDevice& camera) { return camera.fileSize(); });
        own_.write(0x1CC, littleEndian({{200, 4}, {manifest, 8}, {technology, 8}}));
        own_.write(technology + 0x14, littleEndian({{longestCommand, 4}, {1024, 4}, {1, 4}, {stream, 8}}));
        own_.write(stream + 0x10, littleEndian({{52, 4}, {32, 4}}));
        own_.write(manifest,
                   littleEndian({{1, 8}, {0, 4}, {1 << 10, 4}, {sim::GencpDevice::fileAddress, 8}, {fileSize, 8}}));
    }

    bool command(ByteView packet) {
        if (packet.size() > longestCommand_)
            return false;
        const auto code = qFromLittleEndian<quint16>(&packet[6]);
        const auto address = qFromLittleEndian<quint64>(&packet[12]);
        const Bytes body = code == 0x0800 ? read(address, qFromLittleEndian<quint16>(&packet[22]))
                                          : write(address, packet.subspan(20));
        reply = littleEndian(
            {{0x43563355, 4}, {0, 2}, {code + 1, 2}, {body.size(), 2}, {qFromLittleEndian<quint16>(&packet[10]), 2}});
        reply.insert(reply.end(), body.begin(), body.end());
        return true;
    }

    /// The next transfer of the stream, of at most that size. Empty while the camera is stopped.
    Bytes nextPart(std::size_t size) {
        if (parts_.empty() && isStreaming_) {
            const FrameLayout layout = withCamera([](sim::GencpDevice& camera) { return camera.readout().layout(); });
            ++frames_;
            parts_ = {littleEndian({{0x4C563355, 4},
                                    {0, 2},
                                    {52, 2},
                                    {frames_, 8},
                                    {0, 2},
                                    {ARV_BUFFER_PAYLOAD_TYPE_IMAGE, 2},
                                    {0, 8},
                                    {layout.format.pfnc(), 4},
                                    {layout.size.width(), 4},
                                    {layout.size.height(), 4},
                                    {0, 8},
                                    {0, 4}}),
                      Bytes(bytesOf(layout), 77),
                      littleEndian({{0x54563355, 4}, {0, 2}, {28, 2}, {frames_, 8}, {0, 4}, {bytesOf(layout), 8}})};
        }
        if (parts_.empty())
            return {};
        Bytes& front = parts_.front();
        const auto end = front.begin() + static_cast<std::ptrdiff_t>(std::min(size, front.size()));
        Bytes part(front.begin(), end);
        if (front.erase(front.begin(), end); front.empty())
            parts_.pop_front();
        return part;
    }

    Bytes reply;

private:
    static constexpr std::uint64_t technology = 0x6100'0000'0000;
    static constexpr std::uint64_t stream = technology + 0x100;
    static constexpr std::uint64_t manifest = technology + 0x1000;

    static std::size_t bytesOf(const FrameLayout& layout) {
        return static_cast<std::size_t>(layout.rowBytes()) * static_cast<std::size_t>(layout.size.height());
    }

    template <class Use>
    std::invoke_result_t<Use, sim::GencpDevice&> withCamera(Use&& use) {
        return simulator_->withDevice([&](sim::Device& device) {
            device.passTime(Clock::now());
            return use(static_cast<sim::GencpDevice&>(device));
        });
    }

    static bool isOwn(std::uint64_t address) { return address - 0x1C4 < 0x1C || address - technology < 0x2000; }

    Bytes read(std::uint64_t address, std::size_t size) {
        Bytes bytes(size);
        withCamera([&](sim::GencpDevice& camera) {
            if (address == stream + 8)
                own_.write(address, littleEndian({{bytesOf(camera.readout().layout()), 8}}));
            if (const auto place = camera.registers().placeOf("PayloadSize"); place && place->address == address)
                camera.registers().put("PayloadSize", QString::number(bytesOf(camera.readout().layout())));
            isOwn(address) ? own_.read(address, bytes) : camera.read(address, bytes);
        });
        return bytes;
    }

    Bytes write(std::uint64_t address, ByteView bytes) {
        const QString ran = isOwn(address) ? QString() : withCamera([&](sim::GencpDevice& camera) {
            return camera.registers().write(address, bytes);
        });
        if (ran.startsWith("AcquisitionSt")) {
            isStreaming_ = ran == "AcquisitionStart";
            parts_.clear();
        }
        return littleEndian({{0, 2}, {bytes.size(), 2}});
    }

    std::shared_ptr<sim::Simulator> simulator_;
    std::uint32_t longestCommand_;
    sim::SparseMemory own_;
    bool isStreaming_ = false;
    std::uint64_t frames_ = 0;
    std::deque<Bytes> parts_;
};

struct UsbBus {
    std::mutex mutex;
    std::condition_variable changed;
    std::optional<UsbEndpoints> camera;
    std::deque<libusb_transfer*> submitted;
    std::deque<libusb_transfer*> cancelled;

    static UsbBus& get() {
        static UsbBus bus;
        return bus;
    }
};

/// Aravis never looks into one of libusb's handles.
template <class Handle>
Handle* anyHandle() {
    return reinterpret_cast<Handle*>(&UsbBus::get());
}

} // namespace

PluggedUsbCamera::PluggedUsbCamera(std::shared_ptr<sim::Simulator> simulator, std::uint32_t longestCommand) {
    const std::scoped_lock lock(UsbBus::get().mutex);
    UsbBus::get().camera.emplace(std::move(simulator), longestCommand);
}

PluggedUsbCamera::~PluggedUsbCamera() {
    const std::scoped_lock lock(UsbBus::get().mutex);
    UsbBus::get().camera.reset();
}

// The names are libusb's.
// NOLINTBEGIN(readability-identifier-naming,readability-inconsistent-declaration-parameter-name,readability-named-parameter)
extern "C" {

int libusb_init(libusb_context** context) {
    *context = anyHandle<libusb_context>();
    return 0;
}

void libusb_exit(libusb_context*) {}

ssize_t libusb_get_device_list(libusb_context*, libusb_device*** list) {
    static std::array<libusb_device*, 2> devices{anyHandle<libusb_device>(), nullptr};
    const std::scoped_lock lock(UsbBus::get().mutex);
    *list = devices.data() + (UsbBus::get().camera ? 0 : 1);
    return UsbBus::get().camera ? 1 : 0;
}

void libusb_free_device_list(libusb_device**, int) {}

int libusb_get_device_descriptor(libusb_device*, libusb_device_descriptor* descriptor) {
    *descriptor = {18, 1, 0x0300, 0xEF, 2, 1, 9, 0, 0, 0, 1, 1, 1, 1};
    return 0;
}

int libusb_get_config_descriptor(libusb_device*, std::uint8_t, libusb_config_descriptor** config) {
    // The byte at 11 is the index of the text that holds the GUID.
    static const std::array<unsigned char, 20> extra{20, 0x24, 1, 0, 0, 1, 0, 0, 0, 1, 0, 1};
    static const libusb_endpoint_descriptor control{7, 5, 0x81, 2, 1024, 0, 0, 0, nullptr, 0};
    static const libusb_endpoint_descriptor data{7, 5, 0x82, 2, 1024, 0, 0, 0, nullptr, 0};
    static const std::array settings{
        libusb_interface_descriptor{9, 4, 0, 0, 1, 0xEF, 5, 0, 0, &control, extra.data(), 20},
        libusb_interface_descriptor{9, 4, 1, 0, 1, 0xEF, 5, 2, 0, &data, nullptr, 0}};
    static const std::array interfaces{libusb_interface{&settings.front(), 1}, libusb_interface{&settings.back(), 1}};
    static libusb_config_descriptor only{9, 2, 0, 2, 1, 0, 0, 0, interfaces.data(), nullptr, 0};
    *config = &only;
    return 0;
}

void libusb_free_config_descriptor(libusb_config_descriptor*) {}

int libusb_get_string_descriptor_ascii(libusb_device_handle*, std::uint8_t, unsigned char* text, int length) {
    return static_cast<int>(g_strlcpy(reinterpret_cast<char*>(text), "STANDIN", static_cast<gsize>(length)));
}

int libusb_open(libusb_device*, libusb_device_handle** handle) {
    *handle = anyHandle<libusb_device_handle>();
    return 0;
}

void libusb_close(libusb_device_handle*) {}
libusb_device* libusb_get_device(libusb_device_handle*) {
    return anyHandle<libusb_device>();
}
int libusb_set_auto_detach_kernel_driver(libusb_device_handle*, int) {
    return 0;
}
int libusb_claim_interface(libusb_device_handle*, int) {
    return 0;
}
int libusb_release_interface(libusb_device_handle*, int) {
    return 0;
}
int libusb_clear_halt(libusb_device_handle*, unsigned char) {
    return 0;
}
int libusb_control_transfer(libusb_device_handle*, std::uint8_t, std::uint8_t, std::uint16_t, std::uint16_t,
                            unsigned char*, std::uint16_t, unsigned int) {
    return 0;
}
int libusb_hotplug_register_callback(libusb_context*, int, int, int, int, int, libusb_hotplug_callback_fn, void*,
                                     libusb_hotplug_callback_handle*) {
    return 0;
}
void libusb_hotplug_deregister_callback(libusb_context*, libusb_hotplug_callback_handle) {}
unsigned char* libusb_dev_mem_alloc(libusb_device_handle*, std::size_t) {
    return nullptr;
}
libusb_transfer* libusb_alloc_transfer(int) {
    return static_cast<libusb_transfer*>(g_malloc0(sizeof(libusb_transfer)));
}
void libusb_free_transfer(libusb_transfer* transfer) {
    g_free(transfer);
}

int libusb_bulk_transfer(libusb_device_handle*, unsigned char endpoint, unsigned char* data, int length, int* moved,
                         unsigned int) {
    const std::scoped_lock lock(UsbBus::get().mutex);
    std::optional<UsbEndpoints>& camera = UsbBus::get().camera;
    if (!camera)
        return LIBUSB_ERROR_NO_DEVICE;
    *moved = length;
    if (endpoint == 0x01)
        return camera->command({data, static_cast<std::size_t>(length)}) ? 0 : LIBUSB_ERROR_PIPE;
    const Bytes reply = std::exchange(camera->reply, {});
    *moved = std::min(length, static_cast<int>(reply.size()));
    std::copy_n(reply.begin(), *moved, data);
    return reply.empty() ? LIBUSB_ERROR_TIMEOUT : 0;
}

int libusb_submit_transfer(libusb_transfer* transfer) {
    const std::scoped_lock lock(UsbBus::get().mutex);
    UsbBus::get().submitted.push_back(transfer);
    return 0;
}

int libusb_cancel_transfer(libusb_transfer* transfer) {
    UsbBus& bus = UsbBus::get();
    const std::scoped_lock lock(bus.mutex);
    if (std::erase(bus.submitted, transfer) == 0)
        return LIBUSB_ERROR_NOT_FOUND;
    bus.cancelled.push_back(transfer);
    bus.changed.notify_all();
    return 0;
}

int libusb_handle_events_timeout(libusb_context*, timeval*) {
    UsbBus& bus = UsbBus::get();
    std::unique_lock lock(bus.mutex);
    // This is the pace of the stream.
    const bool cancels = bus.changed.wait_for(lock, 2ms, [&] { return !bus.cancelled.empty(); });
    std::deque<libusb_transfer*>& queue = cancels ? bus.cancelled : bus.submitted;
    const Bytes part = cancels || queue.empty() || !bus.camera
                           ? Bytes()
                           : bus.camera->nextPart(static_cast<std::size_t>(queue.front()->length));
    if (!cancels && part.empty())
        return 0;
    libusb_transfer* transfer = queue.front();
    queue.pop_front();
    lock.unlock();
    std::ranges::copy(part, transfer->buffer);
    transfer->actual_length = static_cast<int>(part.size());
    transfer->status = cancels ? LIBUSB_TRANSFER_CANCELLED : LIBUSB_TRANSFER_COMPLETED;
    transfer->callback(transfer);
    return 0;
}
}
// NOLINTEND(readability-identifier-naming,readability-inconsistent-declaration-parameter-name,readability-named-parameter)

} // namespace camtune::test
