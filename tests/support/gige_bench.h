#pragma once

#include "core/camera/camera.h"
#include "core/grabber/remote_device.h"
#include "core/sim/gige_server.h"

namespace camtune::test {

class Bench;

/// Takes a Bench's requests through Aravis and loopback to its simulator as a GigE camera. Aravis's wait for a camera
/// that is off is only acted out, on the bench's clock.
class GigeBench {
public:
    explicit GigeBench(Bench& bench);
    ~GigeBench();
    GigeBench(const GigeBench&) = delete;
    GigeBench& operator=(const GigeBench&) = delete;

    Result<std::unique_ptr<Camera>> connect(const ConnectOptions& options);

private:
    /// `request` is what the bench gets to see: a 1 for a write, and the address in four bytes.
    Result<> exchange(const Bytes& request, const Work& real);
    Result<RemoteDevice> open(Access access);

    Bench& bench_;
    std::shared_ptr<sim::Simulator> simulator_;
    QString address_;
    std::atomic<TimePoint> cameraTime_;
    std::unique_ptr<sim::GigeServer> server_;
    /// It outlasts its Camera, so that Aravis need not wait for one that is off to let go of it.
    std::optional<RemoteDevice> device_;
};

} // namespace camtune::test
