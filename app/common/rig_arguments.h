#pragma once

#include "app/common/command_line.h"
#include "core/rig/rig.h"

namespace camtune {

/// The options that the window and the command line share.
class RigArguments {
public:
    void addTo(Command app);
    /// Whether any of them names a camera, a port or a source.
    bool chooseAnything() const;
    Result<RigOptions> options() const;

private:
    RigOptions options_;
    QString baud_;
    QString format_;
    QString bayer_;
    QString size_;
    QString stride_;
    QString alignment_;
    bool readOnly_ = false;
};

} // namespace camtune
