#include "core/grabber/aravis/device_port.h"

#include "core/base/text.h"

#include <thread>

namespace camtune {

Result<> askDevice(const std::function<gboolean(GError**)>& request, CallError& error) {
    constexpr int mostTries = 6;
    gboolean succeeded = request(error.out());
    for (int tries = 1; tries < mostTries && error.is(ARV_DEVICE_ERROR_PROTOCOL_ERROR_BUSY); ++tries) {
        std::this_thread::sleep_for(tries * 10ms);
        succeeded = request(error.out());
    }
    if (succeeded && !error)
        return {};
    if (error.is(ARV_DEVICE_ERROR_TIMEOUT) || error.is(ARV_DEVICE_ERROR_NOT_CONNECTED))
        return fail(ErrorKind::NoAnswer, Text::tr("The camera does not answer. Check its power and cable."));
    // Aravis gives no reason when a request is too long for the camera.
    return fail(ErrorKind::Refused, error ? Text::tr("the camera refuses the access (%1)").arg(error.message())
                                          : Text::tr("Aravis has not sent the request"));
}

Result<> askDevice(const std::function<gboolean(GError**)>& request) {
    CallError error;
    return askDevice(request, error);
}

NodeMap::Port memoryPortOf(ArvDevice* device) {
    return {[device](std::uint64_t address, std::span<std::uint8_t> bytes) {
                return askDevice([&](GError** error) {
                    return arv_device_read_memory(device, address, static_cast<guint32>(bytes.size()), bytes.data(),
                                                  error);
                });
            },
            [device](std::uint64_t address, ByteView bytes) -> Result<> {
                // Aravis cuts a USB write by the size of the longest reply, and so makes requests that are too long.
                constexpr std::size_t longestWrite = 512;
                for (std::size_t done = 0; done < bytes.size(); done += longestWrite) {
                    const ByteView part = bytes.subspan(done, std::min(longestWrite, bytes.size() - done));
                    RETURN_ON_ERROR(askDevice([&](GError** error) {
                        return arv_device_write_memory(device, address + done, static_cast<guint32>(part.size()),
                                                       Bytes(part.begin(), part.end()).data(), error);
                    }));
                }
                return {};
            }};
}

} // namespace camtune
