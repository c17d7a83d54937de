#pragma once

#include "core/defects/sensor_geometry.h"
#include "core/device/assumptions.h"
#include "core/imaging/camera_output.h"
#include "core/imaging/frame_record.h"

namespace camtune {

/// What is known of a camera's settings at one moment. It is a plain value, which can go to any thread.
struct Settings {
    DescriptionPtr description;
    std::map<const Feature*, FeatureState>
        states{}; ///< Of every listed or hidden feature, and of other selections once they have been read.
    /// As the camera has acknowledged it, once every step is known.
    std::optional<GammaTable> table{};
    std::vector<std::optional<int>> confirmedSteps{}; ///< What has been read back of it.
    Duration tableTime{};   ///< To send the whole table, where Lut::stream() cannot send a part of it.
    QString tableChannel{}; ///< Which table that is, if there are several.
    /// After Extent::Selections: every feature under each of its selections. Empty for a camera without selectors.
    Features selections{};
    RawValues raw{};          ///< As the camera has acknowledged them.
    RawValues readings{};     ///< Raw values that can only be read, such as a status register.
    RawValues rawAtPowerOn{}; ///< As far as they are known.
    Assumptions assumptions{};
    int revision = 0;      ///< It changes whenever something else is confirmed.
    bool complete = false; ///< Every setting has been confirmed.

    const FeatureState& operator[](const Feature& feature) const;
    /// Nothing for a feature that the camera lacks, or that has not been read.
    std::optional<double> valueOf(FeatureName name) const;
    bool holds(const Assignment& assignment) const {
        return (*this)[*assignment.feature].value == assignment.value &&
               (*this)[*assignment.feature].text == assignment.text;
    }
    std::optional<GammaTable> confirmedTable() const;
    std::optional<ToneResponse> toneResponse() const;

    // What the settings say about the frames.

    SensorGeometry geometry() const;
    CameraOutput output() const;
    DefectRule defectRule() const;
    /// The least time from frame to frame, as far as it is known.
    Duration framePeriod() const;
    /// Whether the camera takes no frame without a pulse.
    bool waitsForTrigger() const;
    /// Whether the next frame comes by itself, and soon enough to be waited for.
    bool sendsFramesSoon() const;
    /// For a snapshot taken now.
    Provenance provenance() const;
};

} // namespace camtune
