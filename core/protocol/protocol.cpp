#include "core/protocol/protocol.h"

#include "core/base/text.h"
#include "core/protocol/sc18im_protocol.h"
#include "core/protocol/sentech_protocol.h"
#include "core/protocol/xiimus_protocol.h"

namespace camtune {
namespace {

tl::unexpected<Error> notInProtocol() {
    return badInput(Text::tr("This camera cannot do that."));
}

} // namespace

Result<> Protocol::open(std::optional<Baud> baud) {
    const std::vector<Baud> rates = baud ? std::vector{*baud} : settings_.bauds;
    return channel_.findBaud(rates, [this](Duration patience) { return probe(patience); });
}

Result<Registers> Protocol::read(const Addresses& addresses, Page page, const Registers& expected) {
    // Bank by bank, since each switch costs as much as two reads.
    if (!addresses.empty() && addresses.begin()->bank != addresses.rbegin()->bank) {
        const auto lastBank = addresses.lower_bound({addresses.rbegin()->bank, 0, 0});
        LET_OR_RETURN(earlier, read({addresses.begin(), lastBank}, page, expected));
        LET_OR_RETURN(last, read({lastBank, addresses.end()}, page, expected));
        return overlaid(earlier, last);
    }
    constexpr int mostReadings = 12;
    Registers values = restricted(expected, addresses);
    std::map<Address, int> seen;
    for (const auto& entry : values)
        seen[entry.first] = 1;

    for (int reading = 0; reading < mostReadings; ++reading) {
        Addresses open = addresses;
        std::erase_if(open, [&](Address address) { return seen[address] >= channel_.agreementsNeeded(); });
        if (open.empty())
            return values;
        LET_OR_RETURN(fresh, readOnce(open, page));
        for (const auto& [address, word] : fresh) {
            const bool agrees = seen[address] > 0 && values[address] == word;
            if (!agrees && reading > 0)
                channel_.countFault();
            seen[address] = agrees ? seen[address] + 1 : 1;
            values[address] = word;
        }
    }
    return fail(ErrorKind::Garbled, Text::tr("The camera gives a different value at every read. Check the cable."));
}

Result<> Protocol::command(Address /*address*/, Word /*word*/) {
    return notInProtocol();
}

Result<> Protocol::store(const RegisterRun& /*run*/) {
    return notInProtocol();
}

Result<> Protocol::commandToSave(Address /*address*/, Word /*word*/) {
    return notInProtocol();
}

Result<> Protocol::changeBaud(Baud /*baud*/) {
    return notInProtocol();
}

Result<Registers> Protocol::loadMemory(int /*number*/) {
    return notInProtocol();
}

Result<> Protocol::saveMemory(int /*number*/) {
    return notInProtocol();
}

QStringList identityNames(ProtocolKind kind) {
    return kind == ProtocolKind::Xiimus ? QStringList{"DeviceSerialNumber", "DeviceFirmwareVersion"} : QStringList();
}

std::unique_ptr<Protocol> makeProtocol(const ProtocolSettings& settings, Channel& channel) {
    switch (settings.kind) {
    case ProtocolKind::Xiimus: return std::make_unique<XiimusProtocol>(settings, channel);
    case ProtocolKind::Sc18im: return std::make_unique<Sc18imProtocol>(settings, channel);
    case ProtocolKind::Sentech: break;
    }
    return std::make_unique<SentechProtocol>(settings, channel);
}

} // namespace camtune
