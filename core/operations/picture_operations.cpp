#include "core/base/files.h"
#include "core/base/text.h"
#include "core/capture/recorder.h"
#include "core/imaging/display_renderer.h"
#include "core/operations/commands.h"

namespace camtune::operations {
namespace {

struct GrabArguments {
    QString file;
    QString timeout;
    QString frames;
    bool rendered = false;
    bool trigger = false;
};

/// The frames of the chosen source, and where they come from.
struct Grabbing {
    OperationContext& context;
    ProcedureContext pictures;
    FrameReader reader;
    std::optional<Duration> patience;
    bool trigger = false;
    bool wasRunning = false; ///< Frames that were exposed under earlier settings may be on their way.
    bool warned = false;
    bool isFirst = true;

    Result<FramePtr> next() {
        if (trigger)
            pictures.capture->trigger();
        LET_OR_RETURN(frame, isFirst && wasRunning && !trigger && !patience ? reader.fresh() : reader.next(patience));
        context.notes.picture = frame;
        if (const Result<> matching = reader.requireMatch(*frame); !matching && !std::exchange(warned, true))
            context.warn(matching.error().message);
        if (const std::optional<PacketReport> packets = std::exchange(isFirst, false) ? this->packets() : std::nullopt;
            packets && !packets->whySmaller.isEmpty())
            context.tell(packets->whySmaller + ' ' + Text::tr("\"gige tune\" sets that until power-off."));
        return frame;
    }

    std::optional<PacketReport> packets() const { return pictures.capture->status().packets; }

    Provenance provenance() const {
        return pictures.camera ? pictures.camera->settings().provenance() : Provenance{{}, {}, timeStamp()};
    }
};

Result<Grabbing> beginGrabbing(OperationContext& context, const GrabArguments& given, std::size_t queueLength = 1) {
    std::optional<Duration> patience;
    if (!given.timeout.isEmpty()) {
        LET_OR_RETURN(seconds, parseWholeNumber(given.timeout, "--timeout", 1, 86400));
        patience = 1s * seconds;
    }
    LET_OR_RETURN(pictures, context.procedureContext(OperationContext::CameraUse::IfItMakesTheFrames));
    const bool wasRunning = pictures.capture && pictures.capture->status().running;
    LET_OR_RETURN(reader, FrameReader::open(pictures, queueLength));
    return Grabbing{context, pictures, reader, patience, given.trigger, wasRunning};
}

QJsonObject layoutAsJson(const Frame& frame) {
    return {{"width", frame.width()}, {"height", frame.height()}, {"format", frame.format().name()}};
}

QString layoutAsText(const Frame& frame) {
    return QString("%1x%2 %3").arg(frame.width()).arg(frame.height()).arg(frame.format().name());
}

Result<Report> snap(OperationContext& context, const GrabArguments& given) {
    RETURN_ON_ERROR(checkSnapshotName(given.file));
    RETURN_ON_ERROR(requireWritablePath(given.file));
    LET_OR_RETURN(grabbing, beginGrabbing(context, given));
    LET_OR_RETURN(frame, grabbing.next());
    RETURN_ON_ERROR(given.rendered ? writePicture(given.file, renderWhole(*frame))
                                   : writeFrameFile(given.file, *frame, grabbing.provenance()));
    QJsonObject json = layoutAsJson(*frame);
    json["file"] = given.file;
    return Report{json, {Text::tr("Saved %1 (%2).").arg(given.file, layoutAsText(*frame))}};
}

Result<Report> measure(OperationContext& context, const GrabArguments& given) {
    LET_OR_RETURN(grabbing, beginGrabbing(context, given));
    LET_OR_RETURN(frame, grabbing.next());
    const Histogram histogram = histogramOf(*frame);
    const QStringList names = frame->format().channelNames();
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
                        shownFixed(channel.mean, 2), QString::number(channel.clipped)});
    }
    QJsonObject json = layoutAsJson(*frame);
    json["channels"] = channels;
    QStringList lines{layoutAsText(*frame)};
    if (const auto& recorded = frame->recorded; recorded && !recorded->camera.isEmpty()) {
        json["recorded"] =
            QJsonObject{{"camera", recorded->camera}, {"time", recorded->time}, {"settings", recorded->settings}};
        lines << recorded->toText();
    }
    return Report{json, lines + inColumns(rows)};
}

Result<Report> recordFrames(OperationContext& context, const GrabArguments& given) {
    LET_OR_RETURN(count, parseWholeNumber(given.frames, "--frames", 1, mostRecordedFrames));
    RETURN_ON_ERROR(requireNoRecording(given.file));
    LET_OR_RETURN(grabbing, beginGrabbing(context, given, recordingQueueLength));
    RETURN_ON_ERROR(prepareRecordingFolder(given.file));
    const Progress progress = context.progressOf(Text::tr("Recording: %1 of %2"));
    const RecordingReport report = camtune::record(
        {given.file, count, grabbing.provenance()}, [&] { return grabbing.next(); },
        [&](const RecordingReport& soFar) { progress(soFar.failure ? count : soFar.saved, count); });
    if (report.failure)
        return report.saved == 0 ? fail(*report.failure)
                                 : fail(ErrorKind::Source, report.failure->message + ' ' + report.toText());
    QJsonArray gaps;
    for (const RecordingReport::Gap& gap : report.gaps)
        gaps.append(QJsonObject{{"first", static_cast<qint64>(gap.first)}, {"last", static_cast<qint64>(gap.last)}});
    QJsonObject json{
        {"folder", given.file}, {"saved", report.saved}, {"lost", static_cast<qint64>(report.lost())}, {"gaps", gaps}};
    if (const std::optional<PacketReport> packets = grabbing.packets()) {
        json["lost_packets"] = static_cast<qint64>(packets->lostPackets);
        json["resent_packets"] = static_cast<qint64>(packets->resentPackets);
        if (packets->lostFrames > 0)
            context.tell(packets->describeLosses());
    }
    return Report{json, {report.toText()}};
}

} // namespace

void addPictureCommands(Command app, Commands& commands) {
    auto& given = commands.argument<GrabArguments>();
    const Command snapped = commands.add(app, "snap", Text::tr("Save a frame's own values"),
                                         [&](OperationContext& context) { return snap(context, given); });
    snapped.addPath("FILE", given.file, Text::tr("A .png, .tif, .pgm or .raw file")).required();
    snapped.addFlag("--rendered", given.rendered, Text::tr("Save the 8-bit colour picture instead"));
    const Command recorded = commands.add(app, "record", Text::tr("Save a sequence of frames"),
                                          [&](OperationContext& context) { return recordFrames(context, given); });
    recorded.addPath("FOLDER", given.file, Text::tr("Where the frames go")).required();
    recorded.addOption("--frames", given.frames, Text::tr("How many frames to save")).takes("N").required();
    const Command stats = commands.add(app, "stats", Text::tr("Measure a frame"),
                                       [&](OperationContext& context) { return measure(context, given); });
    for (const Command command : {snapped, recorded, stats}) {
        command.addFlag("--trigger", given.trigger, Text::tr("Send a trigger pulse first"));
        command.addOption("--timeout", given.timeout, Text::tr("How long to wait for the frame")).takes("SECONDS");
    }
}

} // namespace camtune::operations
