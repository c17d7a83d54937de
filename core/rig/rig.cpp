#include "rig.h"

#include "catalog.h"
#include "file_source.h"
#include "serial_link.h"
#include "sim_source.h"
#include "text.h"

namespace camtune {

RigOptions RigOptions::withDefaults() const {
    RigOptions options = *this;
    if (options.port.isEmpty())
        options.port = source.isEmpty() || source == simName || source == noneName ? simName : noneName;
    if (options.source.isEmpty())
        options.source = options.port == simName ? simName : noneName;
    if (options.camera.isEmpty() && options.port == simName)
        options.camera = defaultCamera;
    return options;
}

Result<Rig> Rig::prepare(const RigOptions& given, const DescriptionPtr& known) {
    Rig rig;
    const RigOptions& options = rig.options_ = given.withDefaults();
    if (options.source == simName && options.port != simName)
        return badInput(Text::tr("The simulated picture comes only with the port \"sim\", since it would not show what "
                                 "a real camera does. Choose another source, or none."));
    if (!options.scene.isEmpty() && options.source != simName)
        return badInput(Text::tr("A scene is only for the simulated picture."));
    if (options.source != simName && options.source != noneName && !options.source.startsWith("file:"))
        return badInput(Text::tr("Unknown source \"%1\". Use none, sim or file:PATH.").arg(options.source));
    if (options.camera.isEmpty()) {
        if (options.port != noneName)
            return badInput(Text::tr("Say which camera is on %1, with --camera. It cannot be found safely by trying.")
                                .arg(options.port));
        return rig;
    }
    LET_OR_RETURN(description, known ? Result<DescriptionPtr>(known) : findCamera(options.camera));
    if (options.port != noneName)
        rig.description_ = description;
    if (options.port == simName) {
        if (description->simulator.isEmpty())
            return badInput(
                Text::tr("The description of the %1 names no simulator. Give a real port.").arg(description->name));
        LET_OR_RETURN(simulator, PoweredSimulator::open(description->simulator));
        rig.simulator_ = simulator;
    }
    return rig;
}

Rig Rig::withoutBaud() const {
    Rig rig = *this;
    if (description_->protocol.baudRegister)
        rig.options_.baud.reset();
    return rig;
}

Result<std::unique_ptr<Link>> Rig::openLink() const {
    return simulator_ ? simulator_->openLink() : openSerialLink(options_.port);
}

Result<std::unique_ptr<Camera>> Rig::connect(const StopFlag* stop, ExchangeObserver observer) const {
    if (!description_)
        return badInput(Text::tr("This needs a camera. Give --camera and --port."));
    LET_OR_RETURN(link, openLink());
    return Camera::connect(description_, std::move(link), {options_.baud, options_.access, stop, std::move(observer)});
}

Result<std::unique_ptr<FrameSource>> Rig::openSource() const {
    if (options_.source == noneName)
        return nullptr;
    if (options_.source != simName)
        return openFileSource(options_.source.section(':', 1), options_.hints);
    if (options_.scene.isEmpty())
        return sim::openSimSource(simulator_->simulator());
    LET_OR_RETURN(scene, readFrameFile(options_.scene, options_.hints));
    return sim::openSimSource(simulator_->simulator(), std::make_shared<Frame>(std::move(scene)));
}

} // namespace camtune
