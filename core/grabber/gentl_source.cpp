#include "core/grabber/gentl_source.h"

#include "core/base/text.h"
#include "core/grabber/gentl_buffer.h"
#include "core/grabber/gentl_device.h"

#include "core/grabber/loan.h"
#include <algorithm>

namespace camtune {
namespace {

using gentl::BufferInfo;
using gentl::query;
using gentl::StreamInfo;

/// The first whose features the grabber has. One with no settings if there is none.
Result<GrabberProfile> fittingProfile(const std::vector<GrabberProfile>& profiles, gentl::Device& device) {
    Result<GrabberProfile> none = GrabberProfile();
    for (const GrabberProfile& profile : profiles) {
        const auto isThere = [&](const GrabberProfile::Setting& setting) {
            const Result<bool> there = device.has(setting.feature);
            if (!there)
                none = fail(ErrorKind::Source,
                            there.error().message + ' ' +
                                Text::tr("So CamTune cannot tell which grabber profile fits. Update the grabber's "
                                         "driver, or name a profile with --grabber-profile."));
            return there.value_or(false);
        };
        if (std::ranges::all_of(profile.settings, isThere))
            return profile;
    }
    return none;
}

/// Numbers may be spelt in more than one way.
bool sameFeatureValue(const QString& left, const QString& right) {
    return sameName(left, right) || (parseNumber(left) && parseNumber(left) == parseNumber(right));
}

class GenTlSource final : public FrameSource {
public:
    GenTlSource(std::unique_ptr<gentl::Device> device, Result<GrabberProfile> profile)
        : device_(std::move(device)), api_(device_->producer()), stream_(device_->stream()),
          profile_(std::move(profile)), loan_(device_->remotePort()) {}

    ~GenTlSource() override { GenTlSource::stop(); }

    Result<> start() override {
        if (!unrevoked_.empty())
            return fail(ErrorKind::Source, Text::tr("The grabber refused to start acquiring."));
        started_ = true;
        numbering_.restart();
        if (NodeMap* remote = device_->remote())
            RETURN_ON_ERROR(loan_.borrow(*remote, "AcquisitionMode", [&] { return acquireContinuously(*remote); }));
        lockParameters(true);
        statedSize_ = {remoteNumber("Width"), remoteNumber("Height")};
        statedFormat_ = remoteValue("PixelFormat");
        RETURN_ON_ERROR(announceBuffers());
        gentl::Handle event = nullptr;
        RETURN_ON_ERROR(api_.check(api_.GCRegisterEvent(stream_, gentl::newBufferEvent, &event), "GCRegisterEvent"));
        event_ = event;
        RETURN_ON_ERROR(api_.check(api_.DSStartAcquisition(stream_, 0, gentl::endlessly), "DSStartAcquisition"));
        streaming_ = true;
        if (const Result<> run = runRemote("AcquisitionStart"); !run)
            return fail(ErrorKind::Source,
                        Text::tr("The grabber refused to start acquiring.") + ' ' + run.error().message);
        return {};
    }

    /// It undoes a start that failed halfway too. No EventKill is needed, since the thread that waits is this one.
    void stop() override {
        if (!std::exchange(started_, false))
            return;
        if (std::exchange(streaming_, false)) {
            // A device that has gone cannot be told, and the rest must be undone all the same.
            [[maybe_unused]] const Result<> stopped = runRemote("AcquisitionStop");
            api_.DSStopAcquisition(stream_, gentl::stopAtOnce);
        }
        api_.DSFlushQueue(stream_, gentl::discardAllBuffers);
        if (std::exchange(event_, nullptr))
            api_.GCUnregisterEvent(stream_, gentl::newBufferEvent);
        for (gentl::Buffer& buffer : buffers_)
            if (api_.DSRevokeBuffer(stream_, buffer.handle(), nullptr, nullptr) != gentl::success)
                unrevoked_.push_back(std::move(buffer));
        buffers_.clear();
        lockParameters(false);
        loan_.giveBack();
    }

    Result<QStringList> configure(const CameraOutput& output) override {
        RETURN_ON_ERROR(profile_.map([](const GrabberProfile&) {}));
        output_ = output;
        const bool wasStarted = started_;
        stop();
        QStringList left = applyProfile(output);
        if (wasStarted)
            RETURN_ON_ERROR(start());
        return left;
    }

