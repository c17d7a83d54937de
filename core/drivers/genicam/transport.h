#pragma once

#include "core/device/driver.h"
#include "core/grabber/remote_device.h"
#include "core/link/link.h"
#include "core/protocol/gencp.h"

namespace camtune {

/// One way to a GenICam camera's registers. It is used from the camera's thread.
class Transport {
public:
    virtual ~Transport() = default;

    /// The description as the camera keeps it.
    virtual Result<QByteArray> fetchDescription(const Progress& progress) = 0;
    virtual Result<> read(std::uint64_t address, std::span<std::uint8_t> bytes) = 0;
    virtual Result<> write(std::uint64_t address, ByteView bytes, Resend resend) = 0;

    virtual Line& line() = 0;
    virtual Result<> pause(Duration duration) = 0;
    /// Fails if another program controls the camera.
    virtual Result<> claim() { return {}; }
    virtual bool isTaken() const { return false; }
    virtual bool isStreaming() const { return false; }
    /// Runs `work` while no frames flow.
    virtual Result<> whileStopped(const Work& work) { return work(); }
    virtual SerialLine* serialLine() { return nullptr; }
    /// For a description that names no serial number.
    virtual Result<QString> serialNumber() { return QString(); }
};

/// GenCP on a serial link. Unless the options give a rate, keep it or are read-only, it runs at the fastest that works,
/// and puts the camera's own back at the end.
Result<std::unique_ptr<Transport>> openGencpTransport(std::unique_ptr<Link> link, const ConnectOptions& options);
/// GigE Vision, USB3 Vision or a GenTL producer.
Result<std::unique_ptr<Transport>> openDeviceTransport(SharedDevice& device, const ConnectOptions& options);

} // namespace camtune
