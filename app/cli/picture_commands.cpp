#include "context.h"
#include "display_renderer.h"
#include "files.h"
#include "text.h"

namespace camtune::cli {
namespace {

struct GrabArguments {
    QString file;
    QString timeout;
    bool rendered = false;
    bool trigger = false;
};

/// How long a frame may yet take, by the camera's registers.
Result<Duration> furtherPatience(Context& context, bool triggered) {
    LET_OR_RETURN(camera, context.camera());
    const Description& description = camera->description();
    LET_OR_RETURN(state, camera->read(camera->readableAddresses()));
    if (waitsForTrigger(description, state) && !triggered)
        return fail(ErrorKind::Source,
                    Text::tr("No frame came: the camera waits for a trigger. Set TriggerMode=Off, or use "
                             "--trigger to send a pulse, or --timeout to wait for one."));
    return fromSeconds(description.valueOf("ExposureTime", state).value_or(0) / 1e6) + 3s;
}

Result<Frame> grabFrame(Context& context, const GrabArguments& given) {
    LET_OR_RETURN(seconds,
                  given.timeout.isEmpty() ? Result<int>(1) : parseWholeNumber(given.timeout, "--timeout", 1, 86400));
    LET_OR_RETURN(rig, context.rig());
    LET_OR_RETURN(source, rig->openSource());
    if (!source)
        return badInput(Text::tr("There is no source of frames. Give one with --source."));
    if (given.trigger && !source->canTrigger())
        return badInput(Text::tr("This source cannot send a trigger."));
    const auto grab = [&](Duration patience) {
        if (given.trigger)
            source->trigger();
        return grabOne(*source, patience, [&] { return context.stopRequested(); });
    };
    Result<Frame> frame = grab(std::chrono::seconds(seconds));
    if (frame || frame.error().kind != ErrorKind::Source || !given.timeout.isEmpty())
        return frame;
    LET_OR_RETURN(patience, rig->description() ? furtherPatience(context, given.trigger) : Result<Duration>(4s));
    return grab(patience);
}

QJsonObject layoutAsJson(const Frame& frame) {
    return {{"width", frame.width()}, {"height", frame.height()}, {"format", frame.format().name()}};
}

QString layoutAsText(const Frame& frame) {
    return QString("%1x%2 %3").arg(frame.width()).arg(frame.height()).arg(frame.format().name());
}

Result<> snap(Context& context, const GrabArguments& given) {
    RETURN_ON_ERROR(checkSnapshotName(given.file));
    RETURN_ON_ERROR(requireWritablePath(given.file));
    LET_OR_RETURN(frame, grabFrame(context, given));
    RETURN_ON_ERROR(given.rendered ? writePicture(given.file, renderWhole(frame)) : writeFrameFile(given.file, frame));
    QJsonObject json = layoutAsJson(frame);
    json["file"] = given.file;
    context.print(json, {Text::tr("Saved %1 (%2).").arg(given.file, layoutAsText(frame))});
    return {};
}

Result<> measure(Context& context, const GrabArguments& given) {
    LET_OR_RETURN(frame, grabFrame(context, given));
    const Histogram histogram = histogramOf(frame);
    const QStringList names = frame.format().channelNames();
    QJsonObject channels;
    std::vector<QStringList> rows{
        {Text::tr("Channel"), Text::tr("Min"), Text::tr("Max"), Text::tr("Mean"), Text::tr("Clipped")}};
    for (qsizetype i = 0; i < names.size(); ++i) {
        const ChannelStatistics channel = histogram.statistics(i);
        channels[names[i]] = QJsonObject{{"min", channel.min},
                                         {"max", channel.max},
                                         {"mean", channel.mean},
                                         {"clipped", static_cast<qint64>(channel.clipped)}};
        rows.push_back({names[i], QString::number(channel.min), QString::number(channel.max),
                        QString::number(channel.mean, 'f', 2), QString::number(channel.clipped)});
    }
    QJsonObject json = layoutAsJson(frame);
    json["channels"] = channels;
    context.print(json, QStringList{layoutAsText(frame)} + inColumns(rows));
    return {};
}

} // namespace

void addPictureCommands(CLI::App& app, Commands& commands) {
    auto& given = commands.argument<GrabArguments>();
    CLI::App& snapped = commands.add(app, "snap", Text::tr("Save a frame's own values"),
                                     [&](Context& context) { return snap(context, given); });
    addOption(snapped, "FILE", given.file, Text::tr("A .png, .tif, .pgm or .raw file"))->required();
    addFlag(snapped, "--rendered", given.rendered, Text::tr("Save the 8-bit colour picture instead"));
    CLI::App& stats = commands.add(app, "stats", Text::tr("Measure a frame"),
                                   [&](Context& context) { return measure(context, given); });
    for (CLI::App* command : {&snapped, &stats}) {
        addFlag(*command, "--trigger", given.trigger, Text::tr("Send a trigger pulse first"));
        addOption(*command, "--timeout", given.timeout, Text::tr("How long to wait for the frame"))
            ->type_name("SECONDS");
    }
}

} // namespace camtune::cli