    Result<Grab> grab(Frame& frame, Duration timeout) override {
        gentl::NewBuffer filled{};
        std::size_t size = sizeof filled;
        const gentl::Status status = api_.EventGetData(event_, &filled, &size, wholeMilliseconds(timeout));
        if (status == gentl::timeout || status == gentl::aborted)
            return Grab::NothingYet;
        RETURN_ON_ERROR(api_.check(status, "EventGetData"));
        const auto buffer = std::ranges::find(buffers_, filled.buffer, &gentl::Buffer::handle);
        if (buffer == buffers_.end())
            return Grab::NothingYet;
        Result<Grab> grabbed = take(*buffer, frame);
        RETURN_ON_ERROR(api_.check(api_.DSQueueBuffer(stream_, buffer->handle()), "DSQueueBuffer"));
        return grabbed;
    }

    bool canTrigger() const override {
        return profile_ && profile_->trigger && device_->has(*profile_->trigger).value_or(false);
    }

    Result<> trigger() override {
        LET_OR_RETURN(features, device_->features(profile_->trigger->module));
        return fireTrigger(*features, profile_->trigger->name);
    }

    NodeMap::Port portForSettings() { return loan_.hidingPort(); }

private:
    bool holds(const GrabberFeature& feature, const QString& value) const {
        const NodeMap* map = device_->features(feature.module).value_or(nullptr);
        return map && sameFeatureValue(map->get(feature.name).value_or(QString()), value);
    }

    Result<> write(const GrabberFeature& feature, const QString& value) const {
        LET_OR_RETURN(map, device_->features(feature.module));
        return map ? map->set(feature.name, value) : fail(ErrorKind::Source, Text::tr("there is no such feature"));
    }

    /// Returns the settings that the grabber did not take, each with the reason if one is known.
    QStringList applyProfile(const CameraOutput& output) const {
        QStringList left;
        for (const GrabberProfile::Setting& setting : profile_->settings) {
            const std::optional<QString> value = setting.valueFor(output);
            if (!value || holds(setting.feature, *value))
                continue;
            const QString wish = setting.feature.name + " = " + *value;
            if (const Result<> written = write(setting.feature, *value); !written)
                left << wish + " (" + written.error().message + ')';
            else if (!holds(setting.feature, *value))
                left << wish;
        }
        return left;
    }

    QString remoteValue(const QString& feature) const {
        const NodeMap* remote = device_->remote();
        return remote ? remote->get(feature).value_or(QString()) : QString();
    }

    std::uint64_t remoteNumber(const QString& feature) const { return remoteValue(feature).toULongLong(); }

    /// A plain Camera Link camera has no such command, which is no failure.
    Result<> runRemote(const QString& command) const {
        NodeMap* remote = device_->remote();
        return remote && remote->has(command) ? remote->execute(command) : Result<>();
    }

    /// Many devices lack the feature. One that needs it and does not take it refuses to start.
    void lockParameters(bool locked) const {
        [[maybe_unused]] const Result<> written = write({GrabberModule::Remote, "TLParamsLocked"}, locked ? "1" : "0");
    }

    Result<> announceBuffers() {
        const auto info = [this](StreamInfo what) { return query(api_.DSGetInfo, stream_, what).value_or(0); };
        std::uint64_t payload = info(StreamInfo::DefinesPayloadSize) != 0 ? info(StreamInfo::PayloadSize) : 0;
        payload = payload != 0 ? payload : remoteNumber("PayloadSize");
        payload = payload != 0 ? payload : info(StreamInfo::PayloadSize);
        if (payload == 0 || payload > 2 * mostFramePixels)
            return fail(ErrorKind::Source,
                        Text::tr("The grabber gives a frame size of %1 bytes. Set its width, height and pixel format.")
                            .arg(payload));

        for (auto count = std::clamp<std::uint64_t>(info(StreamInfo::LeastBuffers), 4, 64); count > 0; --count) {
            gentl::Buffer buffer(payload, info(StreamInfo::Alignment));
            RETURN_ON_ERROR(buffer.announce(api_, stream_));
            buffers_.push_back(std::move(buffer));
            RETURN_ON_ERROR(api_.check(api_.DSQueueBuffer(stream_, buffers_.back().handle()), "DSQueueBuffer"));
        }
        return {};
    }

