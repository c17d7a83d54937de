#include "gentl_source.h"

#include "gentl_device.h"
#include "text.h"

#include <algorithm>

namespace camtune {
namespace {

using gentl::BufferInfo;
using gentl::PartInfo;
using gentl::query;
using gentl::StreamInfo;

/// Where an image lies in a buffer, as far as the producer says.
struct BufferFacts {
    std::span<const std::uint8_t> data;
    std::optional<std::uint64_t> width, height, format, padding;
};

class GenTlSource final : public FrameSource {
public:
    GenTlSource(std::unique_ptr<gentl::Device> device, GrabberProfile profile)
        : device_(std::move(device)), api_(device_->producer()), stream_(device_->stream()),
          profile_(std::move(profile)) {}

    ~GenTlSource() override { GenTlSource::stop(); }

    Result<> start() override {
        if (!unrevoked_.empty())
            return fail(ErrorKind::Source, Text::tr("The grabber refused to start acquiring."));
        started_ = true;
        numbering_.restart();
        lockParameters(true);
        stated_ = {{}, remoteNumber("Width"), remoteNumber("Height"), {}, 0};
        statedFormat_ = PixelFormat::parse(remoteValue("PixelFormat"));
        RETURN_ON_ERROR(announceBuffers());
        gentl::Handle event = nullptr;
        RETURN_ON_ERROR(api_.check(api_.GCRegisterEvent(stream_, gentl::newBufferEvent, &event), "GCRegisterEvent"));
        event_ = event;
        RETURN_ON_ERROR(api_.check(api_.DSStartAcquisition(stream_, 0, gentl::endlessly), "DSStartAcquisition"));
        streaming_ = true;
        if (!runRemote("AcquisitionStart"))
            return fail(ErrorKind::Source, Text::tr("The grabber refused to start acquiring."));
        return {};
    }

    /// It undoes a start that failed halfway too. No EventKill is needed, since the thread that waits is this one.
    void stop() override {
        if (!std::exchange(started_, false))
            return;
        if (std::exchange(streaming_, false)) {
            runRemote("AcquisitionStop");
            api_.DSStopAcquisition(stream_, gentl::stopAtOnce);
        }
        api_.DSFlushQueue(stream_, gentl::discardAllBuffers);
        if (std::exchange(event_, nullptr))
            api_.GCUnregisterEvent(stream_, gentl::newBufferEvent);
        for (Buffer& buffer : buffers_)
            if (api_.DSRevokeBuffer(stream_, buffer.handle, nullptr, nullptr) != gentl::success)
                unrevoked_.push_back(std::move(buffer));
        buffers_.clear();
        lockParameters(false);
    }

    Result<QStringList> configure(const CameraOutput& output) override {
        output_ = output;
        const bool wasStarted = started_;
        stop();
        QStringList left;
        for (const GrabberProfile::Setting& setting : profile_.settings) {
            const std::optional<QString> value = setting.valueFor(output);
            NodeMap* map = device_->features(setting.feature.module);
            const auto holds = [&] {
                return map && sameName(map->get(setting.feature.name).value_or(QString()), *value);
            };
            if (value && !holds() && !(map && map->set(setting.feature.name, *value) && holds()))
                left << setting.feature.name + " = " + *value;
        }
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
        const auto buffer = std::ranges::find(buffers_, filled.buffer, &Buffer::handle);
        if (buffer == buffers_.end())
            return Grab::NothingYet;
        Result<Grab> grabbed = take(*buffer, frame);
        RETURN_ON_ERROR(api_.check(api_.DSQueueBuffer(stream_, buffer->handle), "DSQueueBuffer"));
        return grabbed;
    }

    bool canTrigger() const override { return profile_.trigger && device_->has(*profile_.trigger); }

    Result<> trigger() override {
        if (!device_->features(profile_.trigger->module)->execute(profile_.trigger->name))
            return fail(ErrorKind::Source, Text::tr("The software trigger was refused."));
        return {};
    }

private:
    struct Buffer {
        std::vector<std::uint8_t> memory;
        std::span<std::uint8_t> aligned;
        gentl::Handle handle = nullptr;
    };

    QString remoteValue(const QString& feature) const {
        const NodeMap* remote = device_->features(GrabberModule::Remote);
        return remote ? remote->get(feature).value_or(QString()) : QString();
    }

    std::uint64_t remoteNumber(const QString& feature) const { return remoteValue(feature).toULongLong(); }

    /// A plain Camera Link camera has no such command, which is no failure.
    bool runRemote(const QString& command) const {
        return !device_->has({GrabberModule::Remote, command}) ||
               device_->features(GrabberModule::Remote)->execute(command);
    }

    void lockParameters(bool locked) const {
        if (NodeMap* remote = device_->features(GrabberModule::Remote))
            remote->set("TLParamsLocked", locked ? "1" : "0");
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

        const std::size_t alignment = std::clamp<std::size_t>(info(StreamInfo::Alignment), 1, 1 << 24);
        for (auto count = std::clamp<std::uint64_t>(info(StreamInfo::LeastBuffers), 4, 64); count > 0; --count) {
            Buffer buffer{std::vector<std::uint8_t>(payload + alignment), {}, nullptr};
            const std::size_t skipped = alignment - reinterpret_cast<std::uintptr_t>(buffer.memory.data()) % alignment;
            buffer.aligned = std::span(buffer.memory).subspan(skipped, payload);
            RETURN_ON_ERROR(
                api_.check(api_.DSAnnounceBuffer(stream_, buffer.aligned.data(), payload, nullptr, &buffer.handle),
                           "DSAnnounceBuffer"));
            buffers_.push_back(std::move(buffer));
            RETURN_ON_ERROR(api_.check(api_.DSQueueBuffer(stream_, buffers_.back().handle), "DSQueueBuffer"));
        }
        return {};
    }

