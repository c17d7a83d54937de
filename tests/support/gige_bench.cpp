#include "tests/support/gige_bench.h"

#include "core/drivers/genicam/genicam_driver.h"
#include "core/grabber/aravis_source.h"
#include "core/sim/big_endian.h"
#include "tests/support/bench.h"
#include "tests/support/gige_camera.h"

namespace camtune::test {

GigeBench::GigeBench(Bench& bench) : bench_(bench), address_(freeLoopbackAddress()) {}

GigeBench::~GigeBench() {
    if (simulator_ && !simulator_->isOn())
        simulator_->switchOn();
}

Result<> GigeBench::exchange(const Bytes& request, const Work& real) {
    // As Aravis has them. Its repeats are not CamTune's, so the bench sees them empty.
    constexpr int tries = 5;
    constexpr Duration patience = 500ms;
    for (int attempt = 0; attempt < tries; ++attempt, bench_.now += patience) {
        const Bytes shown = attempt == 0 ? request : Bytes();
        if (bench_.beforeSending)
            RETURN_ON_ERROR(bench_.beforeSending(shown));
        bench_.sent.push_back(shown);
        if (!simulator_->isOn())
            continue;
        cameraTime_ = bench_.now += 1ms;
        const TimePoint start = Clock::now();
        Result<> result = real();
        if (simulator_->withDevice([](const sim::Device& device) { return device.options.faults.lost > 0; }))
            bench_.now += Clock::now() - start;
        return result;
    }
    return fail(ErrorKind::NoAnswer, "The camera does not answer.");
}

Result<RemoteDevice> GigeBench::open(Access access) {
    RETURN_ON_ERROR(exchange({}, [&] {
        device_.reset();
        return openAravisDevice(address_, access == Access::ReadOnly ? Control::ForFrames : Control::Always)
            .map([this](RemoteDevice opened) { device_ = std::move(opened); });
    }));
    RemoteDevice watched = *device_;
    watched.port = {
        [this](std::uint64_t address, std::span<std::uint8_t> bytes) {
            return exchange(sim::inOrder({{0, 1}, {address, 4}}), [&] { return device_->port.read(address, bytes); });
        },
        [this](std::uint64_t address, ByteView bytes) {
            return exchange(sim::inOrder({{1, 1}, {address, 4}}), [&] { return device_->port.write(address, bytes); });
        }};
    watched.now = [this] { return bench_.now; };
    watched.sleep = [this](Duration duration) { bench_.now += duration; };
    return watched;
}

Result<std::unique_ptr<Camera>> GigeBench::connect(const ConnectOptions& options) {
    if (std::exchange(simulator_, bench_.simulator) != simulator_) {
        device_.reset();
        server_.reset();
        server_ = must(sim::GigeServer::start(simulator_, address_, [this] { return cameraTime_.load(); }));
    }
    SharedDevice device([&] { return open(options.access); });
    LET_OR_RETURN(transport, openDeviceTransport(device, options));
    LET_OR_RETURN(driver, GenicamDriver::open(std::move(transport), options));
    return Camera::open(std::move(driver), options);
}

} // namespace camtune::test
