#pragma once

#include "core/protocol/protocol.h"

namespace camtune {

namespace sc18im {

Bytes writeRequest(std::uint8_t busAddress, std::uint8_t offset, Word word);
Bytes readRequest(std::uint8_t busAddress, std::uint8_t offset);
Bytes statusRequest();
Result<> parseStatus(std::uint8_t status);

} // namespace sc18im

/// 16-bit registers on a two-wire bus, through an NXP SC18IM700 or SC18IM704 bridge.
class Sc18imProtocol final : public Protocol {
public:
    using Protocol::Protocol;

    Result<Registers> readOnce(const Addresses& addresses, Page page) override;
    Result<> write(const RegisterRun& run) override;

private:
    Result<> probe(Duration patience) override;
    Result<> askStatus(Bytes before, Duration patience);
    Result<Word> readRegister(Address address);
};

} // namespace camtune
