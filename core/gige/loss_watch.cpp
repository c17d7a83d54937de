#include "core/gige/loss_watch.h"

#include "core/base/text.h"
#include "core/gige/link_timing.h"
#include "core/platform/network.h"

#include <algorithm>

namespace camtune {
namespace {

/// No picture is likely to hold these bytes at the start of a packet.
constexpr std::array<std::uint8_t, 8> emptyPlace{0x9E, 0x37, 0x79, 0xB9, 0x7F, 0x4A, 0x7C, 0x15};

} // namespace

void LossWatch::Counter::update(std::uint64_t present) {
    if (std::exchange(count, present) < present)
        roseAt = Clock::now();
}

void LossWatch::begin(const Stream& stream) {
    stream_ = stream;
    resentBefore_ = report.resentPackets;
    hasNewLoss_ = hasData_ = false;
    dropped_ = withoutBuffer_ = {};
    report.lastLossAt.reset();
}

std::size_t LossWatch::packetSpacing() const {
    return std::max<int>(report.inUse.size - packetHeaderBytes, emptyPlace.size());
}

void LossWatch::mark(std::span<std::uint8_t> buffer) const {
    for (std::size_t place = 0; place + emptyPlace.size() <= buffer.size(); place += packetSpacing())
        std::ranges::copy(emptyPlace, buffer.subspan(place).begin());
}

void LossWatch::countIncomplete(std::span<const std::uint8_t> buffer) {
    std::uint64_t lost = 0;
    for (std::size_t place = 0; place + emptyPlace.size() <= buffer.size(); place += packetSpacing()) {
        const bool isEmpty = std::ranges::equal(buffer.subspan(place, emptyPlace.size()), emptyPlace);
        lost += isEmpty ? 1 : 0;
        // The last packet is shorter, and may pass where the others do not.
        hasData_ |= !isEmpty && place + packetSpacing() <= buffer.size();
    }
    // If all its data has come, it lacks its leader or its trailer.
    report.lostPackets += std::max<std::uint64_t>(lost, 1);
    ++report.lostFrames;
    hasNewLoss_ = true;
}

void LossWatch::countMissing(std::uint64_t frames) {
    report.lostPackets += frames * packetsOfFrame(stream_.frameBytes, report.inUse.size);
    report.lostFrames += frames;
    hasNewLoss_ |= frames > 0;
}

void LossWatch::update(const Counts& counts) {
    report.resentPackets = resentBefore_ + counts.resent;
    if (counts.received > 0 || stream_.testPacketsArrive)
        report.whySilent.clear();
    else if (report.whySilent.isEmpty())
        report.whySilent =
            Text::tr("The camera takes commands, but none of its packets arrives, not even a test packet. "
                     "A firewall probably blocks them.") +
            ' ' + platform::firewallRemedy(toText(stream_.camera));
    if (!hasNewLoss_ && Clock::now() < lookedAt_ + 500ms)
        return;
    lookedAt_ = Clock::now();
    dropped_.update(platform::datagramsDroppedAt(stream_.port).value_or(0));
    withoutBuffer_.update(counts.withoutBuffer);
    if (std::exchange(hasNewLoss_, false)) {
        report.whyLost = std::exchange(breaksSeen_, report.breaks) == report.breaks
                             ? findCause()
                             : Text::tr("The camera had dropped the connection, as after a power cycle or a stall. "
                                        "The count of the frames that this has cost is an estimate.");
        report.lastLossAt = Clock::now();
    }
}

QString LossWatch::findCause() const {
    if (const auto limit = platform::socketBufferLimit();
        dropped_.hasJustRisen() && limit && limit->bytes < stream_.bufferBytes)
        return Text::tr(
                   "The socket buffer runs over. CamTune asks for %1 bytes, and the system allows only %2. To raise "
                   "that until the computer restarts, run: %3")
            .arg(stream_.bufferBytes)
            .arg(limit->bytes)
            .arg(limit->command.arg(stream_.bufferBytes));
    if (dropped_.hasJustRisen() || withoutBuffer_.hasJustRisen())
        return Text::tr(
            "The packets arrive, but the socket buffer or the frame buffers run over, because this computer "
            "is too busy. Close other programs, or lower the frame rate.");
    if (!hasData_ && stream_.frameBytes >= std::ssize(emptyPlace) + static_cast<qint64>(packetSpacing()))
        return Text::tr(
                   "The packet size of %1 bytes is too large for the network: only the small packets arrive. Lower "
                   "GevSCPSPacketSize, or raise the MTU of the adapter and of each switch.")
            .arg(report.inUse.size);
    return Text::tr("Packets are lost before they reach this computer. Either the link lacks the bandwidth, or a cable "
                    "is bad. Give the camera a smaller share of the link, as with \"gige tune --share\".");
}

} // namespace camtune