    /// A buffer's own word goes before that of the features, also where it names a format that CamTune cannot read.
    Result<PixelFormat> formatOf(const gentl::BufferFacts& facts) const {
        if (facts.pfnc)
            return PixelFormat::fromPfnc(*facts.pfnc, statedFormat_);
        const Result<PixelFormat> stated = PixelFormat::parse(statedFormat_);
        return stated ? stated : unreadableFormat(statedFormat_.isEmpty() ? "?" : statedFormat_);
    }

    Result<Grab> take(const gentl::Buffer& buffer, Frame& frame) {
        frame.number = numbering_.numberOf(buffer.info(BufferInfo::FrameId).value_or(0));
        if (buffer.info(BufferInfo::IsIncomplete) > 0U)
            return Grab::Incomplete;

        LET_OR_RETURN(facts, buffer.facts());
        LET_OR_RETURN(format, formatOf(facts));
        if (facts.bigEndian && format.depth > 8)
            return unreadableFormat(format.name() + " (big-endian)");
        const auto side = [](std::optional<std::uint64_t> told, std::uint64_t stated) {
            return static_cast<int>(std::min<std::uint64_t>(told > 0U ? *told : stated, INT_MAX));
        };
        FrameLayout layout{{side(facts.width, statedSize_.first), side(facts.height, statedSize_.second)}, format, 0};
        layout.stride = facts.padding > 0U ? layout.rowBytes() + *facts.padding : 0;
        // A buffer that is complete by the producer's word, but shorter than its height, holds fewer rows.
        if (const std::size_t row = std::max(layout.stride, layout.rowBytes());
            layout.validate() && facts.data.size() < layout.bytes() && facts.data.size() >= row)
            layout.size.setHeight(static_cast<int>((facts.data.size() + row - layout.rowBytes()) / row));
        // Camera Link carries no colours, so a grabber knows the Bayer order only by what it was told.
        if (output_ && layout.format.samplesPerPixel() == 1 && output_->format.samplesPerPixel() == 1)
            layout.format.colours = output_->format.colours;
        frame.facts = {};
        if (const std::optional<std::uint64_t> timestamp = buffer.info(BufferInfo::TimestampNs); timestamp > 0U)
            frame.facts.timestamp = std::chrono::nanoseconds(*timestamp);
        return copyIntoFrame(facts.data, layout, frame);
    }

    std::vector<gentl::Buffer> unrevoked_; ///< The grabber may still write to these, so they outlive the device.
    std::unique_ptr<gentl::Device> device_;
    const gentl::Producer& api_;
    gentl::Handle stream_;
    Result<GrabberProfile> profile_; ///< Its error matters only once there is a camera to follow.
    Loan loan_;
    std::optional<CameraOutput> output_;
    bool started_ = false;
    bool streaming_ = false;
    gentl::Handle event_ = nullptr;
    std::vector<gentl::Buffer> buffers_;
    FrameNumbering numbering_;
    // What the remote features said at the start, for a producer whose buffers do not say.
    std::pair<std::uint64_t, std::uint64_t> statedSize_;
    QString statedFormat_;
};

} // namespace

Result<SourcePtr> openGenTlSource(const QString& address, const QString& profilePath) {
    LET_OR_RETURN(parsed, LibraryAddress::parse(address));
    LET_OR_RETURN(profiles, profilePath.isEmpty() ? loadGrabberProfiles()
                                                  : readGrabberProfile(profilePath).map([](const GrabberProfile& own) {
                                                        return std::vector{own};
                                                    }));
    LET_OR_RETURN(device, gentl::Device::open(parsed));
    Result<GrabberProfile> profile = profilePath.isEmpty() ? fittingProfile(profiles, *device) : profiles.front();
    return std::make_shared<GenTlSource>(std::move(device), std::move(profile));
}

Result<RemoteDevice> openGenTlDevice(const QString& address) {
    LET_OR_RETURN(parsed, LibraryAddress::parse(address));
    LET_OR_RETURN(device, gentl::Device::open(parsed));
    LET_OR_RETURN(file, device->remoteDescription());
    if (file.isEmpty())
        return fail(ErrorKind::Source, Text::tr("The camera on this grabber gives no description of itself. If it "
                                                "speaks GenCP on its serial line, give that with --port."));
    GrabberProfile profile;
    profile.trigger = GrabberFeature{GrabberModule::Remote, "TriggerSoftware"};
    const auto source = std::make_shared<GenTlSource>(std::move(device), profile);
    return RemoteDevice{file, source->portForSettings(), source};
}

} // namespace camtune
