#include "core/procedures/diagnosis.h"

#include "core/base/text.h"
#include "core/procedures/procedure.h"

#include <algorithm>

namespace camtune {
namespace {

using Cause = Diagnosis::Cause;
using Cure = Diagnosis::Cure;

Diagnosis::Remedy restartRemedy() {
    return {Text::tr("Restart the source"), Cure::RestartSource};
}

std::optional<Diagnosis> diagnoseSilence(const Observation& seen) {
    std::vector<Diagnosis::Remedy> pulse;
    if (seen.status.canTrigger)
        pulse.push_back({Text::tr("Send a pulse"), Cure::SendPulse});
    if (seen.camera && seen.camera->waitsForTrigger()) {
        pulse.insert(pulse.begin(), {Text::tr("Switch to free-run"), Cure::SetFeatures,
                                     seen.camera->description->resolve({{Known::triggerMode, Known::off}})});
        return seen.silence > 1s
                   ? std::optional(
                         Diagnosis{Cause::Trigger,
                                   Text::tr("The camera waits for a trigger, and takes no frame without one."), pulse})
                   : std::nullopt;
    }
    if (const auto& packets = seen.status.packets;
        packets && !packets->whySilent.isEmpty() && seen.camera && seen.silence > 3s + 2 * seen.longestPeriod)
        return Diagnosis{Cause::Stalled, packets->whySilent, {restartRemedy()}};
    if (seen.camera && seen.status.running)
        return seen.silence > 3s + 2 * seen.longestPeriod
                   ? std::optional(Diagnosis{Cause::Stalled,
                                             Text::tr("The source has stalled: the camera is running, but no frame "
                                                      "arrives. Check the cable and the grabber."),
                                             {restartRemedy()}})
                   : std::nullopt;

    // Longer than the longest exposure of any camera here.
    constexpr Duration unknownCameraPatience = 20s;
    pulse.push_back(restartRemedy());
    return seen.silence > unknownCameraPatience
               ? std::optional(Diagnosis{
                     Cause::Stalled,
                     Text::tr("No frame arrives. The camera may be waiting for a trigger, or the source has stalled."),
                     pulse})
               : std::nullopt;
}

Diagnosis::Remedy tuningRemedy() {
    return {Text::tr("Tune the link…"), Cure::TuneLink};
}

std::optional<Diagnosis> diagnoseLosses(const Observation& seen) {
    // A loss stays on screen for long enough to be read.
    const std::optional<PacketReport>& packets = seen.status.packets;
    if (!packets || packets->lastLossAt < Clock::now() - 10s)
        return std::nullopt;
    // A camera that goes off in the middle of a frame has not overloaded its link.
    if (constexpr Duration brief = 700ms;
        seen.silence > brief + 2 * seen.longestPeriod && packets->lastLossAt < Clock::now() - brief)
        return std::nullopt;
    return Diagnosis{Cause::PacketLoss, Text::tr("Frames are lost.") + ' ' + packets->whyLost, {tuningRemedy()}};
}

std::optional<Diagnosis> diagnoseGrabber(const Observation& seen) {
    const QString advice = seen.camera ? adviceForGrabber(seen.camera->output(), seen.status)
                                       : Text::tr("Check the grabber's size and the cable.");
    if (seen.status.incompleteInARow >= 3)
        return Diagnosis{Cause::Grabber, Text::tr("Frames arrive incomplete.") + ' ' + advice, {restartRemedy()}};
    if (!seen.camera)
        return std::nullopt;
    if (!seen.status.leftForTheUser.empty())
        return Diagnosis{Cause::Grabber, advice, {restartRemedy()}};
    // An old frame says nothing about the present settings.
    if (seen.frame && seen.silence < 500ms &&
        !seen.camera->output().matches(seen.frame->layout.size, seen.frame->format()))
        return Diagnosis{
            Cause::Grabber, explainMismatch(*seen.frame, seen.camera->output(), seen.status), {restartRemedy()}};
    return std::nullopt;
}

/// Those of `cure` whose feature is known to be in a state that calls for it.
Assignments cureWhere(const Settings& camera, const OptionalSetting& cure,
                      const std::function<bool(const Assignment&, double)>& needed) {
    Assignments assignments = camera.description->resolve({cure});
    std::erase_if(assignments, [&](const Assignment& assignment) {
        const std::optional<double> value = camera[*assignment.feature].value;
        return !value || !needed(assignment, *value);
    });
    return assignments;
}

Diagnosis::Remedy tableOffRemedy(const Settings& camera) {
    return {Text::tr("Switch it off"), Cure::SetFeatures,
            camera.description->resolve({{Known::lutEnable, Known::off}})};
}

std::optional<Diagnosis> diagnoseSettings(const Settings& camera) {
    if (const Assignments off = cureWhere(camera, {Known::testPatterns, Known::off},
                                          [](const Assignment& cure, double value) { return value != cure.value; });
        !off.empty())
        return Diagnosis{Cause::TestPattern,
                         Text::tr("This is a test pattern, not what the camera sees."),
                         {{Text::tr("Switch it off"), Cure::SetFeatures, off}}};

    if (const auto tone = camera.toneResponse(); tone && tone->enabled) {
        if (const Feature* level = camera.description->find(Known::lutLevel); tone->level == 0)
            return Diagnosis{
                Cause::GammaTable,
                Text::tr("The gamma table's level is 0, which makes the picture black."),
                {{Text::tr("Set the full level"), Cure::SetFeatures, {{level, camera[*level].range.max}}}}};
        constexpr double flatWithin = 4.0 / 256;
        if (const auto [least, most] = std::ranges::minmax(tone->table.steps);
            tone->table.shape.outputOf(most - least) < flatWithin)
            return Diagnosis{Cause::GammaTable,
                             Text::tr("The gamma table is flat, so every pixel comes out the same."),
                             {tableOffRemedy(camera)}};
    }

    Assignments lit =
        cureWhere(camera, {Known::exposureControls, Known::normal}, [](const Assignment& cure, double value) {
            return formatValue(*cure.feature, value) == Known::dark.text();
        });
    std::ranges::copy(
        cureWhere(camera, {Known::balanceRatios, 1.0}, [](const Assignment&, double value) { return value < 0.02; }),
        std::back_inserter(lit));
    if (!lit.empty())
        return Diagnosis{Cause::DarkChannel,
                         Text::tr("A colour channel is held dark by its setting."),
                         {{Text::tr("Release it"), Cure::SetFeatures, lit}}};
    return std::nullopt;
}

std::optional<Diagnosis> diagnoseLevels(const Settings& camera, const Histogram& histogram) {
    const std::optional<double> exposure = camera.valueOf(Known::exposureTime);
    std::vector<Diagnosis::Remedy> remedies;
    if (exposure)
        remedies.push_back({Text::tr("Set the exposure"), Cure::AutoExposure});
    const auto tone = camera.toneResponse();
    if (tone && ((histogram.percentile(0.1) > 0.97 && tone->output(0.5) > 0.97) ||
                 (histogram.percentile(0.99) < 0.08 && tone->output(0.5) < 0.08)))
        return Diagnosis{Cause::GammaTable,
                         Text::tr("The gamma curve turns nearly everything black or white."),
                         {tableOffRemedy(camera)}};
    if (histogram.percentile(0.1) > 0.97)
        return Diagnosis{
            Cause::Saturated,
            Text::tr("Nearly everything is saturated. Shorten the exposure, lower the gain or close the iris."),
            remedies};

    // The black level, and the gamma table over it, lift an empty picture but do not spread it.
    if (histogram.percentile(0.99) - histogram.percentile(0.01) > 0.05 || histogram.percentile(0.5) > 0.3)
        return std::nullopt;
    constexpr double shortExposure = 20;
    if (exposure && *exposure < shortExposure)
        return Diagnosis{Cause::Dark,
                         Text::tr("The picture is black because the exposure is only %1 µs.")
                             .arg(shownNumber(std::max(*exposure, 1.0), 0)),
                         remedies};
    if (histogram.percentile(0.99) < 0.08)
        return Diagnosis{Cause::Dark,
                         Text::tr("The picture is nearly black. Check the lens cap, the light and the exposure."),
                         remedies};
    return std::nullopt;
}

} // namespace

std::optional<Diagnosis> diagnose(const Observation& seen) {
    if (seen.status.mode == CaptureMode::Stopped)
        return std::nullopt;
    std::optional<Diagnosis> found = diagnoseLosses(seen);
    if (!found)
        found = diagnoseGrabber(seen);
    if (!found)
        found = diagnoseSilence(seen);
    if (!found && seen.camera)
        found = diagnoseSettings(*seen.camera);
    if (!found && seen.camera && seen.histogram)
        found = diagnoseLevels(*seen.camera, *seen.histogram);
    if (!found && !seen.camera && seen.histogram && seen.histogram->format.depth == 16 &&
        seen.histogram->percentile(1 - 1e-9) * 65535 < 4096)
        found = Diagnosis{Cause::Dark,
                          Text::tr("The frames have 16 bits, but their values use 12 at most. Connect again "
                                   "with the true pixel format, such as Mono12, or press S to stretch the display.")};
    if (!found && seen.status.packets && !seen.status.packets->whySmaller.isEmpty())
        found = Diagnosis{Cause::PacketSize, seen.status.packets->whySmaller, {tuningRemedy()}};
    return found;
}

} // namespace camtune
