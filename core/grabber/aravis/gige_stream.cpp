#include "core/grabber/aravis/gige_stream.h"

#include "core/base/text.h"
#include "core/platform/network.h"

namespace camtune {
namespace {

PacketLimits packetLimitsOf(const NodeMap& features) {
    // Some descriptions allow every number that fits the register.
    constexpr double largestJumbo = 16'384;
    const NodeLimits delay = features.limits("GevSCPD").value_or(NodeLimits());
    const PacketLimits usual{.delayStep = static_cast<std::uint32_t>(std::clamp(delay.step, 1.0, 1e6))};
    const NodeLimits told = features.limits("GevSCPSPacketSize").value_or(NodeLimits());
    if (told.min < 0 || told.min > usualPacketSize || told.max < usual.least || told.step < 1 ||
        told.step > usual.least)
        return usual;
    // With a step of 1, a description may only have left it out.
    const auto step = static_cast<int>(told.step > 1 ? told.step : usual.step);
    const int first = told.step > 1 ? static_cast<int>(told.min) : (static_cast<int>(told.min) + 3) / 4 * 4;
    return {first + std::max(0, usual.least - first + step - 1) / step * step,
            static_cast<int>(std::min(told.max, largestJumbo)), step, usual.delayStep};
}

} // namespace

GigeStream::GigeStream(Parts parts, std::shared_ptr<GigeControl> control, Control wanted)
    : AravisStream(std::move(parts)), control_(std::move(control)), wanted_(wanted),
      channel_(*control_, control_->ownAddress(), packetLimitsOf(features())) {
    watch_.report.adapter = channel_.adapter().name;
}

void GigeStream::endEarlierStream() {
    hasClaimed_ = true;
    if (features().get("TLParamsLocked") == "1")
        std::ignore =
            features().execute("AcquisitionStop").and_then([this] { return features().set("TLParamsLocked", "0"); });
}

Result<> GigeStream::claim() {
    if (hasClaimed_ && control_->hasControl())
        return {};
    return control_->take().map([this] { endEarlierStream(); });
}

Result<> GigeStream::start() {
    RETURN_ON_ERROR(control_->take().map_error([](const Error& why) { return Error{ErrorKind::Source, why.message}; }));
    endEarlierStream();
    controlLost = false;
    lossesAtStart_ = control_->losses();
    Result<> started = AravisStream::start();
    heardAt_ = Clock::now();
    return started;
}

void GigeStream::stop() {
    if (controlLost && stream() && control_->take())
        controlLost = false;
    AravisStream::stop();
    if (wanted_ == Control::ForFrames && !controlLost)
        control_->release();
}

Result<bool> GigeStream::sendsHighByteFirst() {
    return channel_.sendsHighByteFirst().and_then(
        [this](bool byRegister) { return byRegister ? true : AravisStream::sendsHighByteFirst(); });
}

Result<> GigeStream::borrow(GigeRegister which, const Work& change) {
    return loan().borrow({static_cast<std::uint32_t>(which), 4}, change);
}

Result<> GigeStream::fitPackets() {
    LET_OR_RETURN(own, channel_.settings());
    if (!lastFit_ || lastFit_->first != own.size) {
        LET_OR_RETURN(found, channel_.largestPacket(own.size > packetHeaderBytes ? own.size : usualPacketSize));
        lastFit_ = {own.size, found};
    }
    const PacketFit fit = lastFit_->second;
    if (fit.size != own.size)
        RETURN_ON_ERROR(channel_.setSize(fit.size));
    PacketReport& report = watch_.report;
    report.inUse = {fit.size, own.delay};
    report.rateOnWholeLink = reachableRate(frameBytes(), {fit.size, {}}, channel_.speeds());
    report.share = 100 * reachableRate(frameBytes(), report.inUse, channel_.speeds()) / report.rateOnWholeLink;
    report.whySmaller =
        fit.size >= own.size
            ? QString()
            : (fit.isTested
                   ? Text::tr("The camera's packet size of %1 bytes is too large for the network, so CamTune uses "
                              "%2 while it takes pictures.")
                   : Text::tr("No test packet shows that the network carries the camera's packet size of %1 "
                              "bytes, so CamTune uses %2 while it takes pictures."))
                  .arg(own.size)
                  .arg(fit.size);
    return {};
}

Result<Owned<ArvStream>> GigeStream::createStream() {
    constexpr qint64 framesHeld = 4;
    const qint64 bufferBytes = std::clamp<qint64>(framesHeld * frameBytes(), 1 << 20, 1 << 29);
    // With CAP_NET_RAW, Aravis can pass the socket buffer by. That also hides what the system drops, so it is only for
    // where that buffer is too small.
    const std::optional<platform::BufferLimit> limit = platform::socketBufferLimit();
    arv_gv_device_set_stream_options(
        ARV_GV_DEVICE(control_->device()),
        limit && limit->bytes < frameBytes() ? ARV_GV_STREAM_OPTION_NONE : ARV_GV_STREAM_OPTION_PACKET_SOCKET_DISABLED);
    Result<Owned<ArvStream>> made;
    RETURN_ON_ERROR(borrow(GigeRegister::PacketSize, [this] { return fitPackets(); }));
    RETURN_ON_ERROR(
        borrow(GigeRegister::StreamAddress, [&] { return withoutValue(made = AravisStream::createStream()); }));
    // By default the socket holds a fraction of a frame.
    g_object_set(made->get(), "socket-buffer", ARV_GV_STREAM_SOCKET_BUFFER_FIXED, "socket-buffer-size",
                 static_cast<gint>(bufferBytes), nullptr);
    // Aravis would wait with that until the first packet has come, too late for the rest of that frame.
    const quint16 port = arv_gv_stream_get_port(ARV_GV_STREAM(made->get()));
    platform::enlargeSocketBuffer(port, bufferBytes);
    watch_.begin({control_->cameraAddress(), port, frameBytes(), bufferBytes, lastFit_->second.isTested});
    return made;
}

void GigeStream::count(Grab grabbed, ByteView buffer, std::uint64_t missedBefore) {
    watch_.countMissing(missedBefore);
    grabbed == Grab::Delivered ? watch_.countComplete() : watch_.countIncomplete(buffer);
    heardAt_ = Clock::now();
}

Result<> GigeStream::restartIfDropped() {
    // Aravis does not notice that another program has taken control after a stall, so a silence is looked into too.
    if (!controlLost && control_->losses() == lossesAtStart_ && Clock::now() < heardAt_ + 1s)
        return {};
    if (const Result<> taken = control_->take(); !taken) {
        controlLost = true;
        return taken.error().kind == ErrorKind::Taken ? fail(ErrorKind::Source, taken.error().message) : gone();
    }
    heardAt_ = Clock::now();
    if (!controlLost && control_->losses() == lossesAtStart_)
        return {};
    ++watch_.report.breaks;
    noteBreak();
    stop();
    return start();
}

Result<Grab> GigeStream::grab(Frame& frame, Duration timeout) {
    RETURN_ON_ERROR(restartIfDropped());
    LET_OR_RETURN(grabbed, AravisStream::grab(frame, timeout));
    const auto counted = [this](const char* name) { return arv_stream_get_info_uint64_by_name(stream(), name); };
    watch_.update({counted("n_received_packets"), counted("n_resent_packets"), counted("n_underruns")});
    return grabbed;
}

Result<PacketTuning> GigeStream::tune(const PacketRequest& request) {
    LET_OR_RETURN(before, channel_.settings());
    const LinkShare* share = std::get_if<LinkShare>(&request);
    LET_OR_RETURN(fit,
                  share ? channel_.largestPacket(INT_MAX) : PacketFit{std::get<PacketSettings>(request).size, true});
    const LinkSpeeds speeds = channel_.speeds();
    const auto set = [this](PacketSettings wanted) {
        return channel_.setSize(wanted.size).and_then([&] { return channel_.setDelay(wanted.delay); });
    };
    if (const Result<> done = set(share ? PacketSettings{fit.size, delayForShare(*share, fit.size, speeds)}
                                        : std::get<PacketSettings>(request));
        !done) {
        const Result<> back = isOutOfReach(done.error()) ? done : set(before);
        return fail(done.error().kind, done.error().message + ' ' +
                                           (back ? Text::tr("Nothing has changed.")
                                                 : Text::tr("Before, its packet size was %1 bytes and its delay %2 ns.")
                                                       .arg(before.size)
                                                       .arg(before.delay.count())));
    }
    LET_OR_RETURN(now, channel_.settings());
    return PacketTuning{before, now, fit.isTested, reachableRate(frameBytes(), now, speeds)};
}

Result<PacketTuning> GigeStream::tunePackets(const PacketRequest& request) {
    stop();
    Result<PacketTuning> tuning = tune(request);
    lastFit_.reset();
    watch_.report = {.adapter = watch_.report.adapter};
    // If the stream does not start again, the next grab fails, and the caller can put the packets back.
    std::ignore = start();
    return tuning;
}

} // namespace camtune
