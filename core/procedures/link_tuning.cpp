#include "core/procedures/link_tuning.h"

#include "core/base/text.h"

namespace camtune {
namespace {

Result<PacketTuning> setPackets(const ProcedureContext& context, const PacketRequest& request) {
    Capture& capture = *context.capture;
    const std::shared_ptr<FrameQueue> keepsItRunning = capture.subscribe(0);
    std::future<Result<PacketTuning>> outcome = capture.tunePackets(request);
    if (outcome.wait_for(60s) != std::future_status::ready)
        return fail(ErrorKind::Source, Text::tr("The camera does not answer. Check its power and cable."));
    if (context.camera)
        context.camera->forgetLinkSettings();
    return outcome.get();
}

Result<LinkTrial> tryStream(const ProcedureContext& context, FrameReader& reader, const PacketTuning& packets) {
    constexpr Duration shortestTrial = 2s;
    constexpr std::uint64_t fewestFrames = 3;
    const Duration patience = 5s + 2 * (fromSeconds(1 / packets.reachableRate) +
                                        (context.camera ? context.camera->settings().framePeriod() : Duration()));
    // The queue may hold a frame from before the change.
    RETURN_ON_ERROR(reader.next(patience).and_then([&](const FramePtr&) { return reader.next(patience); }));
    const CaptureStatus first = context.capture->status();
    CaptureStatus last = first;
    while (last.lastFrameAt < first.lastFrameAt + shortestTrial || last.received < first.received + fewestFrames) {
        RETURN_ON_ERROR(reader.next(patience));
        last = context.capture->status();
        context.report(wholeMilliseconds(std::min(last.lastFrameAt - first.lastFrameAt, shortestTrial)),
                       wholeMilliseconds(shortestTrial));
    }
    if (last.packets->breaks > 0 || last.packets->inUse != packets.now)
        return fail(ErrorKind::Mismatch, Text::tr("The camera had dropped the connection, as after a power cycle or a "
                                                  "stall. Try again."));
    const auto rise = [&](std::uint64_t PacketReport::*count) { return *last.packets.*count - *first.packets.*count; };
    LinkTrial trial{packets, last.received - first.received, rise(&PacketReport::lostFrames),
                    rise(&PacketReport::lostPackets), rise(&PacketReport::resentPackets)};
    trial.rate = static_cast<double>(trial.frames) / toSeconds(last.lastFrameAt - first.lastFrameAt);
    if (trial.lostFrames > 0)
        trial.faults << last.packets->whyLost;
    // Frames that were held up come in a bunch, so a little more proves nothing.
    if (packets.now.delay > 0ns && trial.frames > 10 && trial.rate > 1.3 * packets.reachableRate)
        trial.faults << Text::tr(
            "The camera sends faster than its packet delay allows, so it does not keep to its share. "
            "Limit it by a feature of its own, such as DeviceLinkThroughputLimit.");
    if (trial.lostFrames == 0 && trial.resentPackets > 0)
        trial.warnings << Text::tr("Packets had to be sent again, so the link has no margin.");
    if (!packets.sizeIsTested)
        trial.warnings << Text::tr("The camera's test packets do not arrive, so no larger packet was tried.");
    return trial;
}

} // namespace

QString LinkTrial::toText() const {
    return Text::tr("Frames: %1 received at %2 fps, %3 lost.").arg(frames).arg(shownNumber(rate, 1)).arg(lostFrames) +
           ' ' + Text::tr("Packets: %1 lost, %2 resent.").arg(lostPackets).arg(resentPackets);
}

Result<LinkTrial> tuneLink(const ProcedureContext& context, LinkShare share, const std::function<void()>& beforeTrial) {
    std::optional<PacketSettings> before;
    const auto withoutTrigger = [&](const Work& work) {
        return withSettingsPutBack(context, Task::Link, [&] {
            return prepareCamera(context, {{Known::triggerMode, Known::off}}).and_then(work);
        });
    };
    Result<LinkTrial> trial = valueThrough(withoutTrigger, [&]() -> Result<LinkTrial> {
        LET_OR_RETURN(reader, FrameReader::open(context, 1));
        LET_OR_RETURN(packets, setPackets(context, share));
        before = packets.before;
        if (beforeTrial)
            beforeTrial();
        return tryStream(context, reader, packets);
    });
    if (trial || !before)
        return trial;
    const Result<PacketTuning> back = setPackets(context, *before);
    return fail(afterWriting(trial.error()).kind,
                trial.error().message + '\n' +
                    (back ? Text::tr("The packet size and delay are as before.")
                          : Text::tr("Before, its packet size was %1 bytes and its delay %2 ns.")
                                .arg(before->size)
                                .arg(before->delay.count())));
}

} // namespace camtune
