#include "core/drivers/registers/register_line.h"

#include "core/drivers/described/baud_change.h"

namespace camtune {

Baud RegisterLine::fastestBaud() const {
    Baud fastest = baud();
    for (const auto& code : description_.protocol.baudCodes)
        if (channel_.supports(code.first))
            fastest = std::max(fastest, code.first);
    return fastest;
}

Result<> RegisterLine::changeBaud(Baud baud) {
    RETURN_ON_ERROR(requireBaudChange(description_, access_, channel_, baud));
    if (baud == channel_.baud())
        return {};
    RETURN_ON_ERROR(protocol_.changeBaud(baud));
    RETURN_ON_ERROR(values_.read({*description_.protocol.baudRegister}));
    return {};
}

Result<std::vector<SerialLine::RoundTrip>> RegisterLine::timeReads(int count, Duration patience) {
    const Address probe = *description_.stateAddresses().begin();
    LET_OR_RETURN(expected, protocol_.read({probe}));
    std::vector<RoundTrip> trips;
    for (const TimePoint until = channel_.now() + patience; std::ssize(trips) < count && channel_.now() < until;) {
        const std::size_t faults = channel_.faults();
        const TimePoint start = channel_.now();
        LET_OR_RETURN(words, protocol_.readOnce({probe}, Page::Live));
        if (words.at(probe) != expected.at(probe))
            channel_.countFault();
        trips.push_back({channel_.now() - start, channel_.faults() != faults});
    }
    return trips;
}

} // namespace camtune
