#pragma once

#include "core/imaging/camera_output.h"

#include <optional>
#include <vector>

namespace camtune {

constexpr int grabberProfileFormat = 1;

/// The parts of a GenTL producer that have features. The remote one stands for the camera.
enum class GrabberModule { System, Interface, Device, Stream, Remote };

struct GrabberFeature {
    GrabberModule module = GrabberModule::Remote;
    QString name;
};

/// How to tell one kind of grabber what a Camera Link camera sends, since the camera cannot.
struct GrabberProfile {
    struct Setting {
        GrabberFeature feature;
        QString value; ///< It may hold placeholders such as {Width}.

        /// Nothing if it needs what this camera does not say.
        std::optional<QString> valueFor(const CameraOutput& output) const;
    };

    QString name;
    std::vector<Setting> settings; ///< Written in this order.
    std::optional<GrabberFeature> trigger;
};

/// A mistake is reported with file and line.
Result<GrabberProfile> readGrabberProfile(const QString& path);
/// The user's own, and then the built-in ones, those with the most settings first.
Result<std::vector<GrabberProfile>> loadGrabberProfiles();

} // namespace camtune
