#pragma once

#include "core/camera/camera.h"
#include "core/capture/capture.h"
#include "core/rig/devices.h"
#include "core/rig/powered_simulator.h"

namespace camtune {

class SharedDevice;

/// What the user chose, on the command line or in the connect dialog. Empty text means "not given".
struct RigOptions {
    QString camera;
    QString port;
    QString source;
    QString scene;
    std::optional<Baud> baud;
    Access access = Access::ReadWrite;
    FrameHints hints;
    std::optional<Colours> bayerOrder{}; ///< In place of what the source says.
    QString grabberProfile{};
    bool keepBaud = false;

    /// The simulator is the default. A real port comes with no picture, and a real source with no camera.
    RigOptions withDefaults() const;
    /// Whether a long job, or the window, may raise the baud rate for the while.
    bool mayRaiseBaud() const { return !keepBaud && !baud && access == Access::ReadWrite; }
    /// Whether the camera is the port "sim", or is on the simulated grabber.
    bool isSimulated() const;
};

inline const QString defaultCamera = "stc-spc881pcl";

/// Adds the user's choice of Bayer order, if there is one.
SourcePlan withBayerOrder(SourcePlan plan, std::optional<Colours> order);

/// A camera model, the port to reach it by, and a source of frames. Any of them may be missing.
class Rig {
public:
    /// Checks the options, and powers up the simulator if they name it. It opens no real port or source.
    /// `known` is the camera's description, if it has been read already.
    static Result<Rig> prepare(const RigOptions& given, const DescriptionPtr& known = nullptr);

    const RigOptions& options() const { return options_; }
    /// Null without a way to a camera. One that describes itself gives its features only once it is connected.
    const DescriptionPtr& description() const { return description_; }
    /// Null unless the port is "sim".
    const std::shared_ptr<PoweredSimulator>& simulator() const { return simulator_; }

    /// For reconnecting: a camera that was switched off may have another rate.
    Rig withoutBaud() const;
    /// The camera belongs to the thread that calls this. The arguments are those of ConnectOptions.
    Result<std::unique_ptr<Camera>> connect(const StopFlag* stop, const Logger& log = {},
                                            const Progress& progress = {}) const;
    /// Nothing for the source "none". It leaves the Bayer order as the source gives it.
    std::optional<SourcePlan> sourcePlan() const;
    SourceKind sourceKind() const { return source_.kind; }

private:
    Result<std::unique_ptr<Link>> openLink() const;

    RigOptions options_;
    SourceName source_;
    DescriptionPtr description_;
    std::shared_ptr<PoweredSimulator> simulator_;
    std::shared_ptr<DescriptionPtr> lastConnected_ = std::make_shared<DescriptionPtr>(); ///< Only connect() uses it.
    std::shared_ptr<SharedDevice> device_; ///< For a camera whose settings and frames share a connection.
};

} // namespace camtune
