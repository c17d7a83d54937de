#include "core/camera/fast_line.h"

#include "core/base/text.h"

namespace camtune {
namespace {

/// Whether the line is sound at that rate.
Result<bool> tryRate(SerialLine& line, Baud rate) {
    constexpr int testReads = 30;
    const auto trips = line.changeBaud(rate).and_then([&] { return line.timeReads(testReads, 300ms); });
    if (!trips && (trips.error().kind == ErrorKind::Link || trips.error().kind == ErrorKind::Cancelled))
        return fail(trips.error());
    return trips && std::ranges::none_of(*trips, &SerialLine::RoundTrip::faulty);
}

QString describeLeftRate(Baud raised, Baud own) {
    return Text::tr("The camera may still run at %1 baud in place of %2, until it is switched off.")
        .arg(bitsPerSecond(raised))
        .arg(bitsPerSecond(own));
}

} // namespace

Result<> FastLine::raise(Camera& camera) {
    SerialLine* line = camera.serialLine();
    if (!line || !camera.requireWritable() || line->fastestBaud() <= line->baud())
        return {};
    const Baud found = line->baud();
    const Baud fastest = line->fastestBaud();
    own_ = own_.value_or(found);
    std::vector<Baud> rates = camera.description().bauds;
    std::erase_if(rates, [&](Baud rate) { return rate <= found || rate > fastest; });
    std::ranges::reverse(rates);
    for (const Baud rate : rates) {
        raised_ = rate;
        LET_OR_RETURN(sound, tryRate(*line, rate));
        if (sound && rate == fastest)
            return {};
        if (sound)
            break;
        if (rate == rates.back())
            RETURN_ON_ERROR(line->changeBaud(found));
    }
    raised_ = line->baud();
    camera.warn(Text::tr("The link is not sound at %1 baud, so it runs at %2.")
                    .arg(bitsPerSecond(fastest))
                    .arg(bitsPerSecond(line->baud())));
    return {};
}

Result<> FastLine::putBack(Camera& camera) {
    const std::optional<Baud> own = std::exchange(own_, std::nullopt);
    if (!own || !camera.serialLine())
        return {};
    const Baud raised = camera.serialLine()->baud();
    return camera.unstoppable([&] { return camera.serialLine()->changeBaud(*own); }).map_error([&](const Error& error) {
        return Error{afterWriting(error).kind, describeLeftRate(raised, *own)};
    });
}

Result<> FastLine::finish(Camera& camera) {
    const Work confirm = [&] { return camera.confirm(); };
    // The first confirmation has the fast rate for what it must read.
    return camera.unstoppable(confirm).and_then([&] { return putBack(camera); }).and_then([&] {
        return camera.unstoppable(confirm);
    });
}

Result<> FastLine::abandon() {
    const std::optional<Baud> own = std::exchange(own_, std::nullopt);
    return own && own != raised_ ? fail(ErrorKind::NoAnswer, describeLeftRate(raised_, *own)) : Result<>();
}

} // namespace camtune
