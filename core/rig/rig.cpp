#include "core/rig/rig.h"

#include "core/base/text.h"
#include "core/camera/journal.h"
#include "core/capture/file_source.h"
#include "core/capture/video_source.h"
#include "core/drivers/genicam/genicam_driver.h"
#include "core/genicam/xml_file.h"
#include "core/grabber/aravis_source.h"
#include "core/grabber/gentl_source.h"
#include "core/platform/serial_ports.h"
#include "core/rig/catalog.h"
#include "core/rig/drivers.h"
#include "core/sim/sim_source.h"

#include <QFileInfo>

namespace camtune {

RigOptions RigOptions::withDefaults() const {
    RigOptions options = *this;
    if (const auto name = SourceName::parse(source))
        options.source = name->toText();
    if (simulatedUnit(options.port) == 0U)
        options.port = simName;
    if (options.port.isEmpty())
        options.port = source.isEmpty() || options.source == simName || options.source == noneName ? simName : noneName;
    if (options.source.isEmpty())
        options.source = simulatedUnit(options.port) ? simName : noneName;
    if (options.camera.isEmpty() && simulatedUnit(options.port))
        options.camera = defaultCamera;
    return options;
}

bool RigOptions::isSimulated() const {
    const bool overSource = withDefaults().port == noneName && sameName(camera, genicamName);
    return simulatedUnit(withDefaults().port) || (overSource ? source : port).contains("camtune-sim.cti");
}

Result<Rig> Rig::prepare(const RigOptions& given, const DescriptionPtr& known) {
    Rig rig;
    const RigOptions& options = rig.options_ = given.withDefaults();
    if (options.source == simName && !simulatedUnit(options.port))
        return badInput(Text::tr("The simulated picture comes only with the port \"sim\", since it would not show what "
                                 "a real camera does. Choose another source, or none."));
    if (!options.scene.isEmpty() && options.source != simName)
        return badInput(Text::tr("A scene is only for the simulated picture."));
    LET_OR_RETURN(source, SourceName::parse(options.source));
    rig.source_ = source;
    if (!options.grabberProfile.isEmpty() && source.kind != SourceKind::GenTl)
        return badInput(Text::tr("A grabber profile is only for a GenTL source."));
    if (options.camera.isEmpty()) {
        if (options.port != noneName)
            return badInput(Text::tr("Say which camera is on %1, with --camera. It cannot be found safely by trying.")
                                .arg(options.port));
        return rig;
    }
    LET_OR_RETURN(description, known ? Result<DescriptionPtr>(known) : findCamera(options.camera));
    if (namesGenicamFile(options.camera) && !simulatedUnit(options.port))
        return badInput(
            Text::tr("A GenICam file is only for the simulator. A real camera gives its own: use --camera genicam."));
    if (description->comesFromCamera && options.port == noneName &&
        (source.kind == SourceKind::Aravis || source.kind == SourceKind::GenTl)) {
        if (!options.grabberProfile.isEmpty())
            return badInput(Text::tr("A camera that describes itself needs no grabber profile."));
        rig.device_ = std::make_shared<SharedDevice>(
            [name = source, control = options.access == Access::ReadOnly ? Control::ForFrames : Control::Always] {
                return name.kind == SourceKind::Aravis ? openAravisDevice(name.detail, control)
                                                       : openGenTlDevice(name.detail);
            });
    }
    if (options.port != noneName || rig.device_)
        rig.description_ = description;
    if (simulatedUnit(options.port)) {
        LET_OR_RETURN(simulator, PoweredSimulator::open(description, *simulatedUnit(options.port)));
        rig.simulator_ = simulator;
    }
    return rig;
}

Rig Rig::withoutBaud() const {
    Rig rig = *this;
    rig.options_.keepBaud = !options_.mayRaiseBaud();
    if (description_->changesBaud)
        rig.options_.baud.reset();
    return rig;
}

Result<std::unique_ptr<Link>> Rig::openLink() const {
    if (simulator_)
        return simulator_->openLink();
    return openPort(options_.port);
}

Result<std::unique_ptr<Camera>> Rig::connect(const StopFlag* stop, const Logger& log, const Progress& progress) const {
    if (!description_)
        return badInput(Text::tr("This needs a camera. Give --camera and --port."));
    // A port has one journal, whichever of its names is used. Earlier releases kept a library's under the name as it
    // was typed, and a job that they have left is still found there.
    const QString typed = device_      ? options_.source
                          : simulator_ ? options_.port
                                       : platform::canonicalPortName(options_.port);
    const QString port = simulator_ || hasJournalUnder(typed) ? typed : canonicalName(typed);
    const ConnectOptions given{options_.baud,     options_.access, stop,           log, port, options_.isSimulated(),
                               options_.keepBaud, progress,        *lastConnected_};
    const auto overDevice = [&]() -> Result<std::unique_ptr<Camera>> {
        LET_OR_RETURN(transport, openDeviceTransport(*device_, given));
        LET_OR_RETURN(driver, GenicamDriver::open(std::move(transport), given));
        return Camera::open(std::move(driver), given);
    };
    const auto overLink = [&](std::unique_ptr<Link> link) {
        return connectCamera(description_, std::move(link), given);
    };
    LET_OR_RETURN(camera, device_ ? overDevice() : openLink().and_then(overLink));
    *lastConnected_ = camera->description().shared_from_this();
    return std::move(camera);
}

std::optional<SourcePlan> Rig::sourcePlan() const {
    if (source_.kind == SourceKind::None)
        return std::nullopt;
    // Not the rig itself, which would keep the simulator's port from the next connection.
    const auto open = [name = source_, options = options_, device = device_,
                       camera = simulator_ ? simulator_->simulator() : nullptr]() -> Result<SourcePtr> {
        if (device)
            return device->connection();
        switch (name.kind) {
        case SourceKind::File: return openFileSource(name.detail, options.hints);
        case SourceKind::GenTl: return openGenTlSource(name.detail, options.grabberProfile);
        case SourceKind::Aravis: return openAravisSource(name.detail);
        case SourceKind::Video: return openVideoDevice(name.detail);
        case SourceKind::None:
        case SourceKind::Simulator: break;
        }
        if (options.scene.isEmpty())
            return sim::openSimSource(camera);
        LET_OR_RETURN(scene, readFrameFile(options.scene, options.hints));
        return sim::openSimSource(camera, std::make_shared<Frame>(std::move(scene)));
    };
    SourcePlan plan{open, source_.kind != SourceKind::Simulator && source_.kind != SourceKind::File};
    // Such a source ends a search for the packet size first, and gives the camera back what it has borrowed.
    if (device_ || source_.kind == SourceKind::Aravis)
        plan.timeToEnd = 15s;
    return plan;
}

SourcePlan withBayerOrder(SourcePlan plan, std::optional<Colours> order) {
    if (order)
        plan.open = [open = plan.open, order] {
            return open().map([&](const SourcePtr& source) { return withBayerOrder(source, *order); });
        };
    return plan;
}

} // namespace camtune