    std::optional<std::uint64_t> infoOf(const Buffer& buffer, BufferInfo what) const {
        return query(api_.DSGetBufferInfo, stream_, buffer.handle, what);
    }

    /// No size or offset that the producer gives is trusted beyond the buffer.
    static std::span<const std::uint8_t> within(const Buffer& buffer, std::uint64_t offset, std::uint64_t size) {
        const std::span rest = buffer.aligned.subspan(std::min<std::uint64_t>(offset, buffer.aligned.size()));
        return rest.first(std::min<std::uint64_t>(size, rest.size()));
    }

    BufferFacts factsOf(const Buffer& buffer) const {
        std::uint32_t parts = 0;
        if (infoOf(buffer, BufferInfo::PayloadType) == gentl::multiPartPayload && api_.DSGetNumBufferParts)
            api_.DSGetNumBufferParts(stream_, buffer.handle, &parts);
        for (std::uint32_t part = 0; part < std::min(parts, 256U); ++part) {
            const auto info = [&](PartInfo what) {
                return query(api_.DSGetBufferPartInfo, stream_, buffer.handle, part, what);
            };
            if (const auto base = info(PartInfo::Base); base && info(PartInfo::DataType) == gentl::imagePart)
                return {within(buffer, *base - reinterpret_cast<std::uintptr_t>(buffer.aligned.data()),
                               info(PartInfo::DataSize).value_or(UINT64_MAX)),
                        info(PartInfo::Width), info(PartInfo::Height), info(PartInfo::PixelFormat),
                        info(PartInfo::PaddingX)};
        }
        const std::uint64_t offset = infoOf(buffer, BufferInfo::ImageOffset).value_or(0);
        const std::uint64_t filled = infoOf(buffer, BufferInfo::SizeFilled).value_or(0);
        const auto delivered = infoOf(buffer, BufferInfo::DeliveredHeight);
        return {within(buffer, offset, filled == 0 ? UINT64_MAX : filled - std::min(offset, filled)),
                infoOf(buffer, BufferInfo::Width), delivered > 0U ? delivered : infoOf(buffer, BufferInfo::Height),
                infoOf(buffer, BufferInfo::PixelFormat), infoOf(buffer, BufferInfo::PaddingX)};
    }

    Result<Grab> take(const Buffer& buffer, Frame& frame) {
        frame.number = numbering_.numberOf(infoOf(buffer, BufferInfo::FrameId).value_or(0));
        if (infoOf(buffer, BufferInfo::IsIncomplete) > 0U)
            return Grab::Incomplete;

        const BufferFacts facts = factsOf(buffer);
        Result<PixelFormat> format = PixelFormat::fromPfnc(facts.format.value_or(0));
        if (!format && statedFormat_)
            format = statedFormat_;
        if (!format)
            return fail(format.error());
        const auto side = [](std::optional<std::uint64_t> told, std::optional<std::uint64_t> stated) {
            return static_cast<int>(std::min<std::uint64_t>(*(told > 0U ? told : stated), INT_MAX));
        };
        FrameLayout layout{{side(facts.width, stated_.width), side(facts.height, stated_.height)}, *format, 0};
        layout.stride = facts.padding > 0U ? layout.rowBytes() + *facts.padding : 0;
        // A buffer that is complete by the producer's word, but shorter than its height, holds fewer rows.
        if (const std::size_t row = std::max(layout.stride, layout.rowBytes());
            layout.validate() && facts.data.size() < layout.bytes() && facts.data.size() >= row)
            layout.size.setHeight(static_cast<int>((facts.data.size() + row - layout.rowBytes()) / row));
        // Camera Link carries no colours, so a grabber knows the Bayer order only by what it was told.
        if (output_ && layout.format.samplesPerPixel() == 1 && output_->format.samplesPerPixel() == 1)
            layout.format.colours = output_->format.colours;
        return copyIntoFrame(facts.data, layout, frame);
    }

    std::vector<Buffer> unrevoked_; ///< The grabber may still write to these, so they outlive the device.
    std::unique_ptr<gentl::Device> device_;
    const gentl::Producer& api_;
    gentl::Handle stream_;
    GrabberProfile profile_;
    std::optional<CameraOutput> output_;
    bool started_ = false;
    bool streaming_ = false;
    gentl::Handle event_ = nullptr;
    std::vector<Buffer> buffers_;
    FrameNumbering numbering_;
    // What the remote features said at the start, for a producer whose buffers do not say.
    BufferFacts stated_;
    Result<PixelFormat> statedFormat_;
};

} // namespace

Result<SourcePtr> openGenTlSource(const QString& address, const QString& profilePath) {
    LET_OR_RETURN(parsed, LibraryAddress::parse(address));
    LET_OR_RETURN(profiles, profilePath.isEmpty() ? loadGrabberProfiles()
                                                  : readGrabberProfile(profilePath).map([](const GrabberProfile& own) {
                                                        return std::vector{own};
                                                    }));
    LET_OR_RETURN(device, gentl::Device::open(parsed));
    const auto fitting = std::ranges::find_if(profiles, [&](const GrabberProfile& profile) {
        return !profilePath.isEmpty() ||
               std::ranges::all_of(profile.settings, [&](const GrabberProfile::Setting& setting) {
                   return device->has(setting.feature);
               });
    });
    return std::make_shared<GenTlSource>(std::move(device), fitting == profiles.end() ? GrabberProfile() : *fitting);
}

} // namespace camtune
