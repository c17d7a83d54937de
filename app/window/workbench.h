#pragma once

#include "core/capture/live_feed.h"
#include "core/model/defect_model.h"
#include "core/model/gamma_model.h"
#include "core/model/history.h"
#include "core/model/operation_runner.h"
#include "core/model/search_model.h"
#include "core/model/serial_log.h"
#include "core/model/unstored_work.h"
#include "core/rig/rig.h"

namespace camtune {

/// All that belongs to one camera: its connection, its models, undo and its frames. Two of them share nothing.
class Workbench : public QObject {
    Q_OBJECT

public:
    Workbench();

    /// Leaves the present camera first. `source` takes the place of the one in the options.
    void open(const RigOptions& options, const std::optional<SourcePlan>& source = std::nullopt);
    void close();
    bool isClosed() const { return !next_ && session.status() == CameraSession::Status::Closed; }

    /// The file or folder that the pictures come from. Empty for any other source.
    QString pictureFile() const;

    /// The last that were opened.
    const RigOptions& options() const { return options_; }
    /// Null unless the camera is the built-in simulator.
    sim::Simulator* simulator() const {
        return rig_ && rig_->simulator() ? rig_->simulator()->simulator().get() : nullptr;
    }

    bool isLineScan() const { return session.description() && session.description()->lineScan; }
    bool isSimulated() const { return options_.isSimulated(); }
    /// Null unless a connected camera makes the frames.
    const Settings* cameraOfPicture() const;
    /// In place of what the source says.
    void setBayerOrder(std::optional<Colours> order);

    CameraSession session;
    FeatureModel features{session};
    GammaModel gamma{features};
    DefectModel defects{features};
    History history{session};
    LostSettings lost{session};
    UnstoredWork unstored{session, defects, lost};
    SerialLog log{session};
    LiveFeed feed;
    ProcedureRunner runner{session, feed};
    SearchModel search{session, runner};
    OperationRunner operations{session, feed, runner, defects, rig_};

Q_SIGNALS:
    void opened();
    /// Bytes of a camera's own description. It comes from the link's thread.
    void fetching(int done, int total);
    void openingFailed(const camtune::Error& error);
    void closed();

private:
    struct Request {
        RigOptions options;
        std::optional<SourcePlan> source;
    };

    void leaveFor(const std::optional<Request>& next);
    void proceed();
    void startSource();

    RigOptions options_;
    std::optional<Rig> rig_;
    std::optional<SourcePlan> source_;
    std::optional<SensorGeometry> geometry_;
    std::optional<Request> next_;
    bool leaving_ = false;
};

} // namespace camtune
