#include "tests/support/gige_camera.h"

#include "core/sim/gencp_device.h"

#include <QCoreApplication>

namespace camtune::test {
namespace {

void applySwitches(sim::Options& options, const QString& switches) {
    for (const QString& word : switches.split(' ', Qt::SkipEmptyParts)) {
        const auto found = std::ranges::find(sim::switches(), word.section('=', 0, 0), &sim::Switch::name);
        if (found == sim::switches().end() || !found->apply(options, word.section('=', 1)))
            throw std::runtime_error("no such switch: " + word.toStdString());
    }
}

} // namespace

QString freeLoopbackAddress() {
    // A process id has 22 bits, which leaves two for the cameras of one test.
    static unsigned count = 0;
    const unsigned number = static_cast<unsigned>(QCoreApplication::applicationPid()) << 2 | (count++ % 3);
    return QString("127.%1.%2.%3").arg(number >> 16 & 255).arg(number >> 8 & 255).arg(number & 255);
}

ServedGigeCamera::ServedGigeCamera(const QString& switches, const QString& model, const QString& ownAddress)
    : address(ownAddress) {
    sim::Options options;
    options.isGige = true;
    applySwitches(options, switches);
    simulator = must(sim::Simulator::create(model, options));
    server = must(sim::GigeServer::start(simulator, address));
}

void ServedGigeCamera::change(const QString& switches) const {
    simulator->withDevice([&](sim::Device& device) { applySwitches(device.options, switches); });
}

QString ServedGigeCamera::value(const QString& feature) const {
    return simulator->withDevice(
        [&](sim::Device& device) { return static_cast<sim::GencpDevice&>(device).registers().value(feature).value(); });
}

void ServedGigeCamera::put(const QString& feature, const QString& value) const {
    simulator->withDevice(
        [&](sim::Device& device) { static_cast<sim::GencpDevice&>(device).registers().put(feature, value); });
}

} // namespace camtune::test
