#include "core/drivers/registers/register_memories.h"

namespace camtune {
namespace {

SetMemory::Facts factsOfBanks(const MemoryBanks& banks) {
    // A load can switch the camera to its other port.
    SetMemory::Facts facts{
        {}, QString::number(banks.factory), powerOnSetKey, SetMemory::Choice::Fixed, SetMemory::Loading::OnlyIfAsked};
    for (int number = 0; number <= banks.lastWritable; ++number)
        facts.sets << QString::number(number);
    return facts;
}

} // namespace

Result<RawValues> EepromPage::read(const RawKeys& keys, const RawValues& expected) {
    Addresses addresses = description_.addressesOf(keys);
    std::erase_if(addresses, [](Address address) { return address.device == hostDevice; });
    return protocol_.read(addresses, Page::PowerOn, description_.fromRaw(restricted(expected, keys)))
        .map([this](const Registers& words) { return description_.toRaw(words); });
}

Result<RawValues> EepromPage::plan(const RawValues& held, const RawValues& wanted, BaudRate rate) const {
    const Registers page = description_.fromRaw(held);
    const Registers state = description_.fromRaw(wanted);
    if (const Rule* rule = differing(state, page).empty() ? nullptr : brokenRule(description_, overlaid(page, state)))
        return badInput(Text::tr("The camera is in a forbidden state, which is not stored: %1")
                            .arg(rule->explain(overlaid(page, state))));
    Registers words;
    for (const auto& [address, word] : differing(state, page))
        if (const RegisterInfo& info = description_.registers.at(address);
            info.holdsState() || (info.role == RegisterRole::Link && rate == BaudRate::Store))
            words[address] = word & ~info.alwaysZero;
    return description_.toRaw(differing(words, page));
}

Result<> EepromPage::write(const RawValues& values) {
    std::size_t done = 0;
    for (const RegisterRun& run : runsOf(description_.fromRaw(values))) {
        if (const Result<> stored = protocol_.store(run); !stored)
            return fail(
                stored.error().kind,
                Text::tr("%1 Bytes stored and verified: %2 of %3. The power-on settings are now a mix of old and "
                         "new: store again to finish, or restore the backup to undo it.")
                    .arg(stored.error().message)
                    .arg(done)
                    .arg(values.size()));
        done += run.words.size();
    }
    return protocol_.rest();
}

BankMemory::BankMemory(const RegisterMap& description, Protocol& protocol, Channel& channel, RegisterValues& values)
    : SetMemory(factsOfBanks(*description.memoryBanks)), description_(description), protocol_(protocol),
      channel_(channel), values_(values) {}

Result<> BankMemory::load(const QString& set) {
    // The factory's bank leaves the port as it is by default, so to load it again is harmless.
    return set == facts.factory ? channel_.retrying([&] { return loadOnce(set); }) : loadOnce(set);
}

Result<> BankMemory::loadOnce(const QString& set) {
    values_.forget();
    const Result<Registers> loaded = protocol_.loadMemory(set.toInt());
    if (!loaded)
        return fail(loaded.error().kind,
                    Text::tr("%1 The bank may have been loaded all the same, and it may have switched the "
                             "camera to its other port. Read the settings again.")
                        .arg(loaded.error().message));
    // The load's own answer shows the bank, and so whether a power cycle has followed it.
    const std::size_t unanswered = channel_.unanswered();
    LET_OR_RETURN(held, values_.read(description_.readableAddresses()));
    const Addresses settings = description_.stateAddresses();
    if (channel_.unanswered() != unanswered && restricted(held, settings) != restricted(*loaded, settings))
        return fail(ErrorKind::Mismatch,
                    Text::tr("The camera has lost the settings that it loaded from the bank, as after a power cycle."));
    return {};
}

} // namespace camtune
